#pragma once

#include <map>
#include <memory>
#include <string>

#include "camera/fly_camera.h"
#include "editor/plan_editor.h"
#include "viewer/canvas.h"
#include "viewer/comparer.h"
#include "viewer/controls.h"
#include "viewer/inspector.h"
#include "viewer/loader.h"
#include "viewer/notices.h"
#include "viewer/planner.h"
#include "viewer/presenter.h"
#include "viewer/snapshot.h"
#include "viewer/window.h"

namespace bspwalk {

class Guide;
class Teaching;

/// Which parts of the interface are on show.
struct Shown {
  bool panel = true;
  bool plan = true;
  bool help = false;
  bool file_picker = false;
  bool drawing = false;
  bool welcome = false;
  std::map<std::string, bool> sections;  ///< Open or not, of those that the user has clicked.
};

/// The viewer's state, and the actions that keys, menus and panels change it through.
class Workspace {
 public:
  /// Begins to load the request's model.
  Workspace(Window& window, const Request& request);
  ~Workspace();

  /// Loads in the background. The open model stays until the new one is ready.
  void open(const std::string& source, const std::vector<std::string>& other_files = {});
  /// Opens the model again with one more file.
  void add_file(const std::string& path);
  void cancel_loading();
  /// Takes a model that has finished loading, or reports why it could not be. Throws instead if
  /// it is the one that the program was called with. Returns whether a load, a rebuild or
  /// a comparison ended.
  bool receive_model();
  /// Makes a model that is ready the open one.
  void adopt(LoadedModel loaded);
  /// The same for one that is at hand, with these settings and from its first view.
  void show(std::shared_ptr<const Model> model, const Settings& settings);
  Snapshot snapshot() const { return {model_, settings_, view_}; }
  /// Needs a snapshot that has a model.
  void restore(const Snapshot& snapshot);
  /// The one way in which settings change. New build options rebuild the tree in the background,
  /// and go back to the open tree's if that fails or is cancelled.
  void change(const Settings& settings);
  void navigate(Navigation mode);
  /// Keeps the plans up with the model and what is hidden, except in flight, which shows none.
  /// Returns whether they changed.
  bool update_plans() {
    return has_model() && !flight() && planner_.update(model_, surroundings().world, cutaway_);
  }
  bool is_moving() const { return has_model() && camera_->is_moving(); }

  // These need a model.
  void steer(const Steering& steering);
  void set_view(const View& view) { view_ = view; }
  void reset_view();
  /// Goes on foot to a place on the ground, or says that there is no room.
  void walk_to(Point foot);
  /// Lifts off all above one of the planner's storeys and looks in. With none, puts it back.
  void show_dolls_house(std::optional<std::size_t> storey);
  std::optional<std::size_t> dolls_house() const;
  void compare() { comparer.start(model_->scene, settings_.build); }
  /// Brings the canvas up to date, and returns whether it had to paint.
  bool paint();

  bool has_model() const { return model_ != nullptr; }
  const Model& model() const { return *model_; }
  const std::shared_ptr<const Model>& shared_model() const { return model_; }
  const Canvas& canvas() const { return *canvas_; }
  Surroundings surroundings() const;
  Picker picker() const;
  double speed() const { return camera_->speed(view_, surroundings()); }

  /// Null unless the navigation is `fly`.
  FlyCamera* flight() { return dynamic_cast<FlyCamera*>(camera_.get()); }

  const Settings& settings() const { return settings_; }
  Navigation navigation() const { return settings_.navigation.value_or(home_.navigation); }
  const View& view() const { return view_; }
  const Loader& loader() const { return loader_; }
  const Planner& planner() const { return planner_; }
  Teaching& teaching() const { return *teaching_; }
  Guide& guide() const { return *guide_; }
  Window& window() { return window_; }

  Shown shown;
  Notices notices;
  Comparer comparer;
  Inspector inspector;
  Presenter presenter{*this};
  PlanEditor editor{*this};
  std::vector<std::string> recent_files;

 private:
  void rebuild();
  void fly(FlyCamera& camera, const Steering& steering);
  std::optional<Mover> aircraft_in_view();
  void click(Point2 place);
  void centre_on(Point2 place);

  Window& window_;
  Settings settings_;
  Loader loader_;
  bool loading_argument_ = true;
  std::shared_ptr<const Model> model_;
  std::unique_ptr<Canvas> canvas_;
  std::unique_ptr<Camera> camera_;
  Cutaway cutaway_;  ///< The settings' own, resolved for the model.
  Planner planner_;
  std::shared_ptr<const Body> aircraft_;  ///< Built when it is first seen.
  FirstView home_;
  View view_;
  std::unique_ptr<Teaching> teaching_;
  std::unique_ptr<Guide> guide_;
};

}  // namespace bspwalk
