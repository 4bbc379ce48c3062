#include "viewer/commands.h"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "camera/motion.h"
#include "core/camera_flags.h"
#include "session/saving.h"
#include "ui/key_layout.h"

namespace bspwalk {
namespace {

/// Goes on to the next choice in a table of Named, and announces it as `what`.
template <class Table, class Value>
void cycle(App& app, const char* what, const Table& choices, Value& value) {
  const auto index = std::ranges::find(choices, value, &Named<Value>::value) - choices.begin();
  const Named<Value>& next = choices[(index + 1) % choices.size()];
  app.session.notices.tell(fmt::format("{}: {}  ·  {}", what, next.name, next.help));
  value = next.value;
}

void next_order(App& app) {
  app.session.edit([&](Settings& settings) { cycle(app, "Order", orders, settings.draw.order); });
}

void next_culling(App& app) {
  app.session.edit(
      [&](Settings& settings) { cycle(app, "Culling", cull_modes, settings.draw.cull); });
}

void next_shading(App& app) {
  app.session.edit(
      [&](Settings& settings) { cycle(app, "Shading", shadings, settings.look.shading); });
}

void next_navigation(App& app) {
  Navigation mode = app.session.navigation();
  cycle(app, "Navigation", navigations, mode);
  app.session.navigate(mode);
}

void next_flight_view(App& app) {
  if (!app.session.flight()) return app.session.notices.tell("Choose fly, at the top right, first");
  app.session.flight()->look_ahead();
  app.session.edit(
      [&](Settings& settings) { cycle(app, "View", flight_views, settings.flight.view); });
}

void toggle_pause(App& app) {
  const bool is_paused = app.session.flight()->is_paused ^= true;
  app.session.notices.tell(
      is_paused ? "Paused  ·  Drag to look round  ·  " + ui::keys("K") + " flies on" : "Flying");
}

void toggle_hold(App& app) {
  FlyCamera& flight = *app.session.flight();
  const bool is_wanted = !flight.holds();
  flight.hold(is_wanted, app.session.surroundings().world.up());
  app.session.notices.tell(flight.holds() ? "Holding height and heading"
                           : is_wanted    ? "Take off first"
                                          : "The aircraft is yours");
}

void toggle_crashes(App& app) {
  app.session.edit([](Settings& settings) { settings.flight.crashes ^= true; });
  app.session.notices.tell(app.session.settings().flight.crashes ? "Crashes: on" : "Crashes: off");
}

void save_flight(App& app) {
  app.session.presenter.add_flight(app.session.flight_at_hand()->flight_just_flown());
}

void toggle_split_edges(App& app) {
  app.session.edit([](Settings& settings) { settings.look.split_edges ^= true; });
  app.session.notices.tell(app.session.settings().look.split_edges ? "Split edges: on"
                                                                   : "Split edges: off");
}

void toggle_orthographic(App& app) {
  if (app.session.flight()) return app.session.notices.tell("A flight is always in perspective");
  const View view = with_other_projection(app.session.view());
  app.session.notices.tell(view.orthographic ? "Orthographic" : "Perspective");
  app.session.set_view(view);
}

void copy_view(App& app) {
  const std::string flags =
      format_camera_flags(app.session.view(), *app.session.model().scene, app.session.settings());
  app.window.copy_to_clipboard(flags);
  fmt::print("{}\n", flags);
  std::fflush(stdout);
  app.session.notices.tell("Copied the view as camera flags");
}

void take_screenshot(App& app) {
  app.wants_whole_screenshot = app.classroom.is_open();
  if (app.wants_whole_screenshot) return;
  const auto picture = [&] {
    app.paint();
    app.canvas.finish();
    return encode_png(app.canvas.painter().picture());
  };
  save_under_new_name("png", picture, app.session.notices);
}

void dismiss(App& app) {
  if (app.shown.help) {
    app.shown.help = false;
  } else if (!app.session.notices.error.empty()) {
    app.session.notices.error.clear();
  } else if (app.shown.publishing) {
    app.shown.publishing = false;
  } else if (app.shown.drawing) {
    app.shown.drawing = false;
  } else if (app.session.loader().progress()) {
    app.session.cancel_loading();
  } else if (app.session.presenter.gliding()) {
    app.session.presenter.hand_over();
  } else if (app.session.inspector.measuring() || app.session.inspector.picked) {
    app.session.inspector.set_measuring(false);
  } else if (app.classroom.guide.place() && !app.classroom.editor.has_lent_walls()) {
    app.classroom.guide.close();
  } else if (app.classroom.quiz.is_open()) {
    app.classroom.quiz.close();
  } else if (app.classroom.tools.tool() != Tool::none) {
    app.classroom.tools.open(Tool::none);
  } else {
    app.session.comparer.drop();
  }
}

constexpr auto table = std::to_array<Command>({
    {"File", "Open a model…", "Ctrl+O", GLFW_KEY_O, [](App& app) { app.shown.file_picker = true; },
     false, true},
    {"File", "Reload", "Ctrl+R", GLFW_KEY_R, [](App& app) { app.session.reload(); }, true, true},
    {"File", "Save a screenshot", "F12", GLFW_KEY_F12, take_screenshot, true},
    {"File", "Export a drawing…", "Ctrl+E", GLFW_KEY_E, [](App& app) { app.shown.drawing = true; },
     true, true},
    {"File", "Publish a web page…", "Ctrl+P", GLFW_KEY_P,
     [](App& app) { app.shown.publishing = true; }, true, true},
    {"File", "Copy the view as flags", "C", GLFW_KEY_C, copy_view, true},
    {"File", "Quit", "Ctrl+Q", GLFW_KEY_Q, [](App& app) { app.quit(); }, false, true},
    {"Painting", "Next order", "O", GLFW_KEY_O, next_order},
    {"Painting", "Next back-face culling", "B", GLFW_KEY_B, next_culling},
    {"Painting", "Split edges on or off", "X", GLFW_KEY_X, toggle_split_edges},
    {"Painting", "Next shading", "M", GLFW_KEY_M, next_shading},
    {"View", "Next navigation mode", "Tab", GLFW_KEY_TAB, next_navigation, true},
    {"View", "Next view in flight", "G", GLFW_KEY_G, next_flight_view, true},
    {"View", "Reset the view", "Enter", GLFW_KEY_ENTER, [](App& app) { app.session.reset_view(); },
     true},
    {"View", "Orthographic on or off", "5", GLFW_KEY_5, toggle_orthographic, true},
    {"View", "Measure", "R", GLFW_KEY_R,
     [](App& app) { app.session.inspector.set_measuring(!app.session.inspector.measuring()); },
     true},
    {"View", "Save this view", "V", GLFW_KEY_V, [](App& app) { app.session.presenter.add_view(); },
     true},
    {"View", "Play or stop a tour", "T", GLFW_KEY_T,
     [](App& app) { app.session.presenter.play_or_stop(); }, true},
    {"View", "Hide or show the panel", "P", GLFW_KEY_P,
     [](App& app) { app.preferences.panel_shown = !app.preferences.panel_shown; }},
    {"View", "Hide or show the plan or map", "L", GLFW_KEY_L,
     [](App& app) { app.preferences.plan_shown = !app.preferences.plan_shown; }},
    {"Flight", "Pause or fly on", "K", GLFW_KEY_K, toggle_pause},
    {"Flight", "Hold height and heading", "J", GLFW_KEY_J, toggle_hold},
    {"Flight", "Look ahead", "F", GLFW_KEY_F, [](App& app) { app.session.flight()->look_ahead(); }},
    {"Flight", "Start on the runway", "Y", GLFW_KEY_Y,
     [](App& app) { app.session.start_on_runway(); }},
    {"Flight", "Crashes on or off", "I", GLFW_KEY_I, toggle_crashes},
    {"Flight", "Save the flight as a tour", "Ctrl+T", GLFW_KEY_T, save_flight, true, true},
    {"Teach", "Plan editor", "F2", GLFW_KEY_F2, [](App& app) { app.classroom.toggle_editor(); }},
    {"Help", "Keys and mouse", "H", GLFW_KEY_H, [](App& app) { app.shown.help = !app.shown.help; }},
    {"Teach", "Presentation mode", "F5", GLFW_KEY_F5,
     [](App& app) { app.shown.presentation ^= true; }},
    {"", "Close or cancel", "Esc", GLFW_KEY_ESCAPE, dismiss},
});

int without_keypad(int key) {
  if (key == GLFW_KEY_KP_ENTER) return GLFW_KEY_ENTER;
  return key >= GLFW_KEY_KP_0 && key <= GLFW_KEY_KP_9 ? key - GLFW_KEY_KP_0 + GLFW_KEY_0 : key;
}

}  // namespace

std::string Command::printed_key() const {
  return std::string_view(key_name).size() == 1 ? ui::keys(key_name) : key_name;
}

bool Command::available(const App& app) const {
  if (!is_for_flight()) return !needs_model || app.session.has_model();
  const FlyCamera* flight =
      run == save_flight ? app.session.flight_at_hand() : app.session.flight();
  return flight && flight->has_started();
}

std::span<const Command> commands() {
  return table;
}

std::vector<Shortcut> shortcuts() {
  std::vector<Shortcut> all;
  all.reserve(table.size());
  for (const Command& command : table) {
    if (std::string_view(command.menu) == "Help") continue;  // That is where they are listed.
    all.push_back({command.label, command.printed_key(), command.is_for_flight()});
  }
  return all;
}

void run_shortcut(const Event& press, App& app) {
  if ((press.modifiers & (GLFW_MOD_ALT | GLFW_MOD_SUPER)) != 0) return;  // The desktop's own.
  const bool control = (press.modifiers & GLFW_MOD_CONTROL) != 0;
  for (const Command& command : table) {
    if (command.key == without_keypad(press.code) && command.with_control == control &&
        command.available(app)) {
      command.run(app);
    }
  }
}

}  // namespace bspwalk
