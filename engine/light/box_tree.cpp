#include "light/box_tree.h"

#include <algorithm>
#include <limits>

namespace bspwalk::light {
namespace {

/// A subtree, or else a run of the fragments of one plane.
struct Branch {
  CompactBox bounds;
  Index node = no_index;
  Index begin = 0;
  Index end = 0;

  bool is_single() const { return end == begin + 1; }
  float surface() const {
    const glm::vec3 size = bounds.size();
    return size.x * size.y + size.y * size.z + size.z * size.x;
  }
};

class Brancher {
 public:
  explicit Brancher(const Tree& tree)
      : tree_(tree), fragments_(indices_below(count_of(tree.mesh.polygons))) {
    boxes_.reserve(fragments_.size());
    for (const Index fragment : fragments_)
      boxes_.push_back(compact(bounds_of(tree.mesh, fragment)));
  }

  /// Opens `whole`, and then the largest of its parts, for as long as a node has room.
  void spread(const Branch& whole, std::vector<Branch>& parts) {
    parts = {whole};
    while (true) {
      auto largest = parts.end();
      for (auto part = parts.begin(); part != parts.end(); ++part) {
        if (part->is_single() || parts.size() - 1 + count_parts(*part) > BoxTree::width) continue;
        if (largest == parts.end() || part->surface() > largest->surface()) largest = part;
      }
      if (largest == parts.end()) return;
      const Branch opened = *largest;
      parts.erase(largest);
      open(opened, parts);
    }
  }

  /// A subtree of one node is just its fragments.
  Branch subtree(Index index) const {
    const Node& node = tree_.nodes[index];
    if (node.front != no_index || node.back != no_index || node.is_dividing_plane())
      return {node.bounds, index};
    return run(node.first_fragment, node.end_fragment);
  }

  Index fragment_of(const Branch& single) const { return fragments_[single.begin]; }

 private:
  Branch run(Index begin, Index end) const {
    Branch branch{.begin = begin, .end = end};
    for (Index i = begin; i < end; ++i) branch.bounds.add(boxes_[fragments_[i]]);
    return branch;
  }

  int count_parts(const Branch& branch) const {
    if (branch.node == no_index) return 2;
    const Node& node = tree_.nodes[branch.node];
    return (node.front != no_index) + (node.back != no_index) + !node.is_dividing_plane();
  }

  void open(const Branch& branch, std::vector<Branch>& parts) {
    if (branch.node != no_index) {
      const Node& node = tree_.nodes[branch.node];
      for (const Index child : {node.front, node.back}) {
        if (child != no_index) parts.push_back(subtree(child));
      }
      if (!node.is_dividing_plane()) parts.push_back(run(node.first_fragment, node.end_fragment));
      return;
    }
    const int axis = longest_axis(branch.bounds.size());
    const Index middle = (branch.begin + branch.end) / 2;
    const auto first = fragments_.begin();
    std::ranges::nth_element(first + branch.begin, first + middle, first + branch.end, {},
                             [&](Index fragment) { return boxes_[fragment].centre()[axis]; });
    parts.push_back(run(branch.begin, middle));
    parts.push_back(run(middle, branch.end));
  }

  const Tree& tree_;
  std::vector<Index> fragments_;  ///< What a run counts in.
  std::vector<CompactBox> boxes_;
};

}  // namespace

BoxTree::BoxTree(const Tree& tree) {
  Node unused{};
  for (int side = 0; side < 6; ++side) {
    unused.sides[side].fill((side < 3 ? 1.0F : -1.0F) * std::numeric_limits<float>::infinity());
  }
  nodes.push_back(unused);
  if (tree.nodes.empty()) return;

  // For the rounding of a ray's origin to floats.
  const CompactBox& all = tree.nodes[0].bounds;
  const float reach = glm::length(glm::max(glm::abs(all.low), glm::abs(all.high)));
  const auto margin = static_cast<float>(4e-7 * reach + tree.tolerance);
  struct Waiting {
    Branch branch;
    Index node, depth;
  };
  Brancher brancher(tree);
  std::vector<Waiting> stack{{brancher.subtree(0), 0, 1}};
  std::vector<Branch> parts;
  while (!stack.empty()) {
    const Waiting next = stack.back();
    stack.pop_back();
    height = std::max(height, next.depth);
    brancher.spread(next.branch, parts);
    Node node = unused;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      const CompactBox box = parts[i].bounds.grown(margin);
      for (int axis = 0; axis < 3; ++axis) {
        node.sides[axis][i] = box.low[axis];
        node.sides[axis + 3][i] = box.high[axis];
      }
      if (parts[i].is_single()) {
        node.children[i] = brancher.fragment_of(parts[i]) | is_fragment;
      } else {
        node.children[i] = count_of(nodes);
        stack.push_back({parts[i], count_of(nodes), next.depth + 1});
        nodes.push_back(unused);
      }
    }
    nodes[next.node] = node;
  }
}

}  // namespace bspwalk::light
