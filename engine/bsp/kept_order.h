#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "bsp/plane_watch.h"
#include "bsp/traverse.h"

namespace bspwalk {

/// A sorted index buffer that lasts from frame to frame. Its order is always Traversal's.
///
/// A subtree's indices are together and their number is fixed. So where the eye crosses a node's
/// plane, its children's indices change places, and nothing else does.
class KeptOrder {
 public:
  /// What each fragment puts in the buffer.
  class Content {
   public:
    virtual Index size_of(Index fragment) const = 0;
    /// Returns the end of the `size_of(fragment)` indices that it wrote.
    virtual Index* write(Index fragment, bool faces_eye, Index* out) = 0;
    /// Whether what it writes depends on `faces_eye`.
    virtual bool is_one_sided(Index fragment) const = 0;

   protected:
    ~Content() = default;
  };

  struct Range {
    Index first = 0;
    Index count = 0;
    Index end() const { return first + count; }
  };
  /// A subtree, and where it is in the buffer.
  struct Branch {
    Index node;
    Index end_node;
    Range range;
    bool empty() const { return node == end_node; }
  };
  /// A node's own indices, and the subtrees that are painted before and after them.
  struct Fork {
    Branch before;
    Range own;
    Branch after;
  };

  /// The children of a subtree with more than `most_moved` indices stay where they are, so only
  /// `fork` gives their order. The tree and the content must outlive it. Throws LimitError if the
  /// indices are too many to count.
  KeptOrder(const Tree& tree, Content& content, Direction direction, Eye eye,
            Index most_moved = no_index);

  /// It does not allocate.
  void move_to(Eye eye);

  std::span<const Index> indices() const { return indices_; }
  Branch root() const { return {0, count_of(tree_.nodes), {0, count_of(indices_)}}; }
  Fork fork(Branch branch) const;
  /// Whether its range is in the order of painting.
  bool is_sorted(Branch branch) const { return branch.range.count <= most_moved_; }
  /// It may be out of date for a leaf that is the same from both sides.
  bool eye_in_front(Index node) const { return watch_.eye_in_front(node); }

  /// Starts to fetch what `fork` will read.
  void prefetch(Branch branch) const {
    __builtin_prefetch(layout_.data() + branch.node);
    watch_.prefetch(branch.node);
  }

  /// Rises when the buffer changes. It is never 0, nor lower than an earlier KeptOrder's.
  std::uint64_t version() const { return version_; }
  /// The version in which each page of so many indices last changed.
  std::span<const std::uint64_t> page_versions() const { return page_versions_; }
  static constexpr Index page_size = 256;

 private:
  struct Layout {
    Index end_of_front;  ///< The node after its front subtree.
    Index front_size;    ///< That subtree's indices.
    Index own_size : 31;
    Index is_alike : 1;  ///< Its own are the same from both sides.
  };
  struct Repair {
    Branch branch;
    std::span<const Index> crossed;  ///< Those of its nodes.
    int moves;                       ///< How often its ancestors have moved it.
  };

  bool paints_front_first(Index node) const {
    return eye_in_front(node) == (direction_ == Direction::front_to_back);
  }
  Index lay_out();
  bool repair(Repair& task);
  void rewrite(Branch whole);
  void write_own(Index node, Range own);
  void exchange(const Fork& wanted);
  void mark_changed(Range range);

  const Tree& tree_;
  Content& content_;
  Direction direction_;
  Index most_moved_;
  PlaneWatch watch_;
  std::vector<Layout> layout_;
  std::vector<Index> indices_;
  std::vector<Index> spare_;
  std::vector<Repair> repairs_;
  std::vector<Repair> next_repairs_;
  std::vector<Branch> unwritten_;
  std::uint64_t version_;
  std::vector<std::uint64_t> page_versions_;
};

inline KeptOrder::Fork KeptOrder::fork(Branch branch) const {
  const Layout layout = layout_[branch.node];
  const auto [first, count] = branch.range;
  const Index own_size = layout.own_size;
  Branch front{branch.node + 1, layout.end_of_front, {first, layout.front_size}};
  Branch back{layout.end_of_front, branch.end_node, {first, count - layout.front_size - own_size}};
  const bool front_first = paints_front_first(branch.node);
  const bool front_leads = front_first || !is_sorted(branch);
  const Range own{(front_leads ? front : back).range.end(), own_size};
  (front_leads ? back : front).range.first = own.end();
  return front_first ? Fork{front, own, back} : Fork{back, own, front};
}

}  // namespace bspwalk
