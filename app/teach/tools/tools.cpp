#include "teach/tools/tools.h"

#include <algorithm>
#include <utility>

#include "bsp/dot.h"
#include "session/saving.h"

namespace bspwalk {

Tools::Tools(Session& session, Canvas& canvas) : session_(session), canvas_(canvas) {
  session.watch([this](const LoadedModel& loaded) { forget_model(!loaded.first_view); });
}

void Tools::open(Tool tool) {
  painted_.reset();
  tool_ = tool;
  seconds_played_.reset();
  if (tool == Tool::frozen_eye && !frozen_eye.view) freeze();
  if (tool == Tool::none || tool == Tool::side_by_side || tool == Tool::stepper) thaw();
}

void Tools::open(const Demonstration& demonstration) {
  demonstration.check(model());
  if (const auto frozen = demonstration.frozen_view(*model().scene, session_.view())) {
    frozen_eye.view = frozen;
    navigation_before_freezing_ = session_.settings().navigation;
    open(Tool::frozen_eye);
  }
  if (!demonstration.painted && !demonstration.node) return;
  open(Tool::traversal);
  set_mode(demonstration.node ? TraversalMode::sides : TraversalMode::painting);
  demonstration.node ? go_to_node(*demonstration.node) : go_to_painted(*demonstration.painted);
}

void Tools::forget_model(bool same_scene) {
  debugger = {};
  tree_index_.reset();
  names_.reset();
  build_steps_.reset();
  followed_.reset();
  painted_.reset();
  selected_node_ = 0;
  scrubber.count = no_index;
  seconds_played_.reset();
  diagram = {};
  if (!same_scene) frozen_eye.view.reset();
}

void Tools::move_eye(Point position) {
  View view = eye_view();
  if (!frozen_eye.view && !view.orthographic && session_.navigation() != Navigation::orbit) {
    view.focal_point += position - view.position;
  }
  view.position = position;
  if (view.position == view.focal_point) return;
  if (!frozen_eye.view) return session_.set_view(view);
  frozen_eye.view = view;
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

const TreeNames& Tools::names() {
  return names_ ? *names_ : names_.emplace(*model().scene, model().tree);
}

BuildSteps& Tools::build_steps() {
  return build_steps_ ? *build_steps_ : build_steps_.emplace(model());
}

void Tools::choose_splitter(const std::string& name) {
  if (session_.settings().build.splitter != name) {
    return session_.edit([&](Settings& settings) { settings.build.splitter = name; });
  }
  if (model().built_with.splitter != name) session_.rebuild();
}

void Tools::export_dot() {
  save_under_new_name(
      "dot", [&] { return format_dot(*model().scene, model().tree); }, session_.notices);
}

}  // namespace bspwalk
