#pragma once

#include <deque>

#include "camera/view.h"
#include "physics/aircraft_dynamics.h"

namespace bspwalk {

/// What was seen at one moment of a flight.
struct FlightMoment {
  View view;
  Pose aircraft;
  FlightView kind = FlightView::cockpit;
};

/// A flight as it was seen, at even steps.
struct FlightLog {
  double step_seconds = 0.25;
  double metre = 1;  ///< The aircraft's, in file units.
  std::deque<FlightMoment> moments;

  double duration() const {
    return moments.empty() ? 0 : step_seconds * static_cast<double>(moments.size() - 1);
  }
  /// Smooth between moments, with a cut where the kind of view changes. It needs at least one.
  FlightMoment at(double seconds) const;
  FlightLog moved(Vector by) const;
};

}  // namespace bspwalk
