#include "camera/flight_log.h"

#include <algorithm>

namespace bspwalk {
namespace {

/// Catmull and Rom's spline, from the second value to the third.
template <class Value>
Value spline(const std::array<Value, 4>& at, double share) {
  const Value leaving = (at[2] - at[0]) / 2.0;
  const Value arriving = (at[3] - at[1]) / 2.0;
  const Value step = at[2] - at[1];
  return at[1] + share * (leaving + share * (3.0 * step - 2.0 * leaving - arriving +
                                             share * (leaving + arriving - 2.0 * step)));
}

}  // namespace

FlightMoment FlightLog::at(double seconds) const {
  const auto last = std::ssize(moments) - 1;
  const double place = std::clamp(seconds / step_seconds, 0.0, static_cast<double>(last));
  const auto index = static_cast<std::ptrdiff_t>(place);
  FlightMoment now = moments[index];
  // Past an end, or for the view past a cut, it goes on as it was going.
  const auto between = [&](bool is_of_view, auto part) {
    const auto has = [&](std::ptrdiff_t i) {
      return i >= 0 && i <= last && (!is_of_view || moments[i].kind == moments[index].kind);
    };
    const auto own = part(moments[index]);
    const auto before = has(index - 1) ? part(moments[index - 1]) : own;
    const auto next = has(index + 1) ? part(moments[index + 1]) : 2.0 * own - before;
    const auto after =
        has(index + 1) && has(index + 2) ? part(moments[index + 2]) : 2.0 * next - own;
    return spline(std::array{has(index - 1) ? before : 2.0 * own - next, own, next, after},
                  place - static_cast<double>(index));
  };
  const glm::dquat own_attitude = now.aircraft.attitude;
  const glm::dquat attitude = between(false, [&](const FlightMoment& each) {
    const glm::dquat& turn = each.aircraft.attitude;
    return glm::dot(turn, own_attitude) < 0 ? -turn : turn;
  });
  now.aircraft = {between(false, [](const FlightMoment& each) { return each.aircraft.position; }),
                  glm::normalize(attitude)};
  const Vector sight = between(
      true, [](const FlightMoment& each) { return each.view.focal_point - each.view.position; });
  const Vector own_sight = now.view.focal_point - now.view.position;
  now.view.position = between(true, [](const FlightMoment& each) { return each.view.position; });
  now.view.focal_point = now.view.position + (unit_or_zero(sight) == Vector(0) ? own_sight : sight);
  now.view.up = between(true, [](const FlightMoment& each) { return each.view.up; });
  now.view.view_angle = std::clamp(
      between(true, [](const FlightMoment& each) { return each.view.view_angle; }), 1e-4, 179.0);
  return now;
}

FlightLog FlightLog::moved(Vector by) const {
  FlightLog log = *this;
  for (auto& [view, aircraft, kind] : log.moments) {
    view.position += by;
    view.focal_point += by;
    aircraft.position += by;
  }
  return log;
}

}  // namespace bspwalk
