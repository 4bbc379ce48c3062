#include "solid/polyhedron.h"

#include <algorithm>
#include <cmath>
#include <glm/matrix.hpp>
#include <numbers>

namespace bspwalk {

Box bounds_of(const Polyhedron& faces) {
  Box bounds;
  for (const Face& face : faces) bounds.add(bounds_of(face.ring));
  return bounds;
}

double area_of(const Polyhedron& faces) {
  double area = 0;
  for (const Face& face : faces) area += glm::length(area_vector(face.ring));
  return area;
}

double volume_of(const Polyhedron& faces) {
  const Point apex = bounds_of(faces).centre();
  double volume = 0;
  for (const Face& face : faces) {
    if (!face.ring.empty()) volume += glm::dot(area_vector(face.ring), face.ring[0] - apex) / 3;
  }
  return volume;
}

void turn_inside_out(Polyhedron& faces) {
  for (Face& face : faces) {
    // The first corner stays, so that a warped face is divided along the same diagonals.
    if (!face.ring.empty()) std::reverse(face.ring.begin() + 1, face.ring.end());
  }
}

void transform(Polyhedron& faces, const glm::dmat4& matrix) {
  for (Face& face : faces) {
    for (Point& point : face.ring) point = transformed(matrix, point);
  }
  if (glm::determinant(glm::dmat3(matrix)) < 0) turn_inside_out(faces);
}

// The solid angle of each triangle of a fan, by Van Oosterom and Strackee (1983).
double winding_share(std::span<const Point> ring, Point point) {
  if (ring.size() < 3) return 0;
  const Vector a = ring[0] - point;
  const double to_a = glm::length(a);
  Vector b = ring[1] - point;
  double to_b = glm::length(b);
  double half_angle = 0;
  for (const Point corner : ring.subspan(2)) {
    const Vector c = corner - point;
    const double to_c = glm::length(c);
    half_angle += std::atan2(
        glm::dot(a, glm::cross(b, c)),
        to_a * to_b * to_c + glm::dot(a, b) * to_c + glm::dot(b, c) * to_a + glm::dot(c, a) * to_b);
    b = c;
    to_b = to_c;
  }
  return half_angle / (2 * std::numbers::pi);
}

double winding_number(const Polyhedron& faces, Point point) {
  double winding = 0;
  for (const Face& face : faces) winding += winding_share(face.ring, point);
  return winding;
}

}  // namespace bspwalk
