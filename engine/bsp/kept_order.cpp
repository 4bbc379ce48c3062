#include "bsp/kept_order.h"

#include <algorithm>
#include <atomic>
#include <cstring>
#include <limits>

#include "base/error.h"

namespace bspwalk {
namespace {

/// A subtree is written afresh if a few more than one in so many of its planes were crossed, or if
/// it has been moved so often in one step. That bounds what a jump or a chain of nodes can cost.
constexpr Index nodes_worth_a_crossing = 8;
constexpr Index few_crossings = 4;
constexpr int most_moves = 8;

constexpr Index nodes_near_in_memory = 8;

std::uint64_t next_version() {
  static std::atomic<std::uint64_t> latest{0};
  return ++latest;
}

}  // namespace

KeptOrder::KeptOrder(const Tree& tree, Content& content, Direction direction, Eye eye,
                     Index most_moved)
    : tree_(tree),
      content_(content),
      direction_(direction),
      most_moved_(most_moved),
      watch_(tree, eye),
      version_(next_version()) {
  const Index size = lay_out();
  watch_.look_round();
  indices_.resize(size);
  spare_.resize(std::min(size, most_moved));
  page_versions_.resize((size + page_size - 1) / page_size);
  for (auto* tasks : {&repairs_, &next_repairs_})
    tasks->reserve(tree.nodes.size() / nodes_worth_a_crossing + few_crossings);
  unwritten_.reserve(tree.height + 2);
  rewrite(root());
}

// Returns how many indices there are.
Index KeptOrder::lay_out() {
  struct Extent {
    Index end_node;
    Index size;
  };
  // From the last node to the first, a node's subtrees are the latest to have been finished.
  std::vector<Extent> finished;
  const auto take = [&](Index child, Index end_if_empty) {
    if (child == no_index) return Extent{end_if_empty, 0};
    const Extent subtree = finished.back();
    finished.pop_back();
    return subtree;
  };
  layout_.resize(tree_.nodes.size());
  std::uint64_t total = 0;
  for (Index i = count_of(tree_.nodes); i-- > 0;) {
    const Node& node = tree_.nodes[i];
    const std::uint64_t before = total;
    bool is_alike =
        node.first_flipped == node.first_fragment || node.first_flipped == node.end_fragment;
    for (Index fragment = node.first_fragment; fragment < node.end_fragment; ++fragment) {
      total += content_.size_of(fragment);
      is_alike = is_alike && !content_.is_one_sided(fragment);
    }
    if (total > std::numeric_limits<std::int32_t>::max())
      throw LimitError("there are too many triangles for one index buffer");
    const auto own = static_cast<Index>(total - before);
    const Extent front = take(node.front, i + 1);
    const Extent back = take(node.back, front.end_node);
    layout_[i] = {front.end_node, front.size, own, is_alike};
    if (is_alike && back.end_node == i + 1) watch_.ignore(i);
    finished.push_back({back.end_node, front.size + own + back.size});
  }
  return static_cast<Index>(total);
}

// A level of the tree at a time, so that memory can be fetched for many nodes at once.
void KeptOrder::move_to(Eye eye) {
  const std::span<const Index> crossed = watch_.move_to(eye);
  if (crossed.empty()) return;
  version_ = next_version();
  for (repairs_.assign(1, {root(), crossed, 0}); !repairs_.empty(); repairs_.swap(next_repairs_)) {
    next_repairs_.clear();
    for (std::size_t i = 0; i < repairs_.size(); ++i) {
      const Repair& soon = repairs_[std::min(i + 12, repairs_.size() - 1)];
      prefetch(soon.branch);
      if (soon.crossed.front() == soon.branch.node) {
        __builtin_prefetch(indices_.data() + soon.branch.range.first, 1);
        __builtin_prefetch(indices_.data() + soon.branch.range.end(), 1);
      }
      for (Repair task = repairs_[i]; repair(task);) {
      }
    }
  }
}

// Returns whether `task` is now that of a child, which is near enough in memory to go on with.
bool KeptOrder::repair(Repair& task) {
  auto [branch, crossed, moves] = task;
  const Index nodes = branch.end_node - branch.node;
  if (crossed.size() > nodes / nodes_worth_a_crossing + few_crossings || moves == most_moves) {
    rewrite(branch);
    return false;
  }
  const Fork parts = fork(branch);
  const Layout layout = layout_[branch.node];
  if (crossed.front() == branch.node) {
    crossed = crossed.subspan(1);
    if (is_sorted(branch) && parts.own.count < branch.range.count) {
      exchange(parts);
      mark_changed(branch.range);
      ++moves;
    }
    if (!layout.is_alike) {
      write_own(branch.node, parts.own);
      mark_changed(parts.own);
    }
  }
  if (crossed.empty()) return false;
  const bool front_first = paints_front_first(branch.node);
  const Branch& front = front_first ? parts.before : parts.after;
  const Branch& back = front_first ? parts.after : parts.before;
  const bool all_in_front = crossed.back() < layout.end_of_front;
  if (all_in_front || crossed.front() >= layout.end_of_front) {
    task = {all_in_front ? front : back, crossed, moves};
    if (task.branch.node - branch.node <= nodes_near_in_memory) return true;
    next_repairs_.push_back(task);
    return false;
  }
  const auto middle = std::ranges::lower_bound(crossed, layout.end_of_front);
  next_repairs_.push_back({front, {crossed.begin(), middle}, moves});
  next_repairs_.push_back({back, {middle, crossed.end()}, moves});
  return false;
}

// In the order of the nodes, so that the tree is read straight through.
void KeptOrder::rewrite(Branch whole) {
  mark_changed(whole.range);
  if (!whole.empty()) unwritten_.push_back(whole);
  while (!unwritten_.empty()) {
    const Branch branch = unwritten_.back();
    unwritten_.pop_back();
    auto [sooner, own, later] = fork(branch);
    write_own(branch.node, own);
    if (!paints_front_first(branch.node)) std::swap(sooner, later);
    if (!later.empty()) unwritten_.push_back(later);
    if (!sooner.empty()) unwritten_.push_back(sooner);
  }
}

void KeptOrder::write_own(Index node, Range own) {
  Index* out = indices_.data() + own.first;
  for_each_fragment(
      tree_.nodes[node], eye_in_front(node), direction_,
      [&](Index fragment, bool faces_eye) { out = content_.write(fragment, faces_eye, out); });
}

// The subtrees are where each other's range starts or ends, with the node's own indices between.
void KeptOrder::exchange(const Fork& wanted) {
  const auto move = [](Index* to, const Index* from, Index count) {
    if (count > 0) std::memmove(to, from, count * sizeof(Index));
  };
  const Index before = wanted.before.range.count;
  const Index own = wanted.own.count;
  const Index after = wanted.after.range.count;
  Index* const begin = indices_.data() + wanted.before.range.first;
  Index* const spare = spare_.data();
  if (after < before) {
    move(spare, begin, after + own);
    move(begin, begin + after + own, before);
    move(begin + before, spare + after, own);
    move(begin + before + own, spare, after);
  } else {
    move(spare, begin + after, own + before);
    move(begin + before + own, begin, after);
    move(begin + before, spare, own);
    move(begin, spare + own, before);
  }
}

void KeptOrder::mark_changed(Range range) {
  if (range.count == 0) return;
  std::fill(page_versions_.begin() + range.first / page_size,
            page_versions_.begin() + (range.end() - 1) / page_size + 1, version_);
}

}  // namespace bspwalk
