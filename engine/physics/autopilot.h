#pragma once

#include "physics/aircraft_dynamics.h"

namespace bspwalk {

/// Holds a height and a heading. While the pilot works a control, it is the pilot's, and what is
/// held follows the aircraft.
class Autopilot {
 public:
  /// It holds what the aircraft has now.
  Autopilot(const Aircraft& aircraft, Vector up);

  /// The pilot's controls for one step, with its own in place of those at rest. It adds power
  /// rather than stall.
  FlightControls steer(FlightControls pilot, const Aircraft& aircraft, const Airspace& airspace);

 private:
  double height_;
  Vector nose_;
};

}  // namespace bspwalk
