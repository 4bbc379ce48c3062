// The tools' actions for going through a frame or a build.

#include <algorithm>
#include <cmath>

#include "teach/tools/tools.h"

namespace bspwalk {
namespace {

/// Playing begins slowly enough to be read, and gathers pace until a frame would take this long.
constexpr double seconds_a_frame = 15;
constexpr double least_steps_a_second = 1.25;
constexpr double seconds_to_double = 1;

}  // namespace

TraversalMode Tools::mode() const {
  const bool has_recursion = uses_tree(session_.settings().draw.order);
  return mode_ == TraversalMode::recursion && !has_recursion ? TraversalMode::painting : mode_;
}

void Tools::set_mode(TraversalMode wanted) {
  const TraversalMode before = mode();
  selected_node_ = present_node();
  mode_ = wanted;
  seconds_played_.reset();
  painted_.reset();
  if (before == TraversalMode::recursion) {
    if (debugger.has_steps()) scrubber.count = debugger.painted();
    return;
  }
  debugger = {};  // Its steps may be those of another eye.
  followed_.reset();
  before == TraversalMode::painting ? debugger.go_to_painted(scrubber.count)
                                    : debugger.go_to_node(selected_node_);
}

void Tools::go_to_painted(Index count) {
  scrubber.count = count;
  debugger.go_to_painted(count);
}

Index Tools::present_node() const {
  if (!shows(TraversalMode::recursion) || !debugger.has_steps()) return selected_node_;
  return debugger.running() == no_index ? 0 : debugger.running();
}

void Tools::go_to_node(Index node) {
  if (tool_ == Tool::stepper) return build_steps().go_to(node);
  selected_node_ = node;
  debugger.go_to_node(node);
}

void Tools::step(int steps, Stride stride) {
  if (shows(TraversalMode::painting)) scrubber.step(steps);
  if (shows(TraversalMode::recursion) && debugger.has_steps()) {
    for (int i = 0; i < std::abs(steps); ++i) debugger.move(stride, steps > 0 ? 1 : -1);
  }
  if (tool_ != Tool::stepper) return;
  try {
    for (int i = 0; i < steps; ++i) build_steps().forward();
    for (int i = 0; i > steps; --i) build_steps().back();
  } catch (const LimitError& error) {
    session_.notices.error = error.what();
    build_steps_.reset();
    seconds_played_.reset();
  }
}

void Tools::go_to_start() {
  tool_ == Tool::stepper ? build_steps().go_to(0) : go_to_painted(0);
}

void Tools::go_to_end() {
  tool_ == Tool::stepper ? build_steps().go_to(no_index) : go_to_painted(no_index);
}

bool Tools::is_at_end() {
  if (tool_ == Tool::stepper) return build_steps().phase() == BuildSteps::Phase::done;
  if (shows(TraversalMode::painting)) return scrubber.painted() == scrubber.total;
  return !shows(TraversalMode::recursion) || debugger.position() + 1 >= debugger.size();
}

void Tools::play_or_pause() {
  if (is_playing()) return seconds_played_.reset();
  if (tool_ != Tool::stepper && (tool_ != Tool::traversal || shows(TraversalMode::sides))) return;
  if (is_at_end()) go_to_start();
  seconds_played_ = owed_steps_ = 0;
}

void Tools::advance(double seconds) {
  if (!seconds_played_) return;
  const Index steps = shows(TraversalMode::recursion) ? debugger.size() : scrubber.total;
  const double most = tool_ == Tool::stepper ? 0 : steps / seconds_a_frame;
  const double gathered = std::exp2((*seconds_played_ += seconds) / seconds_to_double - 2);
  owed_steps_ += seconds * std::max(std::min(gathered, most), least_steps_a_second);
  const double whole = std::floor(owed_steps_);
  owed_steps_ -= whole;
  if (whole == 0) return;
  step(static_cast<int>(whole));
  if (is_at_end()) seconds_played_.reset();
}

void Tools::click(Point2 place) {
  const std::optional<Pick> pick = picker().surface_at(place);
  if (!pick) return;
  if (tool_ == Tool::traversal) {
    if (mode() == TraversalMode::painting) set_mode(TraversalMode::sides);
    return go_to_node(tree_index().node_of(pick->hit.fragment));
  }
  if (tool_ != Tool::stepper) return;
  const BuildStepper::Round& round = build_steps().round();
  for (Index i = 0; i < count_of(round.candidates); ++i) {
    const Index piece = round.candidates[i].choice.piece;
    if (piece != no_index && round.pieces[piece].polygon == pick->polygon) {
      return build_steps().choose(i);
    }
  }
}

}  // namespace bspwalk
