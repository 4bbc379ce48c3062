// Each operation is an intersection, of solids or of their complements. Its boundary is the part of
// each operand's boundary that is inside all the others, and their trees say which part that is.

#include "solid/set_operations.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/ext/matrix_transform.hpp>

#include "geometry/clipping.h"
#include "geometry/ear_clipping.h"
#include "solid/mending.h"
#include "solid/merging.h"
#include "solid/solid_tree.h"

namespace bspwalk {
namespace {

/// Leaves one layer where facets overlap in a plane.
void remove_overlaps(std::vector<Facet>& facets, const SharedPlanes& shared, Effort& effort) {
  std::ranges::stable_sort(facets, {}, &Facet::plane);
  std::vector<Facet> single;
  for (auto facet = facets.begin(), first = facet; facet != facets.end(); ++facet) {
    if (facet->plane != first->plane) first = facet;
    effort.spend(static_cast<std::size_t>(facet - first) / 16);
    std::vector<Ring> parts{facet->ring};
    for (const Facet& earlier : std::span(first, facet)) {
      if (!earlier.bounds.grown(shared.rounding).overlaps(facet->bounds)) continue;
      effort.spend(8 * parts.size());
      for (const Ring& part : std::exchange(parts, {})) {
        append_outside(part, earlier.ring, shared.planes[facet->plane].normal, shared.rounding,
                       parts);
      }
    }
    for (Ring& part : parts) single.push_back(facet->with_ring(std::move(part)));
  }
  facets = std::move(single);
}

struct Outcome {
  Polyhedron faces;
  double leak = 0;  ///< The area of the gaps that had to be closed, if any is more than a crack.
};

/// Real solids defeat one tolerance now and then, but hardly ever several.
struct Attempt {
  double tolerance_factor;
  bool distrusts_all;  ///< Looks for faces inside their own solid even if it seems simple.
};
constexpr std::array<Attempt, 4> attempts{{{1, false}, {1, true}, {1.0 / 32, true}, {4, true}}};

class Combination {
 public:
  Combination(SetOperation operation, const std::vector<Polyhedron>& operands, double tolerance,
              Effort& effort)
      : operation_(operation), effort_(effort) {
    for (const Polyhedron& operand : operands) {
      solids_.push_back(mend(operand, tolerance, effort));
      if (solids_.size() == 1) continue;
      for (Face& face : solids_.back().faces) face.label = operands[0][0].label;
    }
    // Of its faces and caps together, a flat sheet's caps are half.
    MendedSolid& first = solids_[0];
    is_sheet_ = operation != SetOperation::unite && first.cap_area > 0.3 * area_of(first.faces);
    if (is_sheet_) drop_caps(first.faces);
    region_ = bounds_of(first.faces);
    for (const MendedSolid& solid : solids_) {
      if (operation == SetOperation::unite) region_.add(bounds_of(solid.faces));
    }
    region_ = region_.grown(0.01 * region_.diagonal());
    for (const Face& face : first.faces) {
      anchors_.insert(anchors_.end(), face.ring.begin(), face.ring.end());
    }
  }

  Outcome evaluate(double tolerance, bool distrusts_all) {
    std::vector<const Polyhedron*> boundaries;
    boundaries.reserve(solids_.size());
    for (const MendedSolid& solid : solids_) boundaries.push_back(&solid.faces);
    const SharedPlanes shared = share_planes(boundaries, region_, tolerance, effort_);
    std::deque<SolidTree> trees;
    for (Index i = 0; i < count_of(solids_); ++i) trees.emplace_back(shared, i, effort_);

    Polyhedron pieces;
    std::vector<FaceKind> kinds;
    for (Index i = 0; i < (is_sheet_ ? 1 : count_of(solids_)); ++i) {
      std::vector<Facet> facets = shared.facets[i];
      keep_boundary(i, facets, trees);
      if (distrusts_all || (i > 0 && !solids_[i].is_simple)) {
        trees[i].keep(facets, Side::front, false);
        trees[i].keep(facets, Side::back, true);
        remove_overlaps(facets, shared, effort_);
      }
      for (Facet& facet : facets) {
        if (operation_ == SetOperation::subtract && i > 0) facet.flip();
        pieces.push_back({std::move(facet.ring)});
        kinds.push_back({facet.plane, facet.label});
      }
    }
    return close(pieces, kinds, shared, tolerance);
  }

 private:
  static void drop_caps(Polyhedron& faces) {
    std::erase_if(faces, [](const Face& face) { return face.label == cap_label; });
  }

  /// A union is the complement of what the complements have in common.
  bool is_complemented(Index operand) const {
    return operation_ == SetOperation::unite ||
           (operation_ == SetOperation::subtract && operand > 0);
  }

  /// A facet bounds the intersection where all other operands are on its inner side. Where one of
  /// them ends there too, they have the face in common, and the earlier operand keeps it.
  void keep_boundary(Index operand, std::vector<Facet>& facets, std::deque<SolidTree>& trees) {
    const Side inner = is_complemented(operand) ? Side::front : Side::back;
    const Side outer = is_complemented(operand) ? Side::back : Side::front;
    effort_.spend(trees.size() / 16);
    for (Index other = 0; other < count_of(trees); ++other) {
      const bool inside = !is_complemented(other);
      if (other == operand) continue;
      if (!inside && !trees[other].bounds().overlaps(trees[operand].bounds())) continue;
      const bool touches = trees[other].keep(facets, inner, inside);
      if (touches && other < operand) trees[other].keep(facets, outer, inside);
    }
  }

  /// Stitches as finely as will do, so that corners move as little as they can.
  Outcome close(const Polyhedron& pieces, std::span<const FaceKind> kinds,
                const SharedPlanes& shared, double tolerance) {
    double reach = std::max(3 * shared.largest_shift, 64 * shared.rounding);
    StitchedFaces stitched = stitch(pieces, reach, effort_, anchors_);
    const bool has_gaps = !is_sheet_ && !unpaired_edges(stitched.loops).empty();
    if (has_gaps) {
      reach = std::max(2 * reach, 2 * tolerance);
      stitched = stitch(pieces, reach, effort_, anchors_);
    }
    Outcome outcome{merge_coplanar(stitched, kinds, shared.planes, reach, effort_)};
    Polyhedron gaps;
    if (has_gaps) gaps = caps_for(stitch(outcome.faces, 0, effort_), reach, effort_);
    drop_caps(outcome.faces);
    for (Face& gap : gaps) {
      double area = 0;
      for (const Ring& triangle : triangles_of(gap.ring, area_vector(gap.ring), effort_.progress)) {
        area += glm::length(area_vector(triangle));
      }
      if (area > 2 * reach * perimeter_of(gap.ring)) outcome.leak += area;
      outcome.faces.push_back({std::move(gap.ring), solids_[0].faces[0].label});
    }
    return outcome;
  }

  SetOperation operation_;
  Effort& effort_;
  std::vector<MendedSolid> solids_;
  bool is_sheet_ = false;
  Box region_;
  std::vector<Point> anchors_;
};

}  // namespace

Polyhedron combine(SetOperation operation, std::vector<Polyhedron> operands, double tolerance,
                   const Progress& progress) {
  if (operation == SetOperation::unite) {
    std::erase_if(operands, [](const Polyhedron& operand) { return operand.empty(); });
  }
  if (operands.empty() || operands[0].empty()) return {};
  const Box bounds = bounds_of(operands[0]);
  if (operation == SetOperation::subtract) {
    const auto misses = [&](const Polyhedron& cutter) {
      return !bounds_of(cutter).grown(-tolerance).overlaps(bounds);
    };
    operands.erase(std::remove_if(operands.begin() + 1, operands.end(), misses), operands.end());
  }
  if (operands.size() == 1) return std::move(operands[0]);

  // Doubles are finest near the origin, and some files have map coordinates in their shapes.
  const bool is_far = glm::length(bounds.centre()) > 16 * bounds.diagonal();
  const glm::dmat4 back = glm::translate(glm::dmat4(1), is_far ? bounds.centre() : Point(0));
  std::int64_t corners = 0;
  for (Polyhedron& operand : operands) {
    if (is_far) transform(operand, glm::inverse(back));
    for (const Face& face : operand) corners += std::ssize(face.ring);
    if (!(bounds_of(operand).diagonal() < 1e13 * tolerance) && !operand.empty()) {
      throw SetOperationFailed("its solids differ too much in size");
    }
  }

  Effort effort(20'000'000 + 2000 * corners, progress);
  Combination combination(operation, operands, tolerance, effort);
  Outcome best{.leak = HUGE_VAL};
  for (const auto [factor, distrusts_all] : attempts) {
    Outcome outcome = combination.evaluate(factor * tolerance, distrusts_all);
    if (outcome.leak < best.leak) best = std::move(outcome);
    if (best.leak == 0) break;
  }
  if (best.leak > 1e-3 * area_of(operands[0])) throw SetOperationFailed("the result is not closed");
  if (is_far) transform(best.faces, back);
  return std::move(best.faces);
}

}  // namespace bspwalk
