#include "import/ifc/tidy_profile.h"

#include <algorithm>
#include <utility>

#include "import/ifc/sweeps.h"
#include "solid/set_operations.h"
#include "solid/stitching.h"

namespace bspwalk::ifc {
namespace {

constexpr Vector up(0, 0, 1);

/// A spike goes to a corner and straight back, as where a curve runs on past its own start.
Ring without_spikes(const Ring& ring, double gap) {
  const auto same = [&](Point a, Point b) { return glm::distance(a, b) <= gap; };
  Ring kept;
  for (const Point point : ring) {
    if (kept.size() >= 2 && same(point, kept[kept.size() - 2])) {
      kept.pop_back();
    } else if (kept.empty() || !same(point, kept.back())) {
      kept.push_back(point);
    }
  }
  std::size_t first = 0;
  while (kept.size() >= first + 3) {
    if (same(kept.back(), kept[first]) || same(kept[kept.size() - 2], kept[first])) {
      kept.pop_back();
    } else if (same(kept.back(), kept[first + 1])) {
      ++first;
    } else {
      break;
    }
  }
  return {kept.begin() + static_cast<std::ptrdiff_t>(first), kept.end()};
}

/// Whether a corner of `a` is within `gap` of `b`, or their edges cross.
bool touches(const Ring& a, const Ring& b, double gap) {
  for (std::size_t k = 0; k < b.size(); ++k) {
    const Point from = b[k];
    const Point to = b[(k + 1) % b.size()];
    const Box reach = Box{glm::min(from, to), glm::max(from, to)}.grown(gap);
    Point before = a.back();
    for (const Point point : a) {
      const Point last = std::exchange(before, point);
      if (!reach.overlaps({glm::min(last, point), glm::max(last, point)})) continue;
      const auto parts = [](Point2 p, Point2 q, Point2 r, Point2 s) {
        return cross(q - p, r - p) * cross(q - p, s - p) < 0;
      };
      if (parts(from, to, last, point) && parts(last, point, from, to)) return true;
      if (distance_to_segment(from, to, point) <= gap) return true;
    }
  }
  return false;
}

bool holes_are_clear(const ProfilePart& rings, double gap, const Context& context) {
  std::vector<Box> bounds;
  for (const Ring& ring : rings) bounds.push_back(bounds_of(ring).grown(gap));
  for (std::size_t hole = 1; hole < rings.size(); ++hole) {
    context.spend(hole / 64);
    for (std::size_t other = 0; other < hole; ++other) {
      if (other > 0 && !bounds[hole].overlaps(bounds[other])) continue;
      context.spend(rings[hole].size() * rings[other].size() / 64);
      if (encloses(rings[other], up, rings[hole][0]) != (other == 0) ||
          encloses(rings[hole], up, rings[other][0]) || touches(rings[hole], rings[other], gap)) {
        return false;
      }
    }
  }
  return true;
}

/// Trims the outline, as a sheet, by a prism for each hole.
Profile with_holes_cut(const ProfilePart& rings, double gap, const Context& context) {
  const double height = bounds_of(rings[0]).diagonal();
  std::vector<Polyhedron> operands{{{rings[0]}}};
  for (Ring hole : std::span(rings).subspan(1)) {
    for (Point& point : hole) point.z -= height;
    const Profile base{{{std::move(hole)}}};
    operands.push_back(extrude(base, base, 2 * height * up, context));
    context.spend(16 * operands.back().size());
  }
  Profile profile;
  for (Face& face : combine(SetOperation::subtract, std::move(operands), gap, context.progress())) {
    Effort effort(1'000'000 + 1000 * std::ssize(face.ring), context.progress());
    const StitchedFaces sheet = stitch({std::move(face)}, 0, effort);
    ProfilePart part;
    for (const Loop& loop : chain_loops(unpaired_edges(sheet.loops), sheet.points, up)) {
      part.push_back(sheet.ring_of(loop));
    }
    std::ranges::sort(part, std::greater(), [](const Ring& ring) { return area_vector(ring).z; });
    if (!part.empty()) profile.parts.push_back(std::move(part));
  }
  return profile;
}

}  // namespace

Profile tidy_profile(std::vector<Ring> rings, const Context& context) {
  const double gap = context.gap_tolerance(bounds_of(rings[0]));
  ProfilePart part;
  for (Ring& ring : rings) {
    ring = without_spikes(ring, gap);
    if (!fit_plane(ring, 1e-6 * gap)) {
      if (part.empty()) return {};
      continue;
    }
    if ((area_vector(ring).z > 0) != part.empty()) std::reverse(ring.begin() + 1, ring.end());
    part.push_back(std::move(ring));
  }
  if (holes_are_clear(part, gap, context)) return {{std::move(part)}};
  return with_holes_cut(part, gap, context);
}

}  // namespace bspwalk::ifc
