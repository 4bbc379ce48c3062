#pragma once

#include <bitset>

#include "ui/fonts.h"
#include "ui/window.h"

namespace bspwalk {

/// Dear ImGui, joined to the window. It takes one event a frame, so that it misses none; only
/// the last frame of a run needs to be drawn.
class Gui {
 public:
  explicit Gui(Window& window);
  Gui(const Gui&) = delete;
  Gui& operator=(const Gui&) = delete;
  ~Gui();

  /// `zoom` enlarges everything beyond the desktop's own scale.
  void begin_frame(const Event& event, float zoom);
  void end_frame();
  /// Draws the frame that ended last.
  void draw();

  /// Whether this frame's event is the panels' own. A drag belongs to whoever it began on.
  bool wants_mouse() const;
  bool wants_keyboard() const;

  Fonts& fonts() { return fonts_; }

 private:
  void follow_scale(float scale);
  void feed(const Event& event);

  Window& window_;
  Fonts fonts_;
  float scale_ = 0;
  Point2 pointer_{-1};
  std::bitset<8> buttons_;    ///< GLFW has eight.
  bool closed_menu_ = false;  ///< By this frame's event.
};

}  // namespace bspwalk
