#include "visibility/traversal_steps.h"

namespace bspwalk {

void StepRecorder::enter(Index node, Fate fate) {
  steps_.push_back({.kind = TraversalStep::Kind::call, .node = node});
  const bool goes_on = fate == Fate::painted;
  if (goes_on) open_tests_.push_back(steps_.size());
  steps_.push_back({.kind = goes_on ? TraversalStep::Kind::test : TraversalStep::Kind::return_,
                    .fate = fate,
                    .node = node});
}

void StepRecorder::visit(Index node, bool eye_in_front) {
  return_to(node);
  steps_[open_tests_.back()].eye_in_front = eye_in_front;
}

void StepRecorder::offer(Index fragment, Fate fate) {
  const Index node = steps_[open_tests_.back()].node;
  steps_.push_back(
      {.kind = TraversalStep::Kind::draw, .fate = fate, .node = node, .fragment = fragment});
}

void StepRecorder::return_to(Index node) {
  for (; !open_tests_.empty(); open_tests_.pop_back()) {
    const Index innermost = steps_[open_tests_.back()].node;
    if (innermost == node) return;
    steps_.push_back({.kind = TraversalStep::Kind::return_, .node = innermost});
  }
}

}  // namespace bspwalk
