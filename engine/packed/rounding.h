// How packing rounds each kind of value, and what it guesses. Only a guess's error is stored.

#pragma once

#include <cmath>

#include "bsp/tree.h"
#include "packed/streams.h"

namespace bspwalk::packed {

template <int length>
using Integers = glm::vec<length, Integer>;

template <int length>
Integers<length> rounded(glm::vec<length, double> values) {
  return glm::clamp(glm::round(values), -0x1p60, 0x1p60);
}

/// Its lines are on the file's own round numbers, so that sea level stays at 0.
struct Grid {
  /// How many steps a plane may be from where it was, wherever it matters.
  static constexpr double plane_slack = 64;

  /// `side` is a power of two.
  Grid(double side, Point origin) : step(side), shift(origin - side * glm::round(origin / side)) {}
  Integers<3> cell_of(Point point) const { return rounded((point + shift) / step); }
  Point point_of(Integers<3> cell) const { return step * Point(cell) - shift; }
  /// The steps that an edge is divided into, for the cuts on it.
  double steps_along(Point from, Point to) const {
    return std::ceil(glm::distance(from, to) / step) + 1;
  }

  double step;
  Vector shift;
};

inline constexpr double normal_steps = 256;
inline constexpr double uv_steps = 1 << 16;

/// Dark colours get the finer steps.
inline Integers<4> color_code(VertexColor color) {
  return rounded(4.0 * glm::sqrt(glm::dvec4(color)));
}
inline VertexColor color_of(Integers<4> code) {
  return glm::min(code * code / Integer{16}, Integer{65535});
}

/// Of a polygon's rounded points. Zero if they leave it no area.
inline Vector guess_normal(const Mesh& mesh, Index polygon) {
  const auto corners = mesh.corners_of(polygon);
  const Point first = mesh.position(corners[0]);
  Vector area(0);
  for (std::size_t i = 2; i < corners.size(); ++i)
    area += glm::cross(mesh.position(corners[i - 1]) - first, mesh.position(corners[i]) - first);
  return area == Vector(0) ? area : area / glm::length(area);
}

/// A plane that is expected. Its normal may be zero, for none.
struct PlaneGuess {
  Vector normal;
  Point through;

  /// A correction of level 1 is in sixteenths, and each further level is sixteen times finer.
  static double steps_at(int level) { return std::ldexp(1.0, 4 * level); }
  Plane plane() const { return Plane::through(through, normal); }
  Plane turned(int level, Integers<3> by) const {
    return Plane::through(through, glm::normalize(normal + Vector(by) / steps_at(level)));
  }
};

/// From the polygon of the first fragment at or below the node, whose `plane` is given.
inline PlaneGuess guess_plane(const Node& node, const Plane& plane, Point first_corner) {
  if (node.is_dividing_plane()) return {Vector(0), first_corner};
  return {node.first_flipped == node.first_fragment ? -plane.normal : plane.normal, first_corner};
}

inline unsigned edge_code(Corner corner) {
  return 2 * static_cast<unsigned>(corner.edge) + unsigned{corner.junction};
}
inline Corner corner_of(Index vertex, unsigned edge_code) {
  return {vertex, static_cast<EdgeKind>(edge_code / 2), edge_code % 2 != 0};
}

}  // namespace bspwalk::packed
