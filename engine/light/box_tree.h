#pragma once

#include <array>
#include <vector>

#include "bsp/tree.h"

namespace bspwalk::light {

/// The BSP tree's own boxes, gathered eight to a node so that a ray meets them all in one step.
/// The fragments of a crowded plane get boxes too.
struct BoxTree {
  static constexpr int width = 8;
  static constexpr Index is_fragment = Index{1} << 31;

  struct Node {
    /// The low sides in x, y and z, and then the high ones. Unused places are inside out.
    std::array<std::array<float, width>, 6> sides;
    std::array<Index, width> children;  ///< Nodes, or fragments with `is_fragment` set.
  };

  explicit BoxTree(const Tree& tree);

  std::vector<Node> nodes;  ///< The root is the first.
  Index height = 1;
};

/// The places in `node` whose boxes a ray meets between two distances, a bit each. `inverse` is one
/// over its direction, and is finite.
unsigned boxes_met(const BoxTree::Node& node, const glm::vec3& origin, const glm::vec3& inverse,
                   float from, float to);

}  // namespace bspwalk::light
