#include "viewer/workspace.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "camera/motion.h"
#include "camera/standing.h"
#include "core/camera_flags.h"
#include "core/flight.h"
#include "core/messages.h"
#include "lessons/guide.h"
#include "teaching/teaching.h"

namespace bspwalk {
namespace {

/// What was chosen for one model says nothing about the next.
Settings for_another_model(Settings settings) {
  settings.up_axis.reset();
  settings.metres_per_unit.reset();
  settings.navigation.reset();
  settings.flight.scale.reset();
  settings.cutaway = {};
  return settings;
}

}  // namespace

Workspace::Workspace(Window& window, const Request& request)
    : window_(window),
      settings_(request.settings),
      teaching_(std::make_unique<Teaching>(*this)),
      guide_(std::make_unique<Guide>(*this)) {
  loader_.start(request);
}

Workspace::~Workspace() = default;

void Workspace::open(const std::string& source, const std::vector<std::string>& other_files) {
  loading_argument_ = false;
  shown.welcome = false;
  notices.error.clear();
  loader_.start({.model = source,
                 .settings = for_another_model(settings_),
                 .resolution = window_.pixels(),
                 .other_files = other_files});
}

void Workspace::add_file(const std::string& path) {
  if (!has_model() || !is_imported(model_->source)) return open(path);
  std::vector<std::string> files = model_->other_files;
  files.push_back(path);
  open(model_->source, files);
}

void Workspace::cancel_loading() {
  loader_.cancel();
  if (has_model() && !editor.is_open()) settings_.build = model_->built_with;
}

bool Workspace::receive_model() {
  try {
    auto loaded = loader_.poll();
    if (!loaded) return comparer.poll();
    adopt(std::move(*loaded));
  } catch (const std::exception& error) {
    if (loading_argument_) throw;
    if (!loader_.progress()) cancel_loading();
    notices.error = error.what();
    report(notices.error);
  }
  return true;
}

void Workspace::adopt(LoadedModel loaded) {
  teaching_->forget_model(!loaded.first_view);
  canvas_ = std::make_unique<Canvas>(std::move(loaded.supplies));
  model_ = std::move(loaded.model);
  if (!loaded.first_view) return;
  comparer.drop();
  if (!loading_argument_) settings_ = for_another_model(settings_);
  loading_argument_ = false;
  if (loaded.section) settings_.cutaway.section = loaded.section;
  cutaway_ = resolve(settings_.cutaway, *model_->scene);
  home_ = *loaded.first_view;
  reset_view();
  report_warnings(*model_);
}

void Workspace::show(std::shared_ptr<const Model> model, const Settings& settings) {
  const FirstView first = requested_view(*model, settings, {}, window_.pixels());
  auto supplies = prepare_to_paint(model);
  adopt({std::move(model), std::move(supplies), first});
  cancel_loading();  // Which also takes the model's build options for the settings'.
  change(settings);
}

void Workspace::restore(const Snapshot& snapshot) {
  show(snapshot.model, snapshot.settings);
  set_view(snapshot.view);
}

void Workspace::change(const Settings& settings) {
  const Settings before = std::exchange(settings_, settings);
  if (!has_model()) return;
  if (settings.build != before.build) rebuild();
  const bool sets_off =
      settings.navigation != before.navigation && navigation() == Navigation::walk;
  // Rooms feel cramped through a long lens.
  if (sets_off) view_.view_angle = std::max(view_.view_angle, View().view_angle);
  if (sets_off && dolls_house()) settings_.cutaway.section.reset();
  if (settings_.cutaway != before.cutaway) cutaway_ = resolve(settings_.cutaway, *model_->scene);
  if (settings.world_of(*model_->scene).up_axis != before.world_of(*model_->scene).up_axis) {
    home_ = requested_view(*model_, settings, {}, window_.pixels());
    reset_view();
  } else if (settings.navigation != before.navigation || settings.eye_height != before.eye_height ||
             settings.metres_per_unit != before.metres_per_unit) {
    if (flight() && flight()->has_started()) view_ = flight()->parting_view();
    camera_ = make_camera(navigation());
  }
}

void Workspace::navigate(Navigation mode) {
  Settings settings = settings_;
  settings.navigation = mode;
  change(settings);
}

// If another model is on its way, the new options are for that one.
void Workspace::rebuild() {
  if (loader_.progress() && !loader_.is_rebuilding()) {
    return open(loader_.source(), loader_.other_files());
  }
  notices.error.clear();
  loader_.rebuild(model_, settings_.build);
}

void Workspace::steer(const Steering& steering) {
  if (steering.click) click(teaching_->in_picture(*steering.click));
  if (steering.moves()) presenter.hand_over();
  if (flight()) return fly(*flight(), steering);
  const double speed_before = speed();
  const View before = view_;
  view_ = camera_->advance(view_, steering.input, steering.seconds, surroundings());
  if (view_ == before && speed() != speed_before) {
    notices.tell(fmt::format("Speed: {:.3g} m/s", speed() * surroundings().world.metres_per_unit));
  }
  if (steering.double_click) centre_on(teaching_->in_picture(*steering.double_click));
  presenter.advance();
}

void Workspace::fly(FlyCamera& camera, const Steering& steering) {
  const bool paused = shown.help || shown.file_picker;
  camera.options = settings_.flight;
  view_ = camera.advance(view_, steering.input, paused ? 0 : steering.seconds, surroundings());
}

std::optional<Mover> Workspace::aircraft_in_view() {
  if (!flight() || flight()->options.view == FlightView::cockpit) return std::nullopt;
  if (!aircraft_) aircraft_ = build_aircraft();
  return aircraft_mover(aircraft_, *flight(), surroundings());
}

void Workspace::click(Point2 place) {
  if (teaching_->tool() != Tool::none) return teaching_->click(place);
  inspector.click(picker(), place);
}

Picker Workspace::picker() const {
  return {*model_, settings_, view_, teaching_->resolution()};
}

void Workspace::centre_on(Point2 place) {
  const auto pick = picker().surface_at(place);
  if (!pick) return;
  if (navigation() == Navigation::walk)
    return walk_to(ground_at(pick->ray, pick->hit, surroundings()));
  view_ = centred_on(view_, pick->point());
}

void Workspace::reset_view() {
  presenter.stop();
  view_ = home_.view;
  camera_ = make_camera(navigation());
}

bool Workspace::paint() {
  if (editor.is_open()) return canvas_->update(view_, settings_, editor.picture.size);
  canvas_->set_mover(aircraft_in_view());
  return teaching_->paint(*canvas_);
}

Surroundings Workspace::surroundings() const {
  return {*model_->scene, model_->tree, settings_.world_of(*model_->scene), &cutaway_,
          settings_.eye_height};
}

}  // namespace bspwalk
