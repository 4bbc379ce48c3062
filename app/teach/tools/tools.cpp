#include "teach/tools/tools.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "bsp/dot.h"
#include "session/saving.h"

namespace bspwalk {
namespace {

/// Playing takes about this long over a frame, but never dawdles over one step.
constexpr double seconds_a_frame = 15;
constexpr double least_steps_a_second = 1.25;

}  // namespace

Tools::Tools(Session& session, Canvas& canvas) : session_(session), canvas_(canvas) {
  session.watch([this](const LoadedModel& loaded) { forget_model(!loaded.first_view); });
}

void Tools::open(Tool tool) {
  painted_.reset();
  tool_ = tool;
  scrubber.playing = false;
  if (build_steps_) build_steps_->playing = false;
  if (tool == Tool::frozen_eye && !frozen_eye.view) freeze();
  if (tool == Tool::none || tool == Tool::side_by_side || tool == Tool::stepper) thaw();
}

void Tools::forget_model(bool same_scene) {
  tree_index_.reset();
  followed_eye_.reset();
  build_steps_.reset();
  painted_.reset();
  selected_node = 0;
  scrubber.count = no_index;
  scrubber.playing = false;
  if (!same_scene) frozen_eye.view.reset();
}

void Tools::step(int steps) {
  if (tool_ == Tool::scrubber) scrubber.step(steps);
  if (tool_ != Tool::stepper) return;
  try {
    for (int i = 0; i < steps; ++i) build_steps().forward();
    for (int i = 0; i > steps; --i) build_steps().back();
  } catch (const LimitError& error) {
    session_.notices.error = error.what();
    build_steps_.reset();
  }
}

void Tools::play_or_pause() {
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

bool Tools::is_playing() const {
  return scrubber.playing || (build_steps_ && build_steps_->playing);
}

void Tools::advance(double seconds) {
  if (!is_playing()) return;
  const double pace = scrubber.playing ? scrubber.total / seconds_a_frame : 0;
  owed_steps_ += seconds * std::max(pace, least_steps_a_second);
  const double whole = std::floor(owed_steps_);
  owed_steps_ -= whole;
  if (whole == 0) return;
  step(static_cast<int>(whole));
  if (scrubber.count >= scrubber.total) scrubber.playing = false;
}

Frustum Tools::eye_frustum() const {
  return session_.frustum(frozen_eye.view.value_or(session_.view()));
}

double Tools::frozen_reach() const {
  const View& view = *frozen_eye.view;
  return std::max(glm::distance(view.position, view.focal_point),
                  0.15 * model().scene->bounds.diagonal());
}

void Tools::freeze() {
  thaw();
  frozen_eye.view = session_.view();
  navigation_before_freezing_ = session_.settings().navigation;
  session_.navigate(Navigation::orbit);

  const Frustum eye = eye_frustum();
  const double reach = frozen_reach();
  const Point middle = frozen_eye.view->position + 0.7 * reach * eye.forward;
  const Vector aside = eye.right + 0.6 * session_.surroundings().world.up() - 0.6 * eye.forward;
  session_.set_view({middle + 1.4 * reach * glm::normalize(aside), middle});
}

void Tools::thaw() {
  const std::optional<View> view = std::exchange(frozen_eye.view, std::nullopt);
  if (!view) return;
  session_.set_view(*view);
  session_.edit([&](Settings& settings) { settings.navigation = navigation_before_freezing_; });
}

const TreeIndex& Tools::tree_index() {
  return tree_index_ ? *tree_index_ : tree_index_.emplace(model().tree);
}

void Tools::follow_eye() {
  const Order order = session_.settings().draw.order;
  const bool near_first = order == Order::front_to_back || order == Order::reversed;
  const std::pair eye(eye_frustum(),
                      near_first ? Direction::front_to_back : Direction::back_to_front);
  if (std::exchange(followed_eye_, eye) == eye) return;
  eye_path_ = tree_index().path_to(eye.first.eye());
  visiting_order_ = tree_index().visiting_order(eye.first.eye(), eye.second);
}

const std::vector<Index>& Tools::eye_path() {
  follow_eye();
  return eye_path_;
}

const std::vector<Index>& Tools::visiting_order() {
  follow_eye();
  return visiting_order_;
}

BuildSteps& Tools::build_steps() {
  return build_steps_ ? *build_steps_ : build_steps_.emplace(model());
}

void Tools::click(Point2 place) {
  const std::optional<Pick> pick = picker().surface_at(place);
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

void Tools::export_dot() {
  save_under_new_name(
      "dot", [&] { return format_dot(*model().scene, model().tree); }, session_.notices);
}

}  // namespace bspwalk
