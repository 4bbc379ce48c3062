#include "bsp/tree_index.h"

#include <algorithm>

namespace bspwalk {

TreeIndex::TreeIndex(const Tree& tree)
    : tree_(&tree), parents_(tree.nodes.size(), no_index), sizes_(tree.nodes.size(), 1) {
  // Children come after their parent.
  for (Index node = count_of(tree.nodes); node-- > 0;) {
    for (const Index child : {tree.nodes[node].front, tree.nodes[node].back}) {
      if (child != no_index) parents_[child] = node;
      sizes_[node] += size(child);
    }
  }
}

Index TreeIndex::node_of(Index fragment) const {
  const auto& nodes = tree_->nodes;
  return std::ranges::upper_bound(nodes, fragment, {}, &Node::end_fragment) - nodes.begin();
}

std::vector<Plane> TreeIndex::cell_of(Index node) const {
  std::vector<Plane> cell;
  for (; node != 0; node = parent(node)) {
    const Node& above = tree_->nodes[parent(node)];
    cell.push_back(above.front == node ? above.plane : above.plane.flipped());
  }
  std::ranges::reverse(cell);
  return cell;
}

std::vector<Index> TreeIndex::path_to(Eye eye) const {
  std::vector<Index> path;
  for (Index next = 0; next != no_index;) {
    const Node& node = tree_->nodes[path.emplace_back(next)];
    next = eye.in_front_of(node.plane) ? node.front : node.back;
  }
  return path;
}

std::vector<Index> TreeIndex::neighbourhood(Index focus, Index most, Index rows) const {
  struct Spot {
    Index node;
    Index row;
  };
  const Index most_above = std::min<Index>(2, (std::min(most, rows) - 1) / 2);
  std::vector<Spot> spots{{focus, 0}};
  // Near the leaves there is little below, so more of what is above is shown.
  const auto has_room_for = [&](Index above) {
    return size(above) <= most && spots.size() + size(focus) <= rows;
  };
  while (spots.front().node != 0 &&
         (spots.size() <= most_above || has_room_for(parent(spots.front().node)))) {
    for (Spot& spot : spots) ++spot.row;
    spots.insert(spots.begin(), {parent(spots.front().node), 0});
  }
  // Breadth first, from the line that leads down to the focus.
  for (std::size_t i = 0; i < spots.size(); ++i) {
    const auto [node, row] = spots[i];
    for (const Index child : {tree_->nodes[node].back, tree_->nodes[node].front}) {
      if (child != no_index && !holds(child, focus) && spots.size() < most && row + 1 < rows) {
        spots.push_back({child, row + 1});
      }
    }
  }
  std::vector<Index> nodes(spots.size());
  std::ranges::transform(spots, nodes.begin(), &Spot::node);
  return nodes;
}

}  // namespace bspwalk
