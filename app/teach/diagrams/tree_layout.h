// Reingold and Tilford's tidy drawing of a binary tree (1981), for nodes of any width.

#pragma once

#include <span>
#include <vector>

#include "base/index.h"
#include "geometry/point.h"

namespace bspwalk {

struct LayoutNode {
  Index parent = no_index;  ///< Earlier in the list. Only the first node has none.
  bool on_right = false;
  double width = 1;
};

/// Each node's middle and its row. The leftmost edge is at 0, and neighbours are at least `gap`
/// apart.
std::vector<Point2> lay_out_tree(std::span<const LayoutNode> nodes, double gap);

}  // namespace bspwalk
