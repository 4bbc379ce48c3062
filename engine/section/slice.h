#pragma once

#include <vector>

#include "appearance/cutaway.h"
#include "bsp/tree.h"

namespace bspwalk::section {

/// Coordinates in a plane, as seen from its front.
struct PlaneFrame {
  Plane plane;
  Vector right = perpendicular_to(plane.normal);
  Vector up = glm::cross(plane.normal, right);

  Point2 flatten(Point point) const { return {glm::dot(point, right), glm::dot(point, up)}; }
  Point lift(Point2 place) const {
    return plane.offset * plane.normal + place.x * right + place.y * up;
  }
};

/// Where a plane meets one of the scene's polygons, whose back is on the left.
struct Edge {
  Point2 from;
  Point2 to;
  Index fragment;  ///< One of that polygon's.
  Index object;    ///< The same number for all edges of one object.
  double depth;    ///< The polygon's extent across the plane.
  bool is_glass;
};

/// In the order of the file. A face that the plane runs along counts as behind it. Hidden parts are
/// left out, and so are alpha masks, which are mostly holes.
std::vector<Edge> slice(const Scene& scene, const Tree& tree, const Cutaway& cutaway,
                        const PlaneFrame& frame);

}  // namespace bspwalk::section
