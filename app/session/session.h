#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "camera/fly_camera.h"
#include "light/footing.h"
#include "publish/publish.h"
#include "session/comparer.h"
#include "session/file_watch.h"
#include "session/floor_plans.h"
#include "session/inspector.h"
#include "session/loader.h"
#include "session/notices.h"
#include "session/object_browser.h"
#include "session/presenter.h"
#include "session/viewport.h"
#include "visibility/mover.h"

namespace bspwalk {

/// What is on show, kept so that it can be put back.
struct Snapshot {
  std::shared_ptr<const Model> model;
  Settings settings;
  View view;

  bool operator==(const Snapshot&) const = default;
};

enum class Facing : std::uint8_t { as_now, into_the_room };

/// What the user has open, and every action on it. It has no window and paints nothing.
class Session {
 public:
  explicit Session(glm::ivec2 window_pixels) : viewport{window_pixels} {}
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  /// `watcher` is called with each model, or new tree, just before it becomes the open one.
  void watch(std::function<void(const LoadedModel&)> watcher);

  /// There is none until it is given one.
  void use_cache(std::optional<BuildCache> cache) { loader_.cache = std::move(cache); }

  /// Takes the request's settings, and begins to load its model.
  void start(const Request& request);
  /// Loads in the background. The open model stays until the new one is ready.
  void open(const std::string& source, const std::vector<std::string>& other_files = {},
            const TerrainOptions& terrain = {});
  /// Opens the model again with one more file.
  void add_file(const std::string& path);
  /// Reads the open model's files again, and keeps the view and the settings. `update` does so by
  /// itself when they change.
  void reload() { reload(model_->terrain); }
  /// The same, with its height map made into a model in another way.
  void reload(const TerrainOptions& terrain);
  void cancel_loading();
  /// Takes the work that has ended in the background, and returns whether there was any. A failure
  /// goes to `notices`, but one of `start`'s model is thrown.
  bool update();
  /// Whether `update` has more to come.
  bool is_busy() const;

  /// Makes a model that is ready the open one. The settings keep their build options.
  void adopt(LoadedModel loaded);
  /// The same with these settings, and from its first view.
  void show(std::shared_ptr<const Model> model, const Settings& settings);
  Snapshot snapshot() const { return {model_, settings_, view_}; }
  /// Needs a snapshot that has a model.
  void restore(const Snapshot& snapshot);

  /// The one way in which settings change. New build options rebuild the tree in the background,
  /// and go back to the open tree's if that fails or is cancelled.
  void change(const Settings& settings);
  /// Hands `work` a copy of the settings, and changes to it if `work` altered it.
  void edit(const std::function<void(Settings&)>& work);
  void navigate(Navigation mode);
  /// Builds the tree as the settings say, for a model that was adopted with another.
  void rebuild();

  bool has_model() const { return model_ != nullptr; }
  const std::shared_ptr<const Model>& shared_model() const { return model_; }
  const Settings& settings() const { return settings_; }
  Navigation navigation() const { return settings_.navigation.value_or(home_.navigation); }
  const View& view() const { return view_; }
  bool is_moving() const { return has_model() && (camera_->is_moving() || plays_day_); }
  bool plays_day() const { return plays_day_; }
  /// Null unless the navigation is `fly`.
  FlyCamera* flight() const { return dynamic_cast<FlyCamera*>(camera_.get()); }
  /// That flight, or else the one that waits while the user looks round. It may be null.
  const FlyCamera* flight_at_hand() const { return flight() ? flight() : waiting_flight_.get(); }
  const Loader& loader() const { return loader_; }
  const FloorPlans& floor_plans() const { return floor_plans_; }

  // These need a model.
  void steer(const Steering& steering);
  void set_view(const View& view) { view_ = view; }
  void reset_view();
  /// Goes on foot to a place on the ground, or says that there is no room.
  void walk_to(Point foot, Facing facing);
  /// Lifts off all above one of the floor plans' storeys and looks in. With none, puts it back.
  void show_dolls_house(std::optional<std::size_t> storey);
  std::optional<std::size_t> dolls_house() const;
  /// Turns to a box in local coordinates, and comes as near as shows all of it.
  void go_to(const Box& bounds);
  /// Runs the real sun from sunrise to sunset, over and over.
  void play_day(bool plays);
  /// Begins a flight there, or says that there is nowhere.
  void start_on_runway();
  /// Puts away the flight that waits, so that the next begins from the view.
  void end_flight();
  void compare() { comparer.start(model_->scene, settings_.build); }

  const Model& model() const { return *model_; }
  Surroundings surroundings() const;
  /// What the picture would take in from `view`.
  Frustum frustum(const View& view) const;
  Picker picker() const { return {*model_, settings_, cutaway_, view_, viewport.size()}; }
  /// For a page that opens as the window is now. It has no title.
  publishing::Brief on_show() const;
  /// Made when it is first asked for.
  ObjectBrowser& objects();
  double speed() const { return camera_->speed(view_, surroundings()); }
  /// Of a flight that is flown, replayed or waiting.
  std::optional<Mover> aircraft();

  /// Called on another thread when `update` has something to do though the session is not busy.
  std::function<void()> wake;
  Viewport viewport;
  Notices notices;
  Comparer comparer;
  Inspector inspector;
  Presenter presenter{*this};

 private:
  bool receive_model();
  void take_saved_options();
  bool follow_files();
  void adopt_reloaded(const Model& before, const FirstView& first);
  void go_to_named_view();
  void frame_home();
  void centre_on(Point2 place);
  void advance_day(double seconds);
  void change_camera();
  void leave_flight();
  void take_off(const View& from);
  void prepare_for_flight();

  std::vector<std::function<void(const LoadedModel&)>> watchers_;
  Request start_;
  bool is_starting_ = false;
  Settings settings_;
  BuildOptions built_with_;  ///< What the settings go back to.
  /// The user's own options, while the settings have those that a .bspw file came with.
  std::optional<BuildOptions> own_build_;
  Loader loader_;
  std::shared_ptr<const Model> model_;
  std::unique_ptr<Camera> camera_;
  std::unique_ptr<FlyCamera> waiting_flight_;
  std::optional<View> view_before_flight_;
  std::optional<light::Footing> footing_;  ///< While there is a flight at hand.
  Cutaway cutaway_;                        ///< The settings' own, resolved for the model.
  FloorPlans floor_plans_;
  std::optional<ObjectBrowser> objects_;
  std::optional<FileWatch> file_watch_;
  std::shared_ptr<const Body> aircraft_;  ///< Built when it is first seen.
  FirstView home_;
  /// What was hidden when `home_` was framed. Unset if the user gave that view.
  std::optional<CutawaySettings> hidden_at_home_;
  View view_;
  bool plays_day_ = false;
};

}  // namespace bspwalk
