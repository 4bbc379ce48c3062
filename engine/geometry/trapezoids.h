#pragma once

#include <span>
#include <vector>

#include "geometry/point.h"

namespace bspwalk {

/// Corners in a plane. The last is joined to the first.
using Ring2 = std::vector<Point2>;

/// Negative if it runs clockwise.
double signed_area(std::span<const Point2> ring);
/// How many times the rings go anticlockwise round `point`.
int winding_number(std::span<const Ring2> rings, Point2 point);

/// Divides into anticlockwise trapezoids all that `rings` wind anticlockwise round and `holes` do
/// not wind round at all. Rings may cross, touch and overlap. A trapezoid's level sides have its
/// neighbours' corners too, so that they meet with no T-junction.
std::vector<Ring2> trapezoids_of(std::span<const Ring2> rings, std::span<const Ring2> holes = {});

}  // namespace bspwalk
