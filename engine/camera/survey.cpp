#include "camera/survey.h"

#include <cmath>
#include <map>

namespace bspwalk {

std::optional<Hit> first_in_sight(const Ray& ray, const Surroundings& around, double max_distance) {
  return trace(around.scene, around.tree, ray, max_distance, [&](const Hit& hit) {
    return !around.hides(around.tree.mesh.polygons[hit.fragment].part);
  });
}

Survey survey(const View& view, const Surroundings& around, glm::ivec2 rays) {
  const Frustum frustum = frustum_of(view, around.world, around.scene.bounds, rays);
  std::map<Index, int> hits_on_face;
  double hits = 0;
  double fronts = 0;
  double log_distances = 0;
  for (int y = 0; y < rays.y; ++y) {
    for (int x = 0; x < rays.x; ++x) {
      const Ray ray = frustum.ray_through({x + 0.5, y + 0.5});
      const auto hit = first_in_sight(ray, around);
      if (!hit) continue;
      const Index polygon = around.tree.mesh.polygons[hit->fragment].source;
      ++hits;
      ++hits_on_face[around.scene.mesh.polygons[polygon].source];
      if (glm::dot(around.scene.planes[polygon].normal, ray.direction) < 0) ++fronts;
      log_distances += std::log(hit->distance + frustum.near);
    }
  }
  if (hits == 0) return {};
  double entropy = 0;
  for (const auto& [face, count] : hits_on_face) entropy -= count / hits * std::log(count / hits);
  return {.coverage = hits / (rays.x * rays.y),
          .fronts = fronts / hits,
          .variety = std::exp(entropy),
          .depth = std::exp(log_distances / hits)};
}

}  // namespace bspwalk
