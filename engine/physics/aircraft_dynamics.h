// A light aircraft that is easy to fly: it goes where its nose points, holds its pitch, and turns
// without slipping. Speeds and lengths are in the aircraft's own metres; see Airspace.

#pragma once

#include <glm/gtc/quaternion.hpp>

#include "physics/airspace.h"

namespace bspwalk {

struct FlightControls {
  double pitch = 0;     ///< From -1 to 1, nose up.
  double roll = 0;      ///< From -1 to 1, right wing down.
  double rudder = 0;    ///< From -1 to 1, nose right.
  double throttle = 0;  ///< From 0 to 1.
  bool brakes = false;  ///< On the wheels, or in the air.
};

/// Where an aircraft is, in local coordinates. Its own nose is along -Z, and its roof along +Y.
struct Pose {
  Point position{0};
  glm::dquat attitude{1, 0, 0, 0};

  Vector right() const { return attitude * Vector(1, 0, 0); }
  Vector roof() const { return attitude * Vector(0, 1, 0); }
  Vector nose() const { return attitude * Vector(0, 0, -1); }
};

struct Aircraft : Pose {
  enum class Phase : std::uint8_t { flying, rolling, crashed };

  static constexpr double step_seconds = 1.0 / 120;
  static constexpr double stalling_speed = 24;
  static constexpr double cruising_speed = 50;
  static constexpr double wheel_depth = 1.2;  ///< Below `position`.

  Phase phase = Phase::flying;
  double speed = cruising_speed;  ///< Along the nose.
  double sink = 0;                ///< The fall that a stall adds.
  double impact = 0;              ///< How fast it last met a surface.
  bool glances = false;           ///< Off a surface that would have been a crash, in the last step.
  Vector turn_rates{0};           ///< About its own axes, in radians a second.

  Vector velocity(Vector up) const { return speed * nose() - sink * up; }
  bool near_stall() const { return phase == Phase::flying && speed < 1.15 * stalling_speed; }
};

/// Cruising at `position`. `roof` need not be square to `nose`.
Aircraft cruising(Point position, Vector nose, Vector roof);

/// At rest on its wheels, on whatever is below `above`. Nothing if that is nothing, or water.
std::optional<Aircraft> parked(Point above, Vector heading, const Airspace& airspace);

/// The throttle that keeps an aircraft's present speed, or comes nearest to it.
double steady_throttle(const Aircraft& aircraft, Vector up);

/// Moves the aircraft on by `Aircraft::step_seconds`.
void step(Aircraft& aircraft, const FlightControls& controls, const Airspace& airspace);

}  // namespace bspwalk
