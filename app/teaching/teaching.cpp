#include "teaching/teaching.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lessons/guide.h"
#include "viewer/workspace.h"

namespace bspwalk {
namespace {

/// Playing takes about this long over a frame, but never dawdles over one step.
constexpr double seconds_a_frame = 15;
constexpr double least_steps_a_second = 1.25;

}  // namespace

void Teaching::open(Tool tool) {
  if (tool != Tool::none && workspace_.editor.is_open()) workspace_.editor.close();
  tool_ = tool;
  scrubber.playing = false;
  if (build_steps_) build_steps_->playing = false;
  if (tool == Tool::frozen_eye && !frozen_eye.view) freeze();
  if (tool == Tool::none || tool == Tool::side_by_side || tool == Tool::stepper) thaw();
}

bool Teaching::is_in_session() const {
  return tool_ != Tool::none || workspace_.guide().place() || workspace_.editor.is_open();
}

void Teaching::forget_model(bool same_scene) {
  tree_index_.reset();
  followed_eye_.reset();
  build_steps_.reset();
  painted_.reset();
  selected_node = 0;
  scrubber.count = no_index;
  scrubber.playing = false;
  if (!same_scene) frozen_eye.view.reset();
}

void Teaching::step(int steps) {
  if (tool_ == Tool::scrubber) scrubber.step(steps);
  if (tool_ != Tool::stepper) return;
  try {
    for (int i = 0; i < steps; ++i) build_steps().forward();
    for (int i = 0; i > steps; --i) build_steps().back();
  } catch (const LimitError& error) {
    workspace_.notices.error = error.what();
    build_steps_.reset();
  }
}

void Teaching::play_or_pause() {
  owed_steps_ = 0;
  if (tool_ == Tool::scrubber) {
    scrubber.playing = !scrubber.playing;
    if (scrubber.playing && scrubber.painted() == scrubber.total) scrubber.count = 0;
  } else if (tool_ == Tool::stepper) {
    BuildSteps& steps = build_steps();
    if (steps.phase() == BuildSteps::Phase::done) steps.go_to(0);
    steps.playing = !steps.playing;
  }
}

bool Teaching::is_playing() const {
  return scrubber.playing || (build_steps_ && build_steps_->playing);
}

void Teaching::advance(double seconds) {
  if (!is_playing()) return;
  const double pace = scrubber.playing ? scrubber.total / seconds_a_frame : 0;
  owed_steps_ += seconds * std::max(pace, least_steps_a_second);
  const double whole = std::floor(owed_steps_);
  owed_steps_ -= whole;
  if (whole == 0) return;
  step(static_cast<int>(whole));
  if (scrubber.count >= scrubber.total) scrubber.playing = false;
}

Frustum Teaching::eye_frustum() const {
  return frustum_of(frozen_eye.view.value_or(workspace_.view()), workspace_.surroundings().world,
                    workspace_.model().scene->bounds, resolution());
}

double Teaching::frozen_reach() const {
  const View& view = *frozen_eye.view;
  return std::max(glm::distance(view.position, view.focal_point),
                  0.15 * workspace_.model().scene->bounds.diagonal());
}

void Teaching::freeze() {
  thaw();
  frozen_eye.view = workspace_.view();
  Settings settings = workspace_.settings();
  navigation_before_freezing_ = std::exchange(settings.navigation, Navigation::orbit);
  workspace_.change(settings);

  const Frustum eye = eye_frustum();
  const double reach = frozen_reach();
  const Point middle = frozen_eye.view->position + 0.7 * reach * eye.forward;
  const Vector aside = eye.right + 0.6 * workspace_.surroundings().world.up() - 0.6 * eye.forward;
  workspace_.set_view({middle + 1.4 * reach * glm::normalize(aside), middle});
}

void Teaching::thaw() {
  const std::optional<View> view = std::exchange(frozen_eye.view, std::nullopt);
  if (!view) return;
  workspace_.set_view(*view);
  Settings settings = workspace_.settings();
  settings.navigation = navigation_before_freezing_;
  workspace_.change(settings);
}

const TreeIndex& Teaching::tree_index() {
  return tree_index_ ? *tree_index_ : tree_index_.emplace(workspace_.model().tree);
}

void Teaching::follow_eye() {
  const Order order = workspace_.settings().draw.order;
  const bool near_first = order == Order::front_to_back || order == Order::reversed;
  const std::pair eye(eye_frustum(),
                      near_first ? Direction::front_to_back : Direction::back_to_front);
  if (std::exchange(followed_eye_, eye) == eye) return;
  eye_path_ = tree_index().path_to(eye.first.eye());
  visiting_order_ = tree_index().visiting_order(eye.first.eye(), eye.second);
}

const std::vector<Index>& Teaching::eye_path() {
  follow_eye();
  return eye_path_;
}

const std::vector<Index>& Teaching::visiting_order() {
  follow_eye();
  return visiting_order_;
}

BuildSteps& Teaching::build_steps() {
  return build_steps_ ? *build_steps_ : build_steps_.emplace(workspace_.model());
}

void Teaching::click(Point2 place) {
  const std::optional<Pick> pick = workspace_.picker().surface_at(place);
  if (!pick) return;
  if (tool_ == Tool::tree) selected_node = tree_index().node_of(pick->hit.fragment);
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
