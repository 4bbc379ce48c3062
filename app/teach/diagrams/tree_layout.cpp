#include "teach/diagrams/tree_layout.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace bspwalk {
namespace {

/// A subtree's left and right edge in each of its rows, measured from its root.
using Contour = std::vector<std::array<double, 2>>;

/// How far apart two subtrees' roots must be.
double separation(const Contour& left, const Contour& right, double gap) {
  double apart = 0;
  for (std::size_t row = 0; row < std::min(left.size(), right.size()); ++row) {
    apart = std::max(apart, left[row][1] - right[row][0] + gap);
  }
  return apart;
}

}  // namespace

std::vector<Point2> lay_out_tree(std::span<const LayoutNode> nodes, double gap) {
  std::vector<std::array<Contour, 2>> below(nodes.size());
  std::vector<double> spread(nodes.size());  // From a node to each of its children.
  double left_edge = 0;
  for (Index i = count_of(nodes); i-- > 0;) {
    const LayoutNode& node = nodes[i];
    // An only child still leans to its own side.
    spread[i] = std::max(separation(below[i][0], below[i][1], gap), node.width + gap) / 2;
    Contour own{{-node.width / 2, node.width / 2}};
    for (const bool right : {false, true}) {
      const double shift = right ? spread[i] : -spread[i];
      for (std::size_t row = 0; row < below[i][right].size(); ++row) {
        if (own.size() == row + 1) own.push_back({HUGE_VAL, -HUGE_VAL});
        own[row + 1] = {std::min(own[row + 1][0], below[i][right][row][0] + shift),
                        std::max(own[row + 1][1], below[i][right][row][1] + shift)};
      }
    }
    if (i == 0) left_edge = std::ranges::min(own)[0];
    if (i > 0) below[node.parent][node.on_right] = std::move(own);
  }
  std::vector<Point2> places(nodes.size(), Point2(-left_edge, 0));
  for (Index i = 1; i < count_of(nodes); ++i) {
    const Index parent = nodes[i].parent;
    places[i] = places[parent] + Point2(nodes[i].on_right ? spread[parent] : -spread[parent], 1);
  }
  return places;
}

}  // namespace bspwalk
