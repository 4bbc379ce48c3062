#pragma once

#include <optional>

#include "camera/steering.h"
#include "ui/event.h"

namespace bspwalk {

/// The controls that only an aircraft has: a drag as its stick, the brakes, and a gamepad.
class Joystick {
 public:
  /// Takes every event, in order, as Controls does.
  void take(const Event& event, bool captured, glm::ivec2 window_size);
  /// Adds what is held now to `input`.
  void add_to(CameraInput& input) const;

 private:
  Point2 pointer_{0};              ///< In window heights.
  std::optional<Point2> neutral_;  ///< Where the drag under way began.
  bool brakes_ = false;
};

}  // namespace bspwalk
