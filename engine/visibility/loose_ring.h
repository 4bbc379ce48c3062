#pragma once

#include <functional>
#include <span>
#include <vector>

#include "geometry/plane.h"
#include "scene/mesh.h"

namespace bspwalk {

/// A corner of a polygon that lasts for one frame.
struct LooseCorner {
  Point position;
  Vertex vertex;  ///< Its `point` is not used.
  EdgeKind edge;
  bool junction = false;
};

/// Cuts a convex polygon, and appends to `kept` the part that is not in front of `plane`, with the
/// cut marked as `cut`. Neighbours get the same bits on an edge that they share.
void keep_back(std::span<const LooseCorner> ring, const Plane& plane, EdgeKind cut,
               std::vector<LooseCorner>& kept);

/// The same in place; `ring` ends up empty if nothing is left. Returns whether anything was cut.
bool trim(std::vector<LooseCorner>& ring, const Plane& plane, EdgeKind cut,
          std::vector<LooseCorner>& spare);

/// Which sides of a cut a polygon is on. A face that the cut runs along is kept whole.
enum class Cut : std::uint8_t { kept, crossed, removed };
template <class Corners, class Position>
Cut side_of_cut(const Corners& corners, Position position, const Plane& cut, double tolerance) {
  double low = HUGE_VAL;
  double high = -HUGE_VAL;
  for (const auto& corner : corners) {
    const double distance = cut.distance(std::invoke(position, corner));
    low = std::min(low, distance);
    high = std::max(high, distance);
  }
  if (high <= tolerance) return Cut::kept;
  return low >= -tolerance ? Cut::removed : Cut::crossed;
}

/// Trims `ring` to what all of `cuts` keep.
void trim_to_cuts(std::vector<LooseCorner>& ring, std::span<const Plane> cuts, double tolerance,
                  EdgeKind cut, std::vector<LooseCorner>& spare);

/// Sets `ring` to the polygon's corners.
void loosen(const Mesh& mesh, Index polygon, std::vector<LooseCorner>& ring);

}  // namespace bspwalk
