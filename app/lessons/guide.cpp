#include "lessons/guide.h"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include <cstdio>
#include <utility>

#include "catalogue.h"
#include "core/camera_flags.h"
#include "lessons/framing.h"
#include "teaching/teaching.h"
#include "viewer/event.h"
#include "viewer/workspace.h"

namespace bspwalk {
namespace {

Settings settings_of(const Setup& setup) {
  return {.build = {.splitter = setup.splitter},
          .draw = {setup.order, setup.cull, /*occlusion=*/false},
          .look = {.shading = setup.shading, .split_edges = setup.split_edges},
          .renderer = setup.renderer,
          .navigation = Navigation::orbit};
}

}  // namespace

void Guide::forward() {
  if (const auto next = wanted_.value_or(*place_).next()) go_to(*next);
}

void Guide::back() {
  if (const auto previous = wanted_.value_or(*place_).previous()) go_to(*previous);
}

bool Guide::take_key(const Event& event) {
  if (!place_ || has_asked_ || event.kind != Event::Kind::key || !event.down) return false;
  const bool onward = event.code == GLFW_KEY_RIGHT || event.code == GLFW_KEY_PAGE_DOWN;
  const bool backward = event.code == GLFW_KEY_LEFT || event.code == GLFW_KEY_PAGE_UP;
  if (onward) forward();
  if (backward) back();
  return onward || backward;
}

Guide::State Guide::present_state() const {
  const Teaching& teaching = workspace_.teaching();
  return {workspace_.snapshot(), teaching.tool(), teaching.scrubber.count};
}

bool Guide::update() {
  if (wanted_) {
    if (workspace_.editor.question() != PlanEditor::Question::none) return false;
    stage_wanted();
    return true;
  }
  if (!place_) return false;
  const Loader& loader = workspace_.loader();
  if (!loader.progress() || loader.is_rebuilding()) return update_words();
  // Opening another model ends the lesson.
  const std::string source = loader.source();
  const std::vector<std::string> other_files = loader.other_files();
  close();
  workspace_.open(source, other_files);
  return true;
}

void Guide::stage_wanted() {
  const Setup& setup = wanted_->get().setup;
  if (!place_ && !has_asked_) {
    workspace_.cancel_loading();
    workspace_.teaching().open(Tool::none);
    before_ = workspace_.snapshot();
    if (workspace_.editor.is_open()) before_->model.reset();
  }
  if (setup.plan && !load_plan(setup)) return;
  workspace_.teaching().open(Tool::none);
  workspace_.shown.drawing = false;
  setup.plan ? stage_plan(setup) : stage_scene(setup);
  place_ = std::exchange(wanted_, std::nullopt);
  staged_ = present_state();
  told_at_.reset();
}

bool Guide::load_plan(const Setup& setup) {
  PlanEditor& editor = workspace_.editor;
  if (!std::exchange(has_asked_, false)) {
    editor.load_example(setup.plan);
    has_asked_ = editor.question() != PlanEditor::Question::none;
    return !has_asked_;
  }
  if (editor.document().has_unsaved_work()) wanted_.reset();
  return wanted_.has_value();
}

void Guide::stage_plan(const Setup& setup) {
  PlanEditor& editor = workspace_.editor;
  editor.document().reorder(setup.segment_order);
  editor.show_maximum = setup.maximum_tessellation;
  editor.update();
  Settings settings = settings_of(setup);
  settings.build = workspace_.settings().build;
  settings.navigation.reset();
  workspace_.change(settings);
}

// The lessons' scenes are small enough to build between two frames.
void Guide::stage_scene(const Setup& setup) {
  put_tools_away();
  const Settings settings = settings_of(setup);
  Progress progress;
  const Model loaded = load_model(std::string(generated_prefix) + setup.scene, progress);
  workspace_.show(std::make_shared<const Model>(build_model(loaded, settings.build, progress)),
                  settings);
  Teaching& teaching = workspace_.teaching();
  teaching.scrubber = {.count = setup.painted};
  teaching.side_by_side = {.orders = setup.pair, .marks_wrong = setup.marks_wrong};
  teaching.frozen_eye = {};
  teaching.open(setup.tool);
  if (setup.tool == Tool::stepper) teaching.step(setup.build_steps);
  if (setup.toward_eye) {
    View view = teaching.frozen_eye.view.value_or(workspace_.view());
    const double distance = glm::distance(view.position, view.focal_point);
    view.position = view.focal_point + distance * glm::normalize(*setup.toward_eye);
    workspace_.set_view(view);
  }
  fill_picture(workspace_);
}

void Guide::put_tools_away() {
  workspace_.teaching().open(Tool::none);
  workspace_.editor.close();
}

void Guide::close() {
  wanted_.reset();
  has_asked_ = false;
  if (!std::exchange(place_, std::nullopt)) return;
  put_tools_away();
  const Snapshot before = *std::exchange(before_, std::nullopt);
  staged_.reset();
  words_.clear();
  if (before.model) {
    workspace_.restore(before);
  } else {
    workspace_.change(before.settings);
    workspace_.open("");
  }
}

// The framing, and words that count pixels, follow the picture's size until the user changes more.
bool Guide::update_words() {
  const glm::ivec2 size = workspace_.teaching().resolution();
  if (told_at_ == size || workspace_.shared_model() != staged_->snapshot.model) return false;
  if (present_state() == staged_) {
    if (!place_->get().setup.plan) fill_picture(workspace_);
    staged_ = present_state();
  } else if (told_at_) {
    return false;
  }
  workspace_.paint();
  words_ = place_->get().words(workspace_);
  if (!std::exchange(told_at_, size) && prints_transcript) print_transcript();
  return true;
}

void Guide::print_transcript() const {
  const Step& step = place_->get();
  if (place_->step == 0) fmt::print("# {}\n\n", lessons()[place_->lesson].title);
  fmt::print("## {}.{} {}\n\n{}\n\n", place_->lesson + 1, place_->step + 1, step.title, words_);
  if (!step.setup.plan) {
    const Model& model = workspace_.model();
    const View view = workspace_.teaching().frozen_eye.view.value_or(workspace_.view());
    fmt::print("    {} --splitter={} --resolution={},{} {}\n\n", model.source, step.setup.splitter,
               told_at_->x, told_at_->y,
               format_camera_flags(view, *model.scene, workspace_.settings()));
  }
  std::fflush(stdout);
}

}  // namespace bspwalk
