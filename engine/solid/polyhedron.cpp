#include "solid/polyhedron.h"

#include <algorithm>
#include <glm/matrix.hpp>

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

int ray_crossing(std::span<const Point> ring, Point point, int axis) {
  Vector along(0);
  along[axis] = 1;
  if (!encloses(ring, along, point)) return 0;
  const Vector normal = area_vector(ring);
  const bool is_ahead = glm::dot(normal, ring[0] - point) * normal[axis] > 0;
  return !is_ahead ? 0 : normal[axis] > 0 ? 1 : -1;
}

int winding_number(const Polyhedron& faces, Point point) {
  int winding = 0;
  for (const Face& face : faces) winding += ray_crossing(face.ring, point, 0);
  return winding;
}

}  // namespace bspwalk
