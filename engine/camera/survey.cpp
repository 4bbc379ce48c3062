#include "camera/survey.h"

#include <cmath>
#include <map>

#include "base/threads.h"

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
  const auto ray_of = [&](int i) {
    return frustum.ray_through(Point2(glm::ivec2(i % rays.x, i / rays.x)) + 0.5);
  };
  const int total = rays.x * rays.y;
  std::vector<std::optional<Hit>> found(total);
  parallel_each(total, 16, [&](int i) { found[i] = first_in_sight(ray_of(i), around); });
  for (int i = 0; i < total; ++i) {
    const std::optional<Hit>& hit = found[i];
    if (!hit) continue;
    const Index polygon = around.tree.mesh.polygons[hit->fragment].source;
    ++hits;
    ++hits_on_face[around.scene.mesh.polygons[polygon].source];
    if (glm::dot(around.scene.planes[polygon].normal, ray_of(i).direction) < 0) ++fronts;
    log_distances += std::log(hit->distance + frustum.near);
  }
  if (hits == 0) return {};
  double entropy = 0;
  for (const auto& [face, count] : hits_on_face) entropy -= count / hits * std::log(count / hits);
  return {.coverage = hits / total,
          .fronts = fronts / hits,
          .variety = std::exp(entropy),
          .depth = std::exp(log_distances / hits)};
}

}  // namespace bspwalk
