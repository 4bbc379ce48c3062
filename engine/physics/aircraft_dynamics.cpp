#include "physics/aircraft_dynamics.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {
namespace {

using Phase = Aircraft::Phase;

constexpr double dt = Aircraft::step_seconds;
constexpr double gravity = 9.81;
constexpr double full_thrust = 4.5;
constexpr double top_speed = 70;  ///< In level flight.
constexpr double lift_off_speed = 1.2 * Aircraft::stalling_speed;
constexpr double hardest_landing = 7;
constexpr double hardest_bump = 4;
constexpr double flattest_normal = 0.94;  ///< Ground for wheels slopes by 20 degrees at most.
constexpr double kerb = 0.3;              ///< The wheels roll over a step this high.

glm::dquat attitude_of(Vector nose, Vector roof) {
  const Vector right = glm::normalize(glm::cross(nose, roof));
  return glm::quat_cast(glm::dmat3(right, glm::cross(right, nose), -nose));
}

/// `rates` is along the axis, and its length is in radians a second.
glm::dquat turn_in_a_step(Vector rates) {
  const double rate = glm::length(rates);
  return rate == 0 ? glm::dquat(1, 0, 0, 0) : glm::angleAxis(rate * dt, rates / rate);
}

/// The deceleration from drag and from climbing.
double resistance(const Aircraft& aircraft, Vector up) {
  return full_thrust * std::pow(aircraft.speed / top_speed, 2) +
         gravity * glm::dot(aircraft.nose(), up);
}

void accelerate(Aircraft& aircraft, double throttle, double braking, Vector up) {
  const double gain = full_thrust * throttle - resistance(aircraft, up) - braking;
  aircraft.speed = std::max(aircraft.speed + gain * dt, 0.0);
}

/// The rates ease in, so that a tap on a key is a small correction.
void follow_controls(Aircraft& aircraft, const FlightControls& controls, Vector up) {
  const Vector fastest = glm::radians(Vector(40, 14, 75));
  constexpr double lag_seconds = 0.25;
  const double bite = std::clamp(aircraft.speed / Aircraft::cruising_speed, 0.3, 1.0);
  Vector wanted = bite * fastest * Vector(controls.pitch, -controls.rudder, -controls.roll);
  if (controls.roll == 0 && controls.pitch == 0) {
    const double bank = glm::dot(aircraft.right(), up);
    wanted.z = -std::clamp(bank, -0.08, 0.08);  // Left alone, the wings slowly come level.
  }
  aircraft.turn_rates += (wanted - aircraft.turn_rates) * (dt / lag_seconds);
  aircraft.attitude *= turn_in_a_step(aircraft.turn_rates);
}

/// Lift that is tilted by a bank turns the aircraft at g tan(bank) / speed. Below the stalling
/// speed there is too little of it: the aircraft sinks, and its nose drops into a shallow glide.
void follow_lift(Aircraft& aircraft, Vector up) {
  const double lift = std::min(std::pow(aircraft.speed / Aircraft::stalling_speed, 2), 1.0);
  const double tan_bank =
      glm::dot(aircraft.right(), up) / std::max(std::abs(glm::dot(aircraft.roof(), up)), 0.25);
  const double turn =
      lift * gravity * tan_bank / std::max(aircraft.speed, Aircraft::stalling_speed);
  const double above_glide = std::clamp(3 * (glm::dot(aircraft.nose(), up) + 0.17), 0.0, 1.0);
  // Towards the belly as well, or a nose that points straight up would balance there.
  const Vector drop =
      1.6 * (1 - lift) * above_glide * glm::cross(aircraft.nose(), -up - 0.1 * aircraft.roof());
  aircraft.attitude = glm::normalize(turn_in_a_step(turn * up + drop) * aircraft.attitude);
  aircraft.sink += (gravity * (1 - lift) - aircraft.sink) * dt;
}

Capsule hull_of(const Aircraft& aircraft, const Airspace& airspace) {
  return Capsule::sphere(aircraft.position, Aircraft::wheel_depth * airspace.metre);
}

/// Moves as far as the hull and the wings can, and returns what stopped them.
std::optional<Contact> travel(Aircraft& aircraft, Vector motion, const Airspace& airspace) {
  const Vector wing = 4.5 * airspace.metre * aircraft.right();
  const Point root = aircraft.position + 0.5 * airspace.metre * aircraft.roof();
  auto contact = airspace.sweep(hull_of(aircraft, airspace), motion);
  // Wings that could not crash would only get wedged.
  const auto strike = airspace.crashes
                          ? airspace.sweep({root - wing, root + wing, 0.2 * airspace.metre}, motion)
                          : std::nullopt;
  if (strike && (!contact || strike->share < contact->share)) contact = strike;
  aircraft.position += (contact ? contact->share : 1) * motion;
  return contact;
}

/// Slides along a surface for the `rest` of a step, and swings away from it with its wings level.
void glance_off(Aircraft& aircraft, Vector normal, Vector rest, const Airspace& airspace) {
  const auto along = [&](Vector direction) {
    return direction - glm::dot(direction, normal) * normal;
  };
  travel(aircraft, along(rest), airspace);
  // Met head on, a wall is climbed, and the ground is left the way that the roof points.
  const Vector nose = unit_or_zero(along(aircraft.nose() + 0.3 * aircraft.roof()) + 0.2 * normal);
  const bool is_plumb = std::abs(glm::dot(nose, airspace.up)) > 0.95;
  const Vector roof = is_plumb ? normal : airspace.up;
  if (glm::length(glm::cross(nose, roof)) > 1e-3)
    aircraft.attitude =
        glm::normalize(glm::slerp(aircraft.attitude, attitude_of(nose, roof), 10 * dt));
  aircraft.speed = std::max(aircraft.speed, lift_off_speed);
  aircraft.glances = true;
}

void fly(Aircraft& aircraft, const FlightControls& controls, const Airspace& airspace) {
  const Vector up = airspace.up;
  follow_controls(aircraft, controls, up);
  follow_lift(aircraft, up);
  accelerate(aircraft, controls.throttle, controls.brakes ? 0.05 * aircraft.speed : 0, up);

  const Vector velocity = aircraft.velocity(up);
  const auto contact = travel(aircraft, velocity * dt * airspace.metre, airspace);
  if (!contact) return;
  aircraft.impact = -glm::dot(velocity, contact->normal);
  const bool lands = glm::dot(contact->normal, up) > flattest_normal &&
                     glm::dot(contact->normal, aircraft.roof()) > 0.85 &&
                     aircraft.impact < hardest_landing;
  if (lands || airspace.crashes) {
    aircraft.phase = lands ? Phase::rolling : Phase::crashed;
  } else {
    glance_off(aircraft, contact->normal, (1 - contact->share) * dt * airspace.metre * velocity,
               airspace);
  }
  aircraft.sink = 0;
  aircraft.turn_rates = Vector(0);
}

/// Lowers the aircraft on to its wheels, and returns the ground's normal if there is any in reach.
std::optional<Vector> settle(Aircraft& aircraft, double reach, const Airspace& airspace) {
  const Vector drop = -reach * airspace.metre * airspace.up;
  const auto ground = airspace.sweep(hull_of(aircraft, airspace), drop);
  if (!ground) return std::nullopt;
  aircraft.position += ground->share * drop;
  return glm::dot(ground->normal, airspace.up) > flattest_normal ? ground->normal : airspace.up;
}

void roll(Aircraft& aircraft, const FlightControls& controls, const Airspace& airspace) {
  const Vector up = airspace.up;
  const double braking = controls.brakes ? 7 : controls.throttle == 0 ? 2 : 0.4;
  accelerate(aircraft, controls.throttle, braking, up);
  if (aircraft.speed == 0) return;

  // The nose wheel turns tightly at a walk, and gently at speed.
  const double steering = std::clamp(controls.rudder + controls.roll, -1.0, 1.0);
  // With the engine it can pivot away from a wall.
  const double turn =
      std::min({std::max(aircraft.speed / 8, 0.3 * controls.throttle), 0.6, 6 / aircraft.speed});
  aircraft.attitude = turn_in_a_step(-steering * turn * up) * aircraft.attitude;
  const Vector ahead = glm::normalize(aircraft.nose() - glm::dot(aircraft.nose(), up) * up);

  travel(aircraft, kerb * airspace.metre * up, airspace);
  if (const auto bump = travel(aircraft, aircraft.speed * dt * airspace.metre * ahead, airspace)) {
    aircraft.impact = -aircraft.speed * glm::dot(ahead, bump->normal);
    if (aircraft.impact > hardest_bump && airspace.crashes) aircraft.phase = Phase::crashed;
    aircraft.speed = 0;
  }
  const auto ground = settle(aircraft, 2 * kerb, airspace);
  if (aircraft.phase == Phase::crashed) return;
  if (!ground) {
    aircraft.phase = Phase::flying;
    return;
  }

  const bool rotates =
      controls.pitch > 0 && controls.throttle > 0.5 && aircraft.speed > lift_off_speed;
  const Vector along = glm::normalize(ahead - glm::dot(ahead, *ground) * *ground);
  const Vector nose = rotates ? glm::normalize(along + 0.1 * *ground) : along;
  aircraft.attitude =
      glm::normalize(glm::slerp(aircraft.attitude, attitude_of(nose, *ground), 6 * dt));
  if (rotates && glm::dot(aircraft.nose(), *ground) > 0.03) aircraft.phase = Phase::flying;
}

}  // namespace

Aircraft cruising(Point position, Vector nose, Vector roof) {
  return {{position, attitude_of(nose, roof)}};
}

std::optional<Aircraft> parked(Point above, Vector heading, const Airspace& airspace) {
  const auto height = airspace.height_of(above);
  if (!height || airspace.is_over_water(above)) return std::nullopt;
  constexpr double lowered_from = 2 * Aircraft::wheel_depth;
  Aircraft aircraft = cruising(above + (lowered_from * airspace.metre - *height) * airspace.up,
                               heading, airspace.up);
  aircraft.phase = Phase::rolling;
  aircraft.speed = 0;
  return settle(aircraft, lowered_from, airspace) ? std::optional(aircraft) : std::nullopt;
}

double steady_throttle(const Aircraft& aircraft, Vector up) {
  return std::clamp(resistance(aircraft, up) / full_thrust, 0.0, 1.0);
}

void step(Aircraft& aircraft, const FlightControls& controls, const Airspace& airspace) {
  aircraft.glances = false;
  if (aircraft.phase == Phase::flying) {
    fly(aircraft, controls, airspace);
  } else if (aircraft.phase == Phase::rolling) {
    roll(aircraft, controls, airspace);
  }
  if (aircraft.phase == Phase::rolling && airspace.crashes &&
      airspace.is_over_water(aircraft.position)) {
    aircraft.phase = Phase::crashed;
  }
}

}  // namespace bspwalk
