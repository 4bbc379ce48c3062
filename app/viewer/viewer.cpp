#include "viewer/viewer.h"

#include "core/messages.h"
#include "session/saving.h"
#include "ui/controls.h"
#include "ui/joystick.h"
#include "ui/theme.h"
#include "viewer/commands.h"
#include "viewer/layout.h"

namespace bspwalk {
namespace {

class FrameLoop {
 public:
  explicit FrameLoop(App& app) : app_(app) {}

  void run() {
    while (!app_.has_quit) {
      const std::vector<Event>& events = window_.wait_for_events(timeout());
      session_.viewport.window = window_.pixels();
      if (window_.take_close_request()) {
        app_.quit();
        unsettle();
      }
      if (session_.update() || events.size() > 1) unsettle();
      for (const Event& event : events) handle(event);
      const auto page = classroom_.guide.place();
      survive([&] {
        if (classroom_.update()) unsettle();
      });
      if (layout_.is_busy() || app_.gui.fonts().is_stale()) unsettle();
      if (classroom_.guide.place() != page) app_.shown.drawing = false;
      painted_ = false;
      if (!window_.minimised()) draw();
      if (frames_to_settle_ > 0) --frames_to_settle_;
    }
  }

 private:
  /// After a change, panels take a few frames to find their size and show the new figures.
  static constexpr int settling_frames = 4;
  void unsettle() { frames_to_settle_ = settling_frames; }

  /// How many seconds the loop may sleep if the user does nothing.
  std::optional<double> timeout() const {
    if (painted_) return 0;
    if (controls_.any_key_held() || session_.is_moving()) return 0.002;
    if (frames_to_settle_ > 0 || controls_.click_pending() || session_.presenter.gliding() ||
        (session_.flight() && !session_.flight()->is_paused) || classroom_.is_moving()) {
      return 1.0 / 60;
    }
    if (session_.is_busy() || app_.canvas.is_settling()) return 0.1;
    if (remark_drawn_) return session_.notices.time_left() + 0.01;
    return std::nullopt;
  }

  void handle(const Event& event) {
    app_.gui.begin_frame(event, app_.shown.presentation ? 1.3F : 1);
    const bool is_key = event.kind == Event::Kind::key;
    bool captured = is_key ? app_.gui.wants_keyboard() : app_.gui.wants_mouse();
    if (is_key && !captured && classroom_.is_open())
      captured = take_teaching_key(event, classroom_);
    if (event.down && !captured) app_.shown.welcome = false;
    steer(event, captured);
    if (is_key && event.down && !captured) run_shortcut(event, app_);
    if (event.kind == Event::Kind::drop) {
      session_.open(event.paths[0], {event.paths.begin() + 1, event.paths.end()});
    }
    remark_drawn_ = session_.notices.time_left() > 0;
    layout_.lay_out();
    app_.gui.end_frame();
  }

  void steer(const Event& event, bool captured) {
    Steering steering = controls_.take(event, captured, window_.size());
    if (session_.flight() && !session_.flight()->is_paused) joystick_.add_to(steering.input);
    joystick_.take(event, captured, window_.size());
    if (!session_.has_model() || classroom_.quiz.is_open()) return;
    if (session_.flight() && (app_.shown.help || app_.shown.file_picker || app_.shown.publishing))
      steering.seconds = 0;
    if (steering.click) unsettle();
    if (steering.click && classroom_.tools.tool() != Tool::none) {
      classroom_.tools.click(session_.viewport.to_picture(*std::exchange(steering.click, {})));
    }
    session_.steer(steering);
  }

  /// A frame that fails must not take the user's work with it. Each frame tries again, but a
  /// failure is told only once.
  template <class Work>
  void survive(const Work& work) {
    const auto fail = [&](const char* cause) {
      if (std::exchange(last_failure_, cause) == cause) return;
      session_.notices.error = cause;
      report(cause);
      unsettle();
    };
    try {
      work();
    } catch (const Error& error) {
      fail(error.what());
    } catch (const std::bad_alloc&) {
      fail("there is not enough memory");
    }
  }

  void tell_of_shortfalls() {
    const auto tell = [&](const std::string& warning) {
      session_.notices.tell("Warning: " + warning);
      warn(warning);
      unsettle();
    };
    if (app_.gui.fonts().take_complaint()) {
      tell("no installed font has some letters, which show as ?; Noto's fonts have most");
    }
    if (!session_.has_model()) return;
    const std::string& shortfall = app_.canvas.painter().shortfall();
    if (std::exchange(shortfall_, shortfall) != shortfall && !shortfall.empty()) tell(shortfall);
  }

  void draw() {
    if (session_.has_model()) survive([&] { painted_ = app_.paint(); });
    if (painted_) unsettle();
    window_.clear(theme::backdrop);
    if (session_.has_model() && !classroom_.quiz.is_open())
      survive([&] { app_.canvas.painter().present(session_.viewport.corner()); });
    if (painted_) last_failure_.clear();
    tell_of_shortfalls();
    app_.gui.draw();
    if (std::exchange(app_.wants_whole_screenshot, false)) {
      save_under_new_name(
          "png", [&] { return encode_png(window_.read_frame()); }, session_.notices);
    }
    window_.show_frame();
    if (!session_.has_model()) return;
    const Model& model = session_.model();
    window_.set_title(title_of(model.source, model.other_files.size()) + " - bspwalk");
  }

  App& app_;
  Window& window_ = app_.window;
  Session& session_ = app_.session;
  Classroom& classroom_ = app_.classroom;
  Controls controls_;
  Joystick joystick_;
  Layout layout_{app_};
  int frames_to_settle_ = settling_frames;
  std::string last_failure_;
  std::string shortfall_;
  bool painted_ = false;
  bool remark_drawn_ = false;
};

}  // namespace

void run_viewer(const Request& request, const Opening& opening) {
  App app(request);
  const glm::ivec2 first_size = app.window.size();
  app.shown.presentation = opening.presentation;
  app.shown.welcome = request.model.empty() && !opening.lesson;
  app.classroom.demonstration = opening.demonstration;
  app.classroom.guide.transcript = opening.transcript;
  if (opening.lesson) {
    app.classroom.guide.go_to(*opening.lesson);
  } else {
    Request sized = request;
    sized.resolution = request.resolution ? request.resolution : app.preferences.window_size;
    app.session.start(sized);
  }
  FrameLoop(app).run();

  app.preferences_file.update([&](Preferences& stored) {
    if (app.window.size() != first_size) stored.window_size = app.window.size();
    stored.panel_shown = app.preferences.panel_shown;
    stored.plan_shown = app.preferences.plan_shown;
    stored.open_sections = app.preferences.open_sections;
  });
  app.window.hide();  // A cancelled load may take a moment to stop.
}

}  // namespace bspwalk
