// How the session follows a model whose files change.

#include "core/messages.h"
#include "session/session.h"

namespace bspwalk {

void Session::reload(const TerrainOptions& terrain) {
  if (model_->files.empty()) return notices.tell("This model was not read from a file");
  notices.error.clear();
  Settings settings = settings_;
  settings.navigation.reset();
  loader_.start({.model = model_->source,
                 .settings = settings,
                 .resolution = viewport.window,
                 .other_files = model_->other_files,
                 .terrain = terrain,
                 .asks_for_tree = !model_->is_tree_read || settings_.build != built_with_},
                Loader::Task::reloading);
}

// A change waits for a tour or a flight to end, and for another model that is on its way.
bool Session::follow_files() {
  const bool is_loading = loader_.progress() && !loader_.is(Loader::Task::reloading);
  if (!file_watch_ || is_loading || presenter.gliding() || flight()) return false;
  const auto change = file_watch_->take();
  if (!change) return false;
  if (change->unfinished) {
    notices.tell(change->unfinished->filename().string() +
                 " looks unfinished. File > Reload takes it as it is");
  } else {
    reload();
  }
  return true;
}

void Session::adopt_reloaded(const Model& before, const FirstView& first) {
  const Scene& scene = *model_->scene;
  const Vector shift = before.scene->origin() - scene.origin();
  view_.position += shift;
  view_.focal_point += shift;
  inspector.follow_reload(shift);
  // A guess must not change under the user. What the file states may.
  const World world = settings_.world_of(*before.scene);
  if (scene.up_is_guessed && world.up_axis != settings_.world_of(scene).up_axis) {
    settings_.up_axis = world.up_axis;
  }
  if (scene.unit_is_guessed && world.metres_per_unit != settings_.world_of(scene).metres_per_unit) {
    settings_.metres_per_unit = world.metres_per_unit;
  }
  settings_.navigation = navigation();
  cutaway_ = resolve(settings_.cutaway, scene);
  home_ = first;
  hidden_at_home_ = settings_.cutaway;
  if (settings_.world_of(scene) != scene.world) frame_home();
  camera_ = make_camera(navigation());
  prepare_for_flight();
  if (flight()) take_off(view_);
  presenter.reopen();
  report_warnings(*model_);
  notices.tell("Reloaded " + title_of(model_->source, model_->other_files.size()));
}

}  // namespace bspwalk
