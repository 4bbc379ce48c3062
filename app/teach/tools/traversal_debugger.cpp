#include "teach/tools/traversal_debugger.h"

#include <algorithm>

namespace bspwalk {

using enum TraversalStep::Kind;

void TraversalDebugger::take(std::span<const TraversalStep> steps, const TreeIndex& tree_index) {
  tree_index_ = &tree_index;
  steps_.assign(steps.begin(), steps.end());
  depths_.clear();
  painted_.clear();
  extents_.assign(tree_index.size(0), {});
  Index depth = 0;
  Index count = 0;
  for (Index i = 0; i < size(); ++i) {
    const TraversalStep& next = steps_[i];
    depths_.push_back(depth);
    painted_.push_back(count += next.paints() ? 1 : 0);
    Extent& extent = extents_[next.node];
    if (next.kind == call) {
      extent.call = i;
      ++depth;
    } else if (next.kind == return_) {
      extent.return_ = i;
      --depth;
    } else if (next.kind == draw) {
      extent.first_draw = std::min(extent.first_draw, i);
      extent.paints |= next.paints();
    }
  }
  if (!has_steps()) return;
  if (anchor_) {
    position_ = position_of(*anchor_);
  } else {
    go_to_painted(wanted_painted_);
  }
}

Index TraversalDebugger::position_of(const TraversalStep& wanted) const {
  Index node = wanted.node;
  while (extents_[node].call == no_index) node = tree_index_->parent(node);
  const Extent& extent = extents_[node];
  if (node != wanted.node || wanted.kind == return_) return extent.return_;
  if (wanted.kind == call) return extent.call;
  if (wanted.kind == test || extent.first_draw == no_index) return extent.call + 1;
  return std::find_if(steps_.begin() + extent.first_draw, steps_.end(),
                      [&](const TraversalStep& next) { return next.fragment == wanted.fragment; }) -
         steps_.begin();
}

void TraversalDebugger::go_to_painted(Index count) {
  anchor_.reset();
  wanted_painted_ = count;
  if (has_steps()) go_to(std::ranges::lower_bound(painted_, count) - painted_.begin());
}

void TraversalDebugger::go_to(Index position) {
  position_ = std::min(position, size() - 1);
  anchor_ = step();
}

void TraversalDebugger::go_to_node(Index node) {
  anchor_ = {.kind = test, .node = node};
  if (has_steps()) position_ = position_of(*anchor_);
}

void TraversalDebugger::move(Stride stride, int direction) {
  const Index last = direction > 0 ? size() - 1 : 0;
  const Index depth = depths_[position_];
  const auto stops_at = [&](Index next) {
    if (stride == Stride::into || depths_[next] < depth) return true;
    const bool is_same_line = step().kind == draw && steps_[next].kind == draw;
    return stride == Stride::over && depths_[next] == depth && !is_same_line;
  };
  Index next = position_;
  while (next != last && !stops_at(next += direction)) continue;
  go_to(next);
}

Index TraversalDebugger::next_cull() const {
  for (Index next = position_ + 1; next < size(); ++next) {
    if (steps_[next].fate != Fate::painted) return next;
  }
  return no_index;
}

Index TraversalDebugger::running() const {
  return step().kind == call ? tree_index_->parent(step().node) : step().node;
}

std::optional<bool> TraversalDebugger::eye_in_front(Index node) const {
  const Index called = extents_[node].call;
  if (called >= position_ || steps_[called + 1].kind != test) return std::nullopt;
  return steps_[called + 1].eye_in_front;
}

TraversalDebugger::NodeState TraversalDebugger::state_of(Index node) const {
  while (extents_[node].call == no_index) node = tree_index_->parent(node);
  const Extent& extent = extents_[node];
  if (position_ <= extent.call) return NodeState::waiting;
  if (steps_[extent.return_].fate != Fate::painted) return NodeState::culled;
  if (position_ < std::min(extent.first_draw, extent.return_)) return NodeState::open;
  return extent.paints || extent.first_draw == no_index ? NodeState::drawn : NodeState::culled;
}

}  // namespace bspwalk
