#pragma once

#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <optional>

namespace bspwalk {

using Point = glm::dvec3;
using Vector = glm::dvec3;
using Point2 = glm::dvec2;

struct Ray {
  Point origin;
  Vector direction;  ///< Of unit length.

  Point at(double distance) const { return origin + distance * direction; }
};

/// The axis (0, 1 or 2) along which `v` is longest.
inline int longest_axis(Vector v) {
  v = glm::abs(v);
  if (v.x >= v.y) return v.x >= v.z ? 0 : 2;
  return v.y >= v.z ? 1 : 2;
}

/// Positive if `b` turns left from `a`.
inline double cross(Point2 a, Point2 b) {
  return a.x * b.y - a.y * b.x;
}

/// How far from `a` (0) to `b` (1) that segment crosses the one from `c` to `d`, if it does.
inline std::optional<double> crossing_share(Point2 a, Point2 b, Point2 c, Point2 d) {
  const double of_a = cross(d - c, a - c);
  const double of_b = cross(d - c, b - c);
  if ((of_a > 0) == (of_b > 0) || (cross(b - a, c - a) > 0) == (cross(b - a, d - a) > 0))
    return std::nullopt;
  return of_a / (of_a - of_b);
}

/// A unit vector that no model lines up with, so that sorting along it gives few ties.
inline constexpr Vector oblique_direction(0.5349382716, 0.3471604938, 0.77027309256);

/// Any unit vector at right angles to `v`.
inline Vector perpendicular_to(Vector v) {
  Vector aside(0);
  aside[(longest_axis(v) + 1) % 3] = 1;
  return glm::normalize(glm::cross(v, aside));
}

/// Where the line from `a` (0) to `b` (1) is nearest `point`; 0 if they are the same point.
inline double share_along(Point a, Point b, Point point) {
  const double squared = glm::dot(b - a, b - a);
  return squared > 0 ? glm::dot(point - a, b - a) / squared : 0;
}

inline double distance_to_segment(Point a, Point b, Point point) {
  return glm::distance(a + glm::clamp(share_along(a, b, point), 0.0, 1.0) * (b - a), point);
}

inline Vector unit_or_zero(Vector v) {
  return std::isnormal(glm::dot(v, v)) ? glm::normalize(v) : Vector(0);
}

}  // namespace bspwalk
