#include "scene/shared_edges.h"

#include "scene/holes.h"

namespace bspwalk {

SharedEdges::SharedEdges(const Mesh& mesh)
    : point_count_(count_of(mesh.points)), uses_(point_count_, [&](auto put) {
        for (Index polygon = 0; polygon < count_of(mesh.polygons); ++polygon) {
          const Index first = mesh.polygons[polygon].first_corner;
          const Index end = first + mesh.polygons[polygon].corner_count;
          for (Index start = end - 1, next = first; next < end; start = next++) {
            const Index from = mesh.vertices[mesh.corners[start].vertex].point;
            const Index to = mesh.vertices[mesh.corners[next].vertex].point;
            put(std::min(from, to), Use{std::max(from, to), polygon, start, from < to});
          }
        }
      }) {
  for (Index point = 0; point < point_count_; ++point) {
    std::ranges::sort(uses_[point], {}, &Use::high_point);
  }
}

void mark_soft_edges(Scene& scene, const SharedEdges& edges) {
  constexpr double least_cosine = 0.85;  // Of 32 degrees, so that twelve sides make a cylinder.
  constexpr std::size_t most_compared = 8;
  edges.for_each([&](std::span<const SharedEdges::Use> uses) {
    for (const SharedEdges::Use& use : uses) {
      const auto goes_on = [&](const SharedEdges::Use& other) {
        return cosine_of_bend(scene, use, other) > least_cosine;
      };
      Corner& corner = scene.mesh.corners[use.corner];
      if (corner.edge == EdgeKind::original &&
          (std::ranges::any_of(uses.first(std::min(uses.size(), most_compared)), goes_on) ||
           may_have_holes(scene.material_of(scene.mesh.polygons[use.polygon])))) {
        corner.edge = EdgeKind::soft;
      }
    }
  });
}

}  // namespace bspwalk
