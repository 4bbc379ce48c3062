#pragma once

#include <map>
#include <optional>

#include "camera/steering.h"
#include "ui/event.h"
#include "ui/flight_stick.h"

namespace bspwalk {

/// The controls that only an aircraft has: a drag as its stick, the brakes, gamepads and
/// flight sticks.
class Joystick {
 public:
  /// Takes every event, in order, as Controls does.
  void take(const Event& event, bool captured, glm::ivec2 window_size);
  /// Adds what is held now to `input`.
  void add_to(CameraInput& input);

 private:
  Point2 pointer_{0};              ///< In window heights.
  std::optional<Point2> neutral_;  ///< Where the drag under way began.
  bool brakes_ = false;
  std::map<int, FlightStick> sticks_;  ///< By GLFW's number.
};

}  // namespace bspwalk
