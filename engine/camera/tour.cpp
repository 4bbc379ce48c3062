#include "camera/tour.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "camera/motion.h"

namespace bspwalk {
namespace {

/// Perlin's quintic.
double eased(double t) {
  return t * t * t * (10 + t * (6 * t - 15));
}

/// The speed rises by a smoothstep, holds, and falls again.
double cruised(double t) {
  constexpr double ramp = 0.2;
  if (t > 0.5) return 1 - cruised(1 - t);
  const double u = std::min(t / ramp, 1.0);
  return (ramp * u * u * u * (1 - u / 2) + std::max(t - ramp, 0.0)) / (1 - ramp);
}

/// The place on the line of sight that moves least: 0 is the eye, and 1 the focal point.
double pivot_of(const View& from, const View& to) {
  const Vector eye_shift = to.position - from.position;
  const Vector change = to.focal_point - from.focal_point - eye_shift;
  const double squared = glm::dot(change, change);
  return squared > 0 ? std::clamp(-glm::dot(eye_shift, change) / squared, 0.0, 1.0) : 0;
}

Vector direction_between(Vector from, Vector to, double share, const World& world) {
  const Point2 start = bearing_and_pitch(from, world);
  Point2 turn = bearing_and_pitch(to, world) - start;
  turn.x = std::remainder(turn.x, 2 * std::numbers::pi);
  return heading(world, start.x + share * turn.x, start.y + share * turn.y);
}

View swung_about(double pivot, const View& from, const View& to, double share, const World& world) {
  if (share <= 0) return from;
  if (share >= 1) return to;
  const Point centre = glm::mix(glm::mix(from.position, from.focal_point, pivot),
                                glm::mix(to.position, to.focal_point, pivot), share);
  const Vector sight = direction_between(from.forward(), to.forward(), share, world) *
                       std::lerp(glm::distance(from.position, from.focal_point),
                                 glm::distance(to.position, to.focal_point), share);
  const double bank = bank_of(from, world);
  const double roll = std::remainder(bank_of(to, world) - bank, 2 * std::numbers::pi);
  return banked({.position = centre - pivot * sight,
                 .focal_point = centre + (1 - pivot) * sight,
                 .view_angle = std::lerp(from.view_angle, to.view_angle, share),
                 .orthographic = (share < 0.5 ? from : to).orthographic},
                bank + share * roll, world);
}

}  // namespace

double TourTiming::duration(std::size_t stops) const {
  return static_cast<double>(stops - 1) * (pause_seconds + glide_seconds) + pause_seconds;
}

TourMoment TourTiming::moment(std::size_t stops, double seconds) const {
  const double period = pause_seconds + glide_seconds;
  const double leg = std::clamp(std::floor(seconds / period), 0.0, static_cast<double>(stops - 1));
  const auto from = static_cast<std::size_t>(leg);
  const double gliding = seconds - leg * period - pause_seconds;
  if (from == stops - 1 || gliding <= 0) return {from, from, 0};
  return {from, from + 1, eased(gliding / glide_seconds), cruised(gliding / glide_seconds)};
}

View view_between(const View& from, const View& to, double share, const World& world) {
  return swung_about(pivot_of(from, to), from, to, share, world);
}

View view_straight_between(const View& from, const View& to, double share, const World& world) {
  return swung_about(0, from, to, share, world);
}

}  // namespace bspwalk
