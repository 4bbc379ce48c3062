#include "core/model_outline.h"

#include <algorithm>
#include <set>

#include "base/random.h"

namespace bspwalk {
namespace {

/// Priority sampling: the polygons with the greatest size over a random share, greatest first.
std::vector<Index> telling_polygons(const Mesh& mesh, std::size_t count) {
  std::vector<std::pair<double, Index>> best;
  const auto keep_best = [&] {
    std::ranges::sort(best, std::greater());
    best.resize(std::min(best.size(), count));
  };
  Random random(1);
  double least = 0;
  for (Index polygon = 0; polygon < count_of(mesh.polygons); ++polygon) {
    const double priority = area_of(mesh, polygon) / random.between(1e-9, 1);
    if (priority < least) continue;
    best.emplace_back(priority, polygon);
    if (best.size() < 2 * count) continue;
    keep_best();
    least = best.back().first;
  }
  keep_best();
  std::vector<Index> polygons;
  polygons.reserve(best.size());
  for (const auto& [priority, polygon] : best) polygons.push_back(polygon);
  return polygons;
}

Box bounds_of_most(const std::vector<std::array<Point, 2>>& edges) {
  Box bounds;
  std::vector<double> places;
  for (int axis = 0; axis < 3; ++axis) {
    places.clear();
    for (const auto& [from, to] : edges) places.insert(places.end(), {from[axis], to[axis]});
    std::ranges::sort(places);
    const std::size_t strays = places.size() / 200;
    bounds.low[axis] = places[strays];
    bounds.high[axis] = places[places.size() - 1 - strays];
  }
  return bounds;
}

}  // namespace

ModelOutline outline_of(const Scene& scene, const World& world) {
  const Mesh& mesh = scene.mesh;
  ModelOutline outline{.bounds = scene.bounds, .world = world};
  std::set<std::pair<Index, Index>> taken;
  for (const Index polygon : telling_polygons(mesh, ModelOutline::most_edges)) {
    const auto corners = mesh.corners_of(polygon);
    for (std::size_t i = 0; i < corners.size() && taken.size() < ModelOutline::most_edges; ++i) {
      const Index from = mesh.vertices[corners[i].vertex].point;
      const Index to = mesh.vertices[corners[(i + 1) % corners.size()].vertex].point;
      if (is_in_the_file(corners[i].edge) && taken.insert(std::minmax(from, to)).second)
        outline.edges.push_back({mesh.points[from], mesh.points[to]});
    }
  }
  if (outline.edges.empty()) return outline;
  if (const Box most = bounds_of_most(outline.edges); most.diagonal() > 0) outline.bounds = most;
  return outline;
}

}  // namespace bspwalk
