#pragma once

#include <span>
#include <vector>

#include "camera/steering.h"

namespace bspwalk {

/// Nothing within `slack` of the middle, then fine control that grows to full at 1.
double stick_response(double deflection, double slack);

/// A joystick that has no gamepad mapping, read as flight sticks lay out their axes: roll, pitch,
/// the twist if there are four or more, then the throttle. The first button is the brakes.
///
/// An axis counts only once it has moved, since mice and other devices also pose as joysticks.
class FlightStick {
 public:
  void add_to(CameraInput& input, std::span<const float> axes,
              std::span<const unsigned char> buttons);

 private:
  struct Axis {
    float settled = 0;  ///< Where it was last seen to move to.
    bool has_moved = false;
  };
  std::vector<Axis> axes_;
};

}  // namespace bspwalk
