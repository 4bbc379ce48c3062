#include "teach/lessons/guide.h"

#include <utility>

#include "catalogue.h"
#include "teach/lessons/framing.h"
#include "teach/lessons/hand_out.h"

namespace bspwalk {
namespace {

Settings settings_of(const Setup& setup) {
  return {.build = {.splitter = setup.splitter},
          .draw = {setup.order, setup.cull, /*occlusion=*/false},
          .look = {.shading = setup.shading,
                   .split_edges = setup.split_edges,
                   .shadows = setup.sun.has_value(),
                   .ambient_occlusion = false},
          .renderer = setup.renderer,
          .navigation = Navigation::orbit,
          .sun = {setup.sun},
          .ground = false};
}

}  // namespace

void Guide::forward() {
  if (const auto next = wanted_.value_or(*place_).next()) go_to(*next);
}

void Guide::back() {
  if (const auto previous = wanted_.value_or(*place_).previous()) go_to(*previous);
}

Exhibit Guide::exhibit() const {
  return {session_.model(), session_.frustum(session_.view()), tools_.painter(), tools_, editor_};
}

bool Guide::is_as_staged() const {
  const Setup& setup = place_->get().setup;
  if (setup.plan) return editor_.is_open();
  const Settings& settings = session_.settings();
  if (session_.shared_model() != staged_->model || settings.draw != staged_->settings.draw ||
      settings.look != staged_->settings.look || settings.sun != staged_->settings.sun ||
      tools_.tool() != setup.tool) {
    return false;
  }
  if (setup.tool == Tool::side_by_side) return tools_.side_by_side.orders == setup.pair;
  if (setup.tool == Tool::stepper) {
    const BuildSteps& steps = tools_.build_steps();
    return !steps.is_overruled() && std::pair(steps.node(), steps.phase()) == staged_build_;
  }
  if (setup.tool != Tool::traversal) return true;
  return tools_.mode() == setup.mode &&
         (setup.mode != TraversalMode::sides || tools_.present_node() == 0);
}

bool Guide::update() {
  if (wanted_) {
    if (editor_.question() != PlanEditor::Question::none) return false;
    stage_wanted();
    return true;
  }
  if (!place_) return false;
  const Loader& loader = session_.loader();
  if (!loader.is(Loader::Task::opening)) return update_words();
  // Opening another model ends the lesson.
  const std::string source = loader.source();
  const std::vector<std::string> other_files = loader.other_files();
  close();
  session_.open(source, other_files);
  return true;
}

void Guide::stage_wanted() {
  const Setup& setup = wanted_->get().setup;
  if (!place_ && !has_asked_) {
    session_.cancel_loading();
    tools_.open(Tool::none);
    before_ = session_.snapshot();
    if (editor_.is_open() || editor_.has_lent_walls()) before_->model.reset();
  }
  if (setup.plan && !load_plan(setup)) return;
  tools_.open(Tool::none);
  quiz_.close();
  setup.plan ? stage_plan(setup) : stage_scene(setup);
  if (setup.exercise) quiz_.open(*setup.exercise, setup.seed);
  place_ = std::exchange(wanted_, std::nullopt);
  staged_ = session_.snapshot();
  told_at_.reset();
}

bool Guide::load_plan(const Setup& setup) {
  if (!std::exchange(has_asked_, false)) {
    editor_.load_example(setup.plan);
    has_asked_ = editor_.question() != PlanEditor::Question::none;
    return !has_asked_;
  }
  if (editor_.document().has_unsaved_work()) wanted_.reset();
  return wanted_.has_value();
}

void Guide::stage_plan(const Setup& setup) {
  editor_.document().reorder(setup.segment_order);
  editor_.show_maximum = setup.maximum_tessellation;
  editor_.update();
  Settings settings = settings_of(setup);
  settings.build = session_.settings().build;
  settings.navigation.reset();
  session_.change(settings);
}

// The lessons' scenes are small enough to build between two frames.
void Guide::stage_scene(const Setup& setup) {
  put_tools_away();
  const Settings settings = settings_of(setup);
  Progress progress;
  const Model loaded = load_model(std::string(generated_prefix) + setup.scene, progress);
  session_.show(std::make_shared<const Model>(build_model(loaded, settings.build, progress)),
                settings);
  tools_.scrubber = {};
  tools_.set_mode(setup.mode);
  tools_.go_to_painted(setup.painted);
  tools_.side_by_side = {.orders = setup.pair, .marks_wrong = setup.marks_wrong};
  tools_.frozen_eye = {};
  tools_.open(setup.tool);
  if (setup.tool == Tool::stepper) {
    tools_.step(setup.build_steps);
    staged_build_ = {tools_.build_steps().node(), tools_.build_steps().phase()};
  }
  if (setup.toward_eye) {
    View view = tools_.frozen_eye.view.value_or(session_.view());
    const double distance = glm::distance(view.position, view.focal_point);
    view.position = view.focal_point + distance * glm::normalize(*setup.toward_eye);
    view.orthographic = setup.orthographic;
    session_.set_view(view);
  }
  fill_picture(session_, tools_);
}

void Guide::put_tools_away() {
  tools_.open(Tool::none);
  editor_.close();
  quiz_.close();
}

void Guide::close() {
  wanted_.reset();
  has_asked_ = false;
  if (!std::exchange(place_, std::nullopt)) return;
  put_tools_away();
  tools_.set_mode(TraversalMode::recursion);
  const Snapshot before = *std::exchange(before_, std::nullopt);
  staged_.reset();
  words_.clear();
  if (before.model) {
    session_.restore(before);
  } else {
    session_.change(before.settings);
    session_.open("");
  }
}

// The framing follows the picture's size until the user moves the camera.
bool Guide::update_words() {
  const glm::ivec2 size = session_.viewport.size();
  const bool is_resized = told_at_ != size;
  if (is_resized && !place_->get().setup.plan && session_.snapshot() == staged_ &&
      tools_.tool() == place_->get().setup.tool) {
    fill_picture(session_, tools_);
    staged_ = session_.snapshot();
  }
  if (told_at_ && !is_as_staged()) return std::exchange(told_at_, size) != size;
  const bool has_painted = !quiz_.is_open() && tools_.paint();
  const std::string before = std::exchange(words_, place_->get().words(exhibit()));
  if (!std::exchange(told_at_, size) && transcript) {
    transcript(hand_out_page(*place_, words_, exhibit()));
  }
  return is_resized || has_painted || words_ != before;
}

}  // namespace bspwalk
