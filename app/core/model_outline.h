#pragma once

#include <array>
#include <vector>

#include "scene/scene.h"

namespace bspwalk {

/// A few thousand of a scene's edges, to show while it has no tree. Lines need no order.
struct ModelOutline {
  std::vector<std::array<Point, 2>> edges;
  Box bounds;  ///< Of most of them: it leaves out strays and a far wider ground.
  World world;

  /// A software driver draws them on the cores that are building the tree.
  static constexpr std::size_t most_edges = 6000;
};

/// Large polygons are sure to be in it, and small ones stand for their neighbours.
ModelOutline outline_of(const Scene& scene, const World& world);

}  // namespace bspwalk
