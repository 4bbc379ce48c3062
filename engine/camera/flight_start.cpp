#include "camera/flight_start.h"

#include <algorithm>

#include "camera/motion.h"
#include "physics/aircraft_dynamics.h"

namespace bspwalk {
namespace {

// In the aircraft's metres.
constexpr double clear_run = 6000;
constexpr double clear_radius = 40;

/// The least height at which a straight run of `length` passes well over everything.
double clear_height(const Ray& track, double length, const Airspace& airspace) {
  const double radius = clear_radius * airspace.metre;
  const double top = airspace.ceiling() + 2 * radius;
  const double fall = 2 * airspace.around.scene.bounds.reach_along(airspace.up) + radius;
  const Capsule corridor{airspace.at_height(track.origin, top),
                         airspace.at_height(track.at(length), top), radius};
  const auto contact = airspace.sweep(corridor, -fall * airspace.up);
  return top - (contact ? contact->share : 1) * fall + radius;
}

/// How far a level ray goes on over the scenery. It is negative if it does not begin there.
double run_over_scenery(const Ray& track, const Airspace& airspace) {
  const Box& scenery = airspace.scenery();
  double run = HUGE_VAL;
  for (int axis = 0; axis < 3; ++axis) {
    const double from = track.origin[axis];
    const double pace = track.direction[axis];
    if (airspace.up[axis] != 0) continue;
    if (from < scenery.low[axis] || from > scenery.high[axis]) return -1;
    if (pace != 0)
      run = std::min(run, ((pace > 0 ? scenery.high : scenery.low)[axis] - from) / pace);
  }
  return run;
}

/// An architect's camera named Approach may stand on a garden path.
bool can_be_flown(const View& view, const Airspace& airspace) {
  constexpr double trial_seconds = 30;
  const Frustum start = frustum_of(view, airspace.around.world, {}, {1, 1});
  Aircraft aircraft = cruising(view.position, start.forward, start.up);
  const FlightControls hands_off{.throttle = steady_throttle(aircraft, airspace.up)};
  for (int i = 0; i * Aircraft::step_seconds < trial_seconds; ++i) {
    step(aircraft, hands_off, airspace);
    if (aircraft.phase == Aircraft::Phase::crashed || aircraft.glances) return false;
  }
  return true;
}

/// A place in the scenery, and the run up to it.
struct RunIn {
  Point aim;
  Vector heading;
  double length;
  double most_spare_height;  ///< Above the least that is clear.

  Ray track() const { return {aim - length * heading, heading}; }
};

RunIn run_in_from(const View& view, const Airspace& airspace) {
  const double metre = airspace.metre;
  const double size = airspace.scenery().diagonal();
  const Vector ahead = glm::cross(airspace.up, right_of(view.forward(), airspace.around.world));
  const double run = run_over_scenery({view.position, ahead}, airspace);
  if (run > std::min(1500 * metre, size / 4)) {
    const double length = std::min(run / 2, clear_run * metre);
    return {view.position + length * ahead, ahead, length, 0.15 * size};
  }
  const bool looks_at_it = run < 0 && run_over_scenery({view.focal_point, ahead}, airspace) >= 0;
  const Point aim = looks_at_it ? view.focal_point : airspace.scenery().centre();
  const Vector way = airspace.at_height(aim - view.position, 0);
  return {aim, unit_or_zero(way) == Vector(0) ? ahead : glm::normalize(way),
          std::min({glm::length(way), std::max(0.6 * size, 600 * metre), clear_run * metre}),
          std::clamp(0.01 * size, 30 * metre, 500 * metre)};
}

}  // namespace

const SceneCamera* camera_named(const Scene& scene, std::string_view name) {
  const auto found = std::ranges::find(scene.cameras, name, &SceneCamera::name);
  return found == scene.cameras.end() ? nullptr : &*found;
}

View flight_start(const View& view, const Airspace& airspace) {
  const SceneCamera* approach = camera_named(airspace.around.scene, "Approach");
  if (approach && glm::distance(approach->position, view.position) < airspace.metre) {
    const View glide{approach->position, approach->focal_point, view.view_angle};
    if (can_be_flown(glide, airspace)) return glide;
  }
  RunIn run = run_in_from(view, airspace);
  const auto lowest_clear = [&] {
    return clear_height(run.track(), run.length + clear_run * airspace.metre, airspace);
  };
  const double lowest = lowest_clear();
  double height =
      std::clamp(glm::dot(view.position, airspace.up), lowest, lowest + run.most_spare_height);

  // It backs off until its aim is within 13 degrees of the horizon.
  const double middle = glm::dot(airspace.scenery().centre(), airspace.up);
  const double drop = airspace.height_of(airspace.at_height(run.aim, height)).value_or(0);
  const double aim_height = std::min(height - drop, middle);
  for (int round = 0; round < 4 && run.length < 4.5 * (height - aim_height); ++round) {
    run.length = 5 * (height - aim_height);
    height = std::max(height, lowest_clear());
  }
  const Point position = airspace.at_height(run.track().origin, height);
  // A telescope's angle would make a poor cockpit.
  return {position, position + std::max(run.length, airspace.metre) * run.heading,
          view.orthographic || view.view_angle < 10 ? View().view_angle : view.view_angle};
}

View approach_view(const View& first, const Airspace& airspace) {
  const SceneCamera* own = camera_named(airspace.around.scene, "Approach");
  return flight_start(own ? View{own->position, own->focal_point, first.view_angle} : first,
                      airspace);
}

}  // namespace bspwalk
