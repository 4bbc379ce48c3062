#pragma once

#include <algorithm>
#include <glm/mat4x4.hpp>
#include <optional>
#include <span>
#include <vector>

#include "geometry/box.h"
#include "geometry/plane.h"
#include "geometry/point.h"

namespace bspwalk {

/// A polygon's corners in order. The last is joined to the first.
using Ring = std::vector<Point>;

/// Drops each corner that is the same as the next, as where a ring ends with its first again.
template <class Corner>
void drop_repeats(std::vector<Corner>& ring) {
  ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
  if (ring.size() > 1 && ring.front() == ring.back()) ring.pop_back();
}

inline Point transformed(const glm::dmat4& matrix, Point point) {
  return matrix * glm::dvec4(point, 1);
}

Box bounds_of(std::span<const Point> points);
Point mean_of(std::span<const Point> points);
double perimeter_of(std::span<const Point> ring);
double largest_distance(const Plane& plane, std::span<const Point> points);

/// The normal of a ring of points, as long as the ring's area (Newell's method).
Vector area_vector(std::span<const Point> ring);

/// Zero if the ring has no area.
Vector unit_normal(std::span<const Point> ring);

/// The angle between the edges at a corner, from 0 to pi.
double angle_at(std::span<const Point> ring, std::size_t corner);

/// The plane that fits `ring`, or nothing if the ring is nowhere wider than `min_width`.
std::optional<Plane> fit_plane(std::span<const Point> ring, double min_width);

/// True also if it has no area.
bool is_planar(std::span<const Point> ring, double tolerance);

/// Whether `point` is inside `ring`, as seen along `normal`.
bool encloses(std::span<const Point> ring, Vector normal, Point point);

/// True if `ring` goes round once, anticlockwise about `normal`, with no dent over `tolerance`.
bool is_convex(std::span<const Point> ring, Vector normal, double tolerance);

/// Drops the axis that `normal` is nearest, so that anticlockwise about it stays anticlockwise.
inline Point2 flatten(Point point, Vector normal) {
  const int axis = longest_axis(normal);
  const Point2 flat(point[(axis + 1) % 3], point[(axis + 2) % 3]);
  return normal[axis] >= 0 ? flat : Point2(flat.y, flat.x);
}

/// The weights of `a`, `b` and `c` that give `point`, seen along the triangle's normal.
/// They are not finite if the triangle has no area.
Vector barycentric(Point point, Point a, Point b, Point c);

inline Vector barycentric(Point2 point, Point2 a, Point2 b, Point2 c) {
  return Vector(cross(b - point, c - point), cross(c - point, a - point),
                cross(a - point, b - point)) /
         cross(b - a, c - a);
}

}  // namespace bspwalk
