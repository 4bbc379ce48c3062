#pragma once

#include <map>
#include <optional>

#include "camera/steering.h"
#include "ui/event.h"

namespace bspwalk {

/// Turns the window's events into a camera's input.
class Controls {
 public:
  /// Takes every event, in order. One that is `captured` by a panel can end a motion, but cannot
  /// begin one.
  Steering take(const Event& event, bool captured, glm::ivec2 window_size);

  bool any_key_held() const { return !held_since_.empty(); }
  bool click_pending() const { return last_click_ && last_click_->released; }

 private:
  struct Click {
    Point2 place{0};
    double time = 0;
    bool released = false;
  };

  void settle_click(const Event& event, Steering& steering, glm::ivec2 window_size);
  void take_key(const Event& event, bool captured, Steering& steering);
  void take_button(const Event& event, bool captured, Steering& steering, glm::ivec2 window_size);

  double time_ = 0;
  std::map<int, double> held_since_;  ///< Of the keys that steer.
  Point2 pointer_{0};
  Point2 CameraInput::*drag_ = nullptr;  ///< What the drag under way feeds.
  std::optional<Click> last_click_;
};

}  // namespace bspwalk
