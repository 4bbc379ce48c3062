#include "geometry/polygon.h"

namespace bspwalk {
namespace {

Vector fan_triangle(std::span<const Point> ring, std::size_t i) {
  return 0.5 * glm::cross(ring[i] - ring[0], ring[i + 1] - ring[0]);
}

Vector longest_spoke(std::span<const Point> ring) {
  Vector longest(0);
  for (const Point point : ring) {
    const Vector spoke = point - ring[0];
    if (glm::dot(spoke, spoke) > glm::dot(longest, longest)) longest = spoke;
  }
  return longest;
}

}  // namespace

Box bounds_of(std::span<const Point> points) {
  Box bounds;
  for (const Point point : points) bounds.add(point);
  return bounds;
}

Point mean_of(std::span<const Point> points) {
  Point sum(0);
  for (const Point point : points) sum += point;
  return sum / static_cast<double>(points.size());
}

double perimeter_of(std::span<const Point> ring) {
  double length = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    length += glm::distance(ring[i], ring[(i + 1) % ring.size()]);
  }
  return length;
}

double largest_distance(const Plane& plane, std::span<const Point> points) {
  double largest = 0;
  for (const Point point : points) largest = std::max(largest, std::abs(plane.distance(point)));
  return largest;
}

Vector area_vector(std::span<const Point> ring) {
  Vector sum(0);
  for (std::size_t i = 1; i + 1 < ring.size(); ++i) sum += fan_triangle(ring, i);
  return sum;
}

Vector unit_normal(std::span<const Point> ring) {
  if (ring.size() < 3) return Vector(0);
  const Vector area = area_vector(ring);
  const double length = glm::length(area);
  return length > 0 && std::isfinite(length) ? area / length : Vector(0);
}

double angle_at(std::span<const Point> ring, std::size_t corner) {
  const Vector a = ring[(corner + ring.size() - 1) % ring.size()] - ring[corner];
  const Vector b = ring[(corner + 1) % ring.size()] - ring[corner];
  return std::atan2(glm::length(glm::cross(a, b)), glm::dot(a, b));
}

std::optional<Plane> fit_plane(std::span<const Point> ring, double min_width) {
  if (ring.size() < 3) return std::nullopt;
  const Vector spoke = longest_spoke(ring);
  const double least_area = 0.5 * min_width * glm::length(spoke);
  Vector normal = area_vector(ring);
  // The two loops of a bow tie can cancel, though each has an area.
  for (std::size_t i = 1; i + 1 < ring.size() && glm::length(normal) <= least_area; ++i) {
    normal = fan_triangle(ring, i);
  }
  if (glm::length(normal) <= least_area) return std::nullopt;
  // A sliver's cross product is mostly rounding; its plane must still run along its length.
  if (ring.size() == 3) normal -= spoke * (glm::dot(normal, spoke) / glm::dot(spoke, spoke));
  normal = glm::normalize(normal);

  double lift = 0;
  for (const Point point : ring) lift += glm::dot(normal, point - ring[0]);
  return Plane{normal, glm::dot(normal, ring[0]) + lift / static_cast<double>(ring.size())};
}

bool is_planar(std::span<const Point> ring, double tolerance) {
  const auto plane = ring.size() > 3 ? fit_plane(ring, 0) : std::nullopt;
  return !plane || largest_distance(*plane, ring) <= tolerance;
}

bool encloses(std::span<const Point> ring, Vector normal, Point point) {
  bool inside = false;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point2 a = flatten(ring[i] - point, normal);
    const Point2 b = flatten(ring[(i + 1) % ring.size()] - point, normal);
    if ((a.y > 0) != (b.y > 0) && (cross(a, b) > 0) == (b.y > 0)) inside = !inside;
  }
  return inside;
}

bool is_convex(std::span<const Point> ring, Vector normal, double tolerance) {
  const std::size_t n = ring.size();
  const Vector spoke = longest_spoke(ring);
  const auto edge = [&](std::size_t i) { return ring[(i + 1) % n] - ring[i % n]; };
  int reversals = 0;  // Of the way along `spoke`: a ring that goes round once has two.
  double heading = 0;
  double dents = 0;  // Summed, as a finely divided hollow has only tiny ones.
  for (std::size_t i = 0; i < n; ++i) {
    const Vector in = edge(i);
    const Vector out = edge(i + 1);
    const double turn = glm::dot(glm::cross(in, out), normal);
    if (turn <= 0 && glm::dot(in, out) < 0) return false;
    if (turn < 0) dents -= turn / glm::length(in + out);
    const double along = glm::dot(in, spoke);
    if (along * heading < 0) ++reversals;
    if (along != 0) heading = along;
  }
  return reversals <= 2 && dents <= tolerance;
}

Vector barycentric(Point point, Point a, Point b, Point c) {
  const Vector normal = glm::cross(b - a, c - a);
  const double whole = glm::dot(normal, normal);
  const double of_b = glm::dot(glm::cross(point - a, c - a), normal) / whole;
  const double of_c = glm::dot(glm::cross(b - a, point - a), normal) / whole;
  return {1 - of_b - of_c, of_b, of_c};
}

}  // namespace bspwalk
