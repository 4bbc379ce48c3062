#include "bsp/kept_order.h"

#include <algorithm>
#include <atomic>
#include <cstring>
#include <limits>

#include "base/error.h"

namespace bspwalk {
namespace {

/// A subtree is written afresh if one in so many of its planes was crossed, or if it has been moved
/// so often in one step. That bounds what a jump or a chain of nodes can cost.
constexpr Index nodes_worth_a_crossing = 8;
constexpr int most_moves = 8;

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
  lay_out();
  const Index size = layout_.back().earlier;
  indices_.resize(size);
  spare_.resize(std::min(size, most_moved) / 2);
  page_versions_.resize((size + page_size - 1) / page_size);
  repairs_.reserve(tree.height + 2);
  unwritten_.reserve(tree.height + 2);
  rewrite(root());
}

void KeptOrder::lay_out() {
  layout_.resize(tree_.nodes.size() + 1);
  // Until a node is reached, its `end_of_front` holds the end of its whole subtree.
  layout_[0].end_of_front = count_of(tree_.nodes);
  std::uint64_t size = 0;
  for (Index i = 0; i < count_of(tree_.nodes); ++i) {
    const Node& node = tree_.nodes[i];
    if (node.back != no_index) {
      layout_[node.back].end_of_front = layout_[i].end_of_front;
      layout_[i].end_of_front = node.back;
    }
    if (node.front != no_index) layout_[i + 1].end_of_front = layout_[i].end_of_front;
    for (Index fragment = node.first_fragment; fragment < node.end_fragment; ++fragment)
      size += content_.size_of(fragment);
    layout_[i + 1].earlier = static_cast<Index>(size);
  }
  if (size > std::numeric_limits<std::int32_t>::max())
    throw LimitError("there are too many triangles for one index buffer");
}

void KeptOrder::move_to(Eye eye) {
  const std::span<const Index> crossed = watch_.move_to(eye);
  if (crossed.empty()) return;
  version_ = next_version();
  repairs_.push_back({root(), crossed, 0});
  while (!repairs_.empty()) {
    const Repair task = repairs_.back();
    repairs_.pop_back();
    repair(task);
  }
}

void KeptOrder::repair(const Repair& task) {
  auto [branch, crossed, moves] = task;
  if (nodes_worth_a_crossing * crossed.size() >= branch.end_node - branch.node ||
      moves == most_moves) {
    return rewrite(branch);
  }
  const auto [before, own, after] = fork(branch);
  if (crossed.front() == branch.node) {
    crossed = crossed.subspan(1);
    if (is_sorted(branch)) {
      exchange(range_of(branch), range_of(after).count, range_of(before).count);
      ++moves;
    }
    write_own(branch.node, own);
    mark_changed(is_sorted(branch) ? range_of(branch) : own);
  }
  const bool front_first = paints_front_first(branch.node);
  const auto in_front = static_cast<std::size_t>(
      std::ranges::lower_bound(crossed, layout_[branch.node].end_of_front) - crossed.begin());
  if (in_front < crossed.size())
    repairs_.push_back({front_first ? after : before, crossed.subspan(in_front), moves});
  if (in_front > 0)
    repairs_.push_back({front_first ? before : after, crossed.first(in_front), moves});
}

// In the order of the nodes, so that the tree is read straight through.
void KeptOrder::rewrite(Branch whole) {
  mark_changed(range_of(whole));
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

// The first `leading` and the last `trailing` indices change places. Those between them are lost.
void KeptOrder::exchange(Range range, Index leading, Index trailing) {
  const auto move = [](Index* to, const Index* from, Index count) {
    if (count > 0) std::memmove(to, from, count * sizeof(Index));
  };
  Index* const begin = indices_.data() + range.first;
  Index* const end = begin + range.count;
  if (leading < trailing) {
    move(spare_.data(), begin, leading);
    move(begin, end - trailing, trailing);
    move(end - leading, spare_.data(), leading);
  } else {
    move(spare_.data(), end - trailing, trailing);
    move(end - leading, begin, leading);
    move(begin, spare_.data(), trailing);
  }
}

void KeptOrder::mark_changed(Range range) {
  if (range.count == 0) return;
  std::fill(page_versions_.begin() + range.first / page_size,
            page_versions_.begin() + (range.end() - 1) / page_size + 1, version_);
}

}  // namespace bspwalk
