#include "visibility/distances.h"

#include <algorithm>
#include <cmath>

#include "base/threads.h"

namespace bspwalk {

double distance_to(const DrawList& list, const Frustum& frustum, const Ray& ray, Index polygon) {
  const Plane& plane = list.plane_of(polygon);
  const double slope = glm::dot(plane.normal, ray.direction);
  const double distance = -plane.distance(ray.origin) / slope;
  if (std::abs(slope) > 0.01 && distance > 0) return distance;
  // A polygon seen all but edge-on may own a pixel whose centre it just misses; then its plane is
  // met far beyond it.
  double nearest = HUGE_VAL;
  double furthest = 0;
  for (const Corner& corner : list.mesh->corners_of(polygon)) {
    const double along = glm::dot(list.mesh->position(corner) - ray.origin, ray.direction);
    nearest = std::min(nearest, std::max(along, frustum.near));
    furthest = std::max(furthest, along);
  }
  return distance > nearest ? std::min(distance, furthest) : nearest;
}

std::vector<float> distances_to(const DrawList& list, const Frustum& frustum,
                                std::span<const Index> polygons) {
  std::vector<float> distances(polygons.size());
  const std::size_t width = frustum.resolution.x;
  parallel_each(polygons.size(), 1 << 14, [&](std::size_t i) {
    if (polygons[i] == no_index) return;
    const Ray ray = frustum.ray_through(Point2(glm::ivec2(i % width, i / width)) + 0.5);
    distances[i] = static_cast<float>(distance_to(list, frustum, ray, polygons[i]));
  });
  return distances;
}

}  // namespace bspwalk
