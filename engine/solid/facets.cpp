#include "solid/facets.h"

#include <algorithm>
#include <cmath>

#include "geometry/clipping.h"
#include "geometry/ear_clipping.h"

namespace bspwalk {
namespace {

struct FlatFace {
  Index solid;
  Index label;
  Ring ring;
  Ring cropped;  ///< To the region of interest; empty if the whole is within it, or none is.
  Plane plane;
  double area;

  const Ring& judged() const { return cropped.empty() ? ring : cropped; }
};

Ring cropped_to(const Box& region, const Ring& ring) {
  Box both = region;
  both.add(bounds_of(ring));
  if (both == region) return {};
  Ring part = ring;
  for (const Plane& side : inward_planes(region)) part = clipped(part, side);
  return part.size() < 3 ? Ring() : part;
}

/// Finds planes by their normals.
class PlaneTable {
 public:
  PlaneTable(std::vector<Plane>& planes, std::size_t faces, double tolerance, Effort& effort)
      : planes_(planes), tolerance_(tolerance), effort_(effort), buckets_(1 + faces / 8) {}

  Index find_or_add(const FlatFace& face) {
    const Ring& ring = face.judged();
    // The narrower a face, the further it can tilt within the tolerance.
    const double tilt = std::min(0.1, 4 * tolerance_ * bounds_of(ring).diagonal() / face.area);
    const double key = std::abs(glm::dot(face.plane.normal, oblique_direction));
    Index best = no_index;
    double least_gap = tolerance_;
    for (std::size_t near = bucket_of(key - tilt); near <= bucket_of(key + tilt); ++near) {
      effort_.spend(buckets_[near].size() / 16);
      for (const auto& [plane, index] : buckets_[near]) {
        if (std::abs(plane.distance(ring[0])) > least_gap) continue;
        const double cosine = glm::dot(plane.normal, face.plane.normal);
        const double gap = largest_distance(plane, ring);
        if (std::abs(cosine) < 0.99 || gap > least_gap) continue;
        best = index + (cosine < 0 ? 1 : 0);
        least_gap = gap;
      }
    }
    if (best != no_index) return best;
    buckets_[bucket_of(key)].emplace_back(face.plane, count_of(planes_));
    planes_.insert(planes_.end(), {face.plane, face.plane.flipped()});
    return count_of(planes_) - 2;
  }

 private:
  std::size_t bucket_of(double key) const {
    return static_cast<std::size_t>(std::clamp(key, 0.0, 0.999999) *
                                    static_cast<double>(buckets_.size()));
  }

  std::vector<Plane>& planes_;
  double tolerance_;
  Effort& effort_;
  std::vector<std::vector<std::pair<Plane, Index>>> buckets_;  ///< Copies, to be read in a row.
};

}  // namespace

Facet Facet::with_ring(Ring part) const {
  const Box box = bounds_of(part);
  return {std::move(part), box, plane, label};
}

void Facet::flip() {
  std::ranges::reverse(ring);
  plane ^= 1;
}

SharedPlanes share_planes(std::span<const Polyhedron* const> solids, const Box& region,
                          double tolerance, Effort& effort) {
  SharedPlanes shared{.rounding = 1e-5 * tolerance};
  shared.facets.resize(solids.size());
  std::vector<FlatFace> faces;
  const auto add = [&](Index solid, Index label, Ring ring) {
    const auto plane = fit_plane(ring, shared.rounding);
    if (!plane) return;
    Ring cropped = cropped_to(region, ring);
    FlatFace& face =
        faces.emplace_back(FlatFace{solid, label, std::move(ring), std::move(cropped), *plane, 0});
    face.area = glm::length(area_vector(face.judged()));
  };
  for (Index solid = 0; solid < count_of(solids); ++solid) {
    for (const auto& [ring, label] : *solids[solid]) {
      if (is_planar(ring, tolerance / 2)) {
        add(solid, label, ring);
        continue;
      }
      for (Ring& triangle : triangles_of(ring, area_vector(ring), effort.progress)) {
        add(solid, label, std::move(triangle));
      }
    }
  }
  std::ranges::stable_sort(faces, std::greater(), &FlatFace::area);

  PlaneTable table(shared.planes, faces.size(), tolerance, effort);
  for (FlatFace& face : faces) {
    const Facet like{.plane = table.find_or_add(face), .label = face.label};
    const Plane plane = shared.planes[like.plane];
    shared.largest_shift = std::max(shared.largest_shift, largest_distance(plane, face.judged()));
    for (Point& point : face.ring) {
      const double gap = plane.distance(point);
      if (std::abs(gap) > shared.rounding / 16) point -= gap * plane.normal;
    }
    std::vector<Facet>& facets = shared.facets[face.solid];
    if (is_convex(face.ring, plane.normal, shared.rounding)) {
      facets.push_back(like.with_ring(std::move(face.ring)));
      continue;
    }
    for (Ring& triangle : triangles_of(face.ring, plane.normal, effort.progress)) {
      facets.push_back(like.with_ring(std::move(triangle)));
    }
  }
  return shared;
}

}  // namespace bspwalk
