#include "scene/winding.h"

namespace bspwalk {
namespace {

struct Join {
  Index neighbour;
  bool clashes;  ///< Both run along their edge the same way.
};

Buckets<Join> joins_by_polygon(const Scene& scene, const SharedEdges& edges) {
  return {scene.mesh.polygons.size(), [&](auto put) {
            edges.for_each([&](std::span<const SharedEdges::Use> uses) {
              if (uses.size() != 2) return;
              const SharedEdges::Use& a = uses[0];
              const SharedEdges::Use& b = uses[1];
              if (cosine_of_bend(scene, a, b) < -0.9999) return;  // One lies on the other.
              put(a.polygon, Join{b.polygon, a.rising == b.rising});
              put(b.polygon, Join{a.polygon, a.rising == b.rising});
            });
          }};
}

}  // namespace

std::vector<bool> find_reversed_polygons(const Scene& scene, const SharedEdges& edges) {
  const Buckets<Join> joins = joins_by_polygon(scene, edges);
  std::vector<bool> reversed(scene.mesh.polygons.size());
  std::vector<bool> reached(reversed.size());
  std::vector<Index> surface;
  for (Index seed = 0; seed < count_of(reversed); ++seed) {
    if (reached[seed]) continue;
    reached[seed] = true;
    surface.assign(1, seed);
    std::size_t against_seed = 0;
    for (std::size_t next = 0; next < surface.size(); ++next) {
      for (const auto [neighbour, clashes] : joins[surface[next]]) {
        if (reached[neighbour]) continue;
        reached[neighbour] = true;
        reversed[neighbour] = reversed[surface[next]] != clashes;
        against_seed += reversed[neighbour] ? 1 : 0;
        surface.push_back(neighbour);
      }
    }
    if (2 * against_seed <= surface.size()) continue;
    for (const Index polygon : surface) reversed[polygon].flip();
  }
  return reversed;
}

}  // namespace bspwalk
