#pragma once

#include "core/preferences.h"
#include "panels/fade_overlay.h"
#include "teach/classroom.h"
#include "ui/gui.h"

namespace bspwalk {

/// Which parts of the interface are on show, beyond those that Preferences keeps.
struct Shown {
  bool help = false;
  bool file_picker = false;
  bool drawing = false;
  bool publishing = false;
  bool welcome = false;
  bool presentation = false;  ///< Large type and thick lines.
};

/// The parts of the running window. Only the files of this folder see them all.
struct App {
  explicit App(const Request& request);

  /// Brings the canvas up to date, and returns whether it had to paint. Needs a model.
  bool paint();
  /// For this run alone.
  void use_cache(bool uses);
  /// For later runs too. Turning it off empties it.
  void prefer_cache(bool uses);
  /// Asks first if that would lose a plan.
  void quit() {
    classroom.editor.after_asking([this] { has_quit = true; });
  }

  PreferencesFile preferences_file;
  Preferences preferences = preferences_file.stored();
  Window window;
  Gui gui{window};
  Canvas canvas;
  FadeOverlay fade;
  Session session{window.pixels()};
  Classroom classroom{session, canvas};
  Shown shown;
  bool wants_whole_screenshot = false;  ///< Of the next frame, with its cards and marks.
  bool has_quit = false;
};

}  // namespace bspwalk
