#include "geometry/clipping.h"

namespace bspwalk {

std::vector<Point> clipped(std::span<const Point> ring, const Plane& plane) {
  std::vector<Point> kept;
  clip_ring(
      ring, [&](Point point) { return plane.distance(point); },
      [&](Point a, double /*of_a*/, double /*of_b*/) { kept.push_back(a); },
      [&](Point a, Point b, double of_a, double of_b) {
        kept.push_back(a + (b - a) * (of_a / (of_a - of_b)));
      });
  return kept;
}

bool clip_segment(Point& from, Point& to, const Plane& plane) {
  const double a = plane.distance(from);
  const double b = plane.distance(to);
  if ((a < 0) != (b < 0)) (a < 0 ? from : to) = glm::mix(from, to, a / (a - b));
  return a >= 0 || b >= 0;
}

std::pair<Ring, Ring> split(std::span<const Point> ring, const Plane& plane, double thickness) {
  const auto height = [&](Point point) {
    const double distance = plane.distance(point);
    return std::abs(distance) > thickness ? distance : 0;
  };
  Ring front;
  Ring back;
  front.reserve(ring.size() + 1);
  back.reserve(ring.size() + 1);
  double of_a = height(ring[0]);
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point a = ring[i];
    const Point b = ring[i + 1 == ring.size() ? 0 : i + 1];
    const double of_b = height(b);
    if (of_a >= 0) front.push_back(a);
    if (of_a <= 0) back.push_back(a);
    if (of_a * of_b < 0) {
      // From the front, so that the neighbour across this edge gets the same point.
      back.push_back(front.emplace_back(of_a > 0 ? a + (b - a) * (of_a / (of_a - of_b))
                                                 : b + (a - b) * (of_b / (of_b - of_a))));
    }
    of_a = of_b;
  }
  return {std::move(front), std::move(back)};
}

void append_outside(Ring ring, std::span<const Point> cover, Vector normal, double thickness,
                    std::vector<Ring>& parts) {
  std::vector<Ring> outside;
  Ring rest = ring;
  for (std::size_t i = 0; i < cover.size(); ++i) {
    const Vector edge = cover[(i + 1) % cover.size()] - cover[i];
    if (glm::length(edge) <= thickness) continue;
    const Plane side = Plane::through(cover[i], glm::normalize(glm::cross(edge, normal)));
    auto [beyond, within] = split(rest, side, thickness);
    if (largest_distance(side, within) <= thickness) return parts.push_back(std::move(ring));
    if (largest_distance(side, beyond) > thickness) outside.push_back(std::move(beyond));
    rest = std::move(within);
  }
  std::ranges::move(outside, std::back_inserter(parts));
}

std::array<Plane, 6> inward_planes(const Box& box) {
  std::array<Plane, 6> planes;
  for (int axis = 0; axis < 3; ++axis) {
    Vector along(0);
    along[axis] = 1;
    planes[2 * axis] = Plane::through(box.low, along);
    planes[2 * axis + 1] = Plane::through(box.high, -along);
  }
  return planes;
}

std::vector<Point> plane_in_cell(const Plane& plane, std::span<const Plane> cell,
                                 const Box& bounds) {
  const Point centre = bounds.centre() - plane.distance(bounds.centre()) * plane.normal;
  const Vector u = bounds.diagonal() * perpendicular_to(plane.normal);
  const Vector v = glm::cross(plane.normal, u);
  std::vector<Point> ring{centre + u, centre + v, centre - u, centre - v};
  for (const Plane& side : inward_planes(bounds)) ring = clipped(ring, side);
  for (const Plane& wall : cell) ring = clipped(ring, wall);
  return ring;
}

}  // namespace bspwalk
