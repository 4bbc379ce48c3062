#include "ui/flight_stick.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {
namespace {

/// Less than these is a sensor's noise.
constexpr float first_movement = 0.1F;
constexpr float later_movement = 0.02F;

}  // namespace

double stick_response(double deflection, double slack) {
  const double share = std::clamp((std::abs(deflection) - slack) / (1 - slack), 0.0, 1.0);
  return std::copysign(share * (0.3 + 0.7 * share), deflection);
}

void FlightStick::add_to(CameraInput& input, std::span<const float> axes,
                         std::span<const unsigned char> buttons) {
  if (axes.size() != axes_.size()) {
    axes_.clear();
    for (const float value : axes) axes_.push_back({value});
  }
  if (axes.size() < 2) return;
  const std::size_t lever = axes.size() > 3 ? 3 : 2;
  for (std::size_t i = 0; i < axes.size(); ++i) {
    Axis& axis = axes_[i];
    if (std::abs(axes[i] - axis.settled) < (axis.has_moved ? later_movement : first_movement))
      continue;
    axis = {axes[i], true};
    // A lever at rest leaves the throttle to the keys. Its ends reach 0 and 1 despite the noise.
    if (i == lever) input.throttle = std::clamp(0.5 - 0.52 * axes[i], 0.0, 1.0);
  }
  const auto deflection = [&](std::size_t i, double slack) {
    return axes_[i].has_moved ? stick_response(axes[i], slack) : 0;
  };
  input.stick += Point2(deflection(0, 0.05), deflection(1, 0.05));
  if (lever == 3) input.move.y = std::clamp(input.move.y + deflection(2, 0.2), -1.0, 1.0);
  input.brakes |= !buttons.empty() && buttons[0] != 0;
}

}  // namespace bspwalk
