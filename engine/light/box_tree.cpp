#include "light/box_tree.h"

#include <algorithm>
#include <limits>

#include "base/memory.h"
#include "base/threads.h"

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
    resize_populated(boxes_, fragments_.size());
    parallel_each(count_of(boxes_), 4096,
                  [&](Index i) { boxes_[i] = compact(bounds_of(tree.mesh, i)); });
  }

  /// Opens `whole`, and then the largest of its parts, for as long as a node has room. Branches
  /// that are apart may be opened at once.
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

BoxTree::Node unused_node() {
  BoxTree::Node unused{};
  for (int side = 0; side < 6; ++side) {
    unused.sides[side].fill((side < 3 ? 1.0F : -1.0F) * std::numeric_limits<float>::infinity());
  }
  return unused;
}

/// Makes the node of `whole`, and adds the branches that need nodes of their own to `below`. Its
/// children count from the start of that.
BoxTree::Node node_of(Brancher& brancher, const Branch& whole, float margin,
                      std::vector<Branch>& parts, std::vector<Branch>& below) {
  brancher.spread(whole, parts);
  BoxTree::Node node = unused_node();
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const CompactBox box = parts[i].bounds.grown(margin);
    for (int axis = 0; axis < 3; ++axis) {
      node.sides[axis][i] = box.low[axis];
      node.sides[axis + 3][i] = box.high[axis];
    }
    if (parts[i].is_single()) {
      node.children[i] = brancher.fragment_of(parts[i]) | BoxTree::is_fragment;
    } else {
      node.children[i] = count_of(below);
      below.push_back(parts[i]);
    }
  }
  return node;
}

}  // namespace

// A level at a time, and each level in runs that are made in parallel.
BoxTree::BoxTree(const Tree& tree) {
  if (tree.nodes.empty()) {
    nodes.push_back(unused_node());
    return;
  }
  // For the rounding of a ray's origin to floats.
  const CompactBox& all = tree.nodes[0].bounds;
  const float reach = glm::length(glm::max(glm::abs(all.low), glm::abs(all.high)));
  const auto margin = static_cast<float>(4e-7 * reach + tree.tolerance);
  constexpr std::size_t run = 256;
  Brancher brancher(tree);
  nodes.reserve(tree.mesh.polygons.size() / 3);  // Most trees need a little less.
  std::vector<Branch> level{brancher.subtree(0)};
  for (height = 0; !level.empty(); ++height) {
    const std::size_t first = nodes.size();
    nodes.resize(first + level.size());
    std::vector<std::vector<Branch>> below((level.size() + run - 1) / run);
    parallel_each(below.size(), 1, [&](std::size_t at) {
      std::vector<Branch> parts;
      for (std::size_t i = at * run; i < std::min((at + 1) * run, level.size()); ++i) {
        nodes[first + i] = node_of(brancher, level[i], margin, parts, below[at]);
      }
    });
    level.clear();
    for (std::size_t at = 0; at < below.size(); ++at) {
      const Index start = count_of(nodes) + count_of(level);
      for (std::size_t i = first + at * run; i < std::min(first + (at + 1) * run, nodes.size());
           ++i) {
        for (Index& child : nodes[i].children) child += child & is_fragment ? 0 : start;
      }
      level.insert(level.end(), below[at].begin(), below[at].end());
    }
  }
}

}  // namespace bspwalk::light
