#include "viewer/viewer.h"

#include "core/camera_flags.h"
#include "lessons/guide.h"
#include "panels/panels.h"
#include "panels/theme.h"
#include "teaching/teaching.h"
#include "viewer/commands.h"
#include "viewer/gui.h"
#include "viewer/joystick.h"
#include "viewer/memory.h"
#include "viewer/workspace.h"

namespace bspwalk {
namespace {

/// The frame loop.
class Viewer {
 public:
  Viewer(const Request& request, const Opening& opening)
      : request_(memory_.sized(request)),
        window_(request_),
        gui_(window_),
        workspace_(window_, request_) {
    memory_.restore(workspace_);
    workspace_.teaching().presentation = opening.presentation;
    workspace_.shown.welcome = request.model.empty();
    workspace_.guide().prints_transcript = opening.transcript;
    if (opening.lesson) {
      workspace_.cancel_loading();
      workspace_.guide().go_to(*opening.lesson);
    }
  }

  void run() {
    while (!window_.should_close()) {
      const std::vector<Event>& events = window_.wait_for_events(timeout());
      if (events.size() > 1) frames_to_settle_ = settling_frames;
      if (workspace_.receive_model()) frames_to_settle_ = settling_frames;
      if (workspace_.has_model() && workspace_.model().scene != scene_.lock()) welcome_scene();
      for (const Event& event : events) handle(event);
      if (workspace_.editor.update()) frames_to_settle_ = settling_frames;
      if (workspace_.guide().update()) frames_to_settle_ = settling_frames;
      if (workspace_.update_plans()) frames_to_settle_ = settling_frames;
      if (panels_.is_busy()) frames_to_settle_ = settling_frames;
      painted_ = false;
      if (!window_.minimised()) draw();
      if (frames_to_settle_ > 0) --frames_to_settle_;
    }
    memory_.note_layout(workspace_);
    window_.hide();  // A cancelled load may take a moment to stop.
  }

 private:
  /// After a change, panels take a few frames to find their size and show the new figures.
  static constexpr int settling_frames = 4;

  /// Drops what belonged to the scene before, and fetches what is kept for this one.
  void welcome_scene() {
    const Model& model = workspace_.model();
    scene_ = model.scene;
    const bool is_argument = model.source == model_source(request_.model);
    workspace_.inspector.set_measuring(false);
    workspace_.presenter.open(is_argument ? request_.views_file : "");
    if (!workspace_.editor.has_made(model)) memory_.note_model(workspace_);
    if (is_argument && !request_.view.empty()) start_from_named_view();
  }

  void start_from_named_view() {
    Request request = request_;
    request_.view.clear();
    request.settings = workspace_.settings();
    apply_named_view(request, workspace_.model());
    const FirstView first =
        requested_view(workspace_.model(), request.settings, request.camera, window_.pixels());
    request.settings.navigation = first.navigation;
    workspace_.change(request.settings);
    workspace_.set_view(first.view);
  }

  /// How long the loop may sleep if the user does nothing.
  std::optional<double> timeout() {
    if (painted_ || controls_.any_key_held() || workspace_.is_moving()) return 0.002;
    if (frames_to_settle_ > 0 || controls_.click_pending() || workspace_.presenter.gliding()) {
      return 1.0 / 60;
    }
    if (workspace_.flight() || workspace_.teaching().is_playing()) return 1.0 / 60;
    if (workspace_.loader().progress() || workspace_.comparer.running()) return 0.1;
    if (workspace_.planner().running()) return 0.1;
    if (remark_drawn_) return workspace_.notices.time_left() + 0.01;
    return std::nullopt;
  }

  void handle(const Event& event) {
    gui_.begin_frame(event, workspace_.teaching().zoom());
    const bool is_key = event.kind == Event::Kind::key;
    const bool captured =
        is_key ? gui_.wants_keyboard() || workspace_.guide().take_key(event) : gui_.wants_mouse();
    if (event.down && !captured) workspace_.shown.welcome = false;
    Steering steering = controls_.take(event, captured, window_.size());
    if (workspace_.flight()) joystick_.add_to(steering.input);
    joystick_.take(event, captured, window_.size());
    if (workspace_.has_model()) workspace_.steer(steering);
    if (steering.click) frames_to_settle_ = settling_frames;
    if (is_key && event.down && !captured) run_shortcut(event, workspace_);
    if (event.kind == Event::Kind::drop) {
      workspace_.open(event.paths[0], {event.paths.begin() + 1, event.paths.end()});
    }
    remark_drawn_ = workspace_.notices.time_left() > 0;
    panels_.lay_out(workspace_);
    gui_.end_frame();
  }

  void draw() {
    painted_ = workspace_.has_model() && workspace_.paint();
    if (painted_) frames_to_settle_ = settling_frames;
    window_.clear(theme::backdrop);
    const PlanEditor& editor = workspace_.editor;
    const glm::ivec2 corner =
        editor.is_open() ? editor.picture.corner : workspace_.teaching().corner();
    if (workspace_.has_model()) workspace_.canvas().painter().present(corner);
    gui_.draw();
    workspace_.teaching().save_window_if_asked();
    window_.show_frame();
    if (!workspace_.has_model()) return;
    const Model& model = workspace_.model();
    window_.set_title(title_of(model.source, model.other_files.size()) + " - bspwalk");
  }

  Memory memory_;
  Request request_;
  Window window_;
  Gui gui_;
  Workspace workspace_;
  Controls controls_;
  Joystick joystick_;
  Panels panels_;
  std::weak_ptr<const Scene> scene_;  ///< The last to be welcomed.
  int frames_to_settle_ = settling_frames;
  bool painted_ = false;
  bool remark_drawn_ = false;
};

}  // namespace

void run_viewer(const Request& request, const Opening& opening) {
  Viewer(request, opening).run();
}

}  // namespace bspwalk
