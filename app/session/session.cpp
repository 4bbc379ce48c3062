#include "session/session.h"

#include <algorithm>
#include <utility>

#include "camera/setback.h"
#include "core/camera_flags.h"
#include "core/flight.h"
#include "core/messages.h"

namespace bspwalk {
namespace {

/// What was chosen for one model says nothing about the next.
Settings for_another_model(Settings settings) {
  settings.up_axis.reset();
  settings.metres_per_unit.reset();
  settings.navigation.reset();
  settings.flight.scale.reset();
  settings.cutaway = {};
  settings.sun = {};
  if (settings.look.shading == Shading::sun_hours) settings.look.shading = Shading::smooth;
  settings.ground.reset();
  return settings;
}

}  // namespace

void Session::watch(std::function<void(const LoadedModel&)> watcher) {
  watchers_.push_back(std::move(watcher));
}

void Session::start(const Request& request) {
  start_ = request;
  is_starting_ = true;
  settings_ = request.settings;
  built_with_ = settings_.build;
  loader_.start(request);
}

void Session::open(const std::string& source, const std::vector<std::string>& other_files,
                   const TerrainOptions& terrain) {
  is_starting_ = false;
  notices.error.clear();
  Settings settings = for_another_model(settings_);
  settings.build = own_build_.value_or(settings.build);
  loader_.start({.model = source,
                 .settings = settings,
                 .resolution = viewport.window,
                 .other_files = other_files,
                 .terrain = terrain});
}

void Session::add_file(const std::string& path) {
  if (!has_model() || !is_imported(model_->source)) return open(path);
  std::vector<std::string> files = model_->other_files;
  files.push_back(path);
  open(model_->source, files, model_->terrain);
}

void Session::cancel_loading() {
  loader_.cancel();
  if (has_model()) settings_.build = built_with_;
}

// A flight shows no floor plans.
bool Session::update() {
  const bool received = receive_model() || follow_files();
  const bool needs_plans = has_model() && !flight();
  return (needs_plans && floor_plans_.update(model_, surroundings().world, cutaway_)) || received;
}

bool Session::is_busy() const {
  return loader_.progress() || comparer.running() || (floor_plans_.running() && !flight());
}

bool Session::receive_model() {
  const bool was_starting = is_starting_;
  try {
    auto loaded = loader_.poll();
    if (!loaded) return comparer.poll();
    // If a file has changed since it was read, the watch will tell of it again.
    const auto is_unchanged = [](const SourceFile& file) { return file.now() == file; };
    if (loaded->is_reloaded && !std::ranges::all_of(loaded->model->files, is_unchanged))
      return true;
    adopt(std::move(*loaded));
    take_saved_options();
    if (was_starting && !start_.view.empty()) go_to_named_view();
  } catch (const std::exception& error) {
    if (was_starting) throw;
    if (!loader_.progress()) cancel_loading();
    notices.error = error.what();
    report(notices.error);
  }
  return true;
}

void Session::take_saved_options() {
  const BuildOptions own = own_build_.value_or(settings_.build);
  settings_.build = built_with_ = model_->built_with;
  own_build_ = own == built_with_ ? std::nullopt : std::optional(own);
}

void Session::go_to_named_view() {
  Request request = start_;
  request.settings = settings_;
  apply_named_view(request, *model_);
  const FirstView first =
      requested_view(*model_, request.settings, request.camera, viewport.window);
  request.settings.navigation = first.navigation;
  change(request.settings);
  view_ = first.view;
}

void Session::frame_home() {
  home_ = requested_view(*model_, settings_, {}, viewport.window);
  hidden_at_home_ = settings_.cutaway;
}

void Session::adopt(LoadedModel loaded) {
  for (const auto& watcher : watchers_) watcher(loaded);
  const auto before = std::exchange(model_, std::move(loaded.model));
  if (!loaded.first_view) return;
  waiting_flight_.reset();
  footing_.reset();
  comparer.drop();
  objects_.reset();
  file_watch_.reset();
  if (!model_->files.empty()) file_watch_.emplace(model_->files, wake);
  if (loaded.is_reloaded) return adopt_reloaded(*before, *loaded.first_view);
  inspector.set_measuring(false);
  const bool is_given =
      is_starting_ && (start_.camera.position || start_.camera.focal_point || start_.dolls_house);
  if (!std::exchange(is_starting_, false)) settings_ = for_another_model(settings_);
  hidden_at_home_ = is_given ? std::nullopt : std::optional(settings_.cutaway);
  if (loaded.section) settings_.cutaway.section = loaded.section;
  cutaway_ = resolve(settings_.cutaway, *model_->scene);
  home_ = *loaded.first_view;
  reset_view();
  if (flight() && settings_.flight.start == FlightStart::runway) start_on_runway();
  report_warnings(*model_);
  presenter.open(model_->source == model_source(start_.model) ? start_.views_file : "");
}

void Session::show(std::shared_ptr<const Model> model, const Settings& settings) {
  const FirstView first = requested_view(*model, settings, {}, viewport.window);
  auto supplies = prepare_to_paint(model);
  adopt({std::move(model), std::move(supplies), first});
  built_with_ = model_->built_with;
  cancel_loading();
  change(settings);
}

void Session::restore(const Snapshot& snapshot) {
  show(snapshot.model, snapshot.settings);
  set_view(snapshot.view);
}

void Session::change(const Settings& settings) {
  const Settings before = std::exchange(settings_, settings);
  if (!has_model()) return;
  if (settings.look.shading == Shading::sun_hours)
    settings_.sun = real_sun(settings.sun, *model_->scene);
  if (settings.build != before.build) {
    own_build_.reset();
    rebuild();
  }
  const bool sets_off =
      settings.navigation != before.navigation && navigation() == Navigation::walk;
  // Rooms feel cramped through a long lens.
  if (sets_off) view_.view_angle = std::max(view_.view_angle, View().view_angle);
  if (sets_off && dolls_house()) settings_.cutaway.section.reset();
  if (settings_.cutaway != before.cutaway) cutaway_ = resolve(settings_.cutaway, *model_->scene);
  const World world = settings.world_of(*model_->scene);
  const World world_before = before.world_of(*model_->scene);
  if (world != world_before || !settings.cutaway.hides_as(before.cutaway)) footing_.reset();
  if (world.up_axis != world_before.up_axis) {
    frame_home();
    reset_view();
  } else if (settings.navigation != before.navigation || settings.eye_height != before.eye_height ||
             settings.metres_per_unit != before.metres_per_unit) {
    change_camera();
  }
  prepare_for_flight();
}

void Session::edit(const std::function<void(Settings&)>& work) {
  const Settings before = settings_;
  Settings edited = before;
  work(edited);
  if (edited != before) change(edited);
}

void Session::navigate(Navigation mode) {
  edit([mode](Settings& settings) { settings.navigation = mode; });
}

// If another model is on its way, the new options are for that one.
void Session::rebuild() {
  if (loader_.is(Loader::Task::opening))
    return open(loader_.source(), loader_.other_files(), loader_.terrain());
  if (loader_.is(Loader::Task::reloading)) return reload(loader_.terrain());
  notices.error.clear();
  loader_.rebuild(model_, settings_.build);
}

ObjectBrowser& Session::objects() {
  if (!objects_) {
    objects_.emplace(model_->scene);
    if (inspector.picked)
      objects_->reveal(model_->scene->mesh.polygons[inspector.picked->polygon].part);
  }
  return *objects_;
}

Frustum Session::frustum(const View& view) const {
  return pictured_frustum(view, surroundings(), viewport.size());
}

publishing::Brief Session::on_show() const {
  publishing::Brief brief{model_, settings_, view_, presenter.book()};
  brief.settings.navigation = navigation();
  if (flight() && flight()->has_started())
    brief.view = flight_start(flight()->parting_view(), {surroundings(), settings_.flight});
  return brief;
}

Surroundings Session::surroundings() const {
  const Surroundings around{*model_->scene, model_->tree, settings_.world_of(*model_->scene),
                            &cutaway_, settings_.eye_height};
  return footing_ ? for_flight(around, *model_, settings_, *footing_) : around;
}

}  // namespace bspwalk
