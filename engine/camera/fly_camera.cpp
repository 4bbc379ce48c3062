#include "camera/fly_camera.h"

#include <algorithm>
#include <cmath>

#include "camera/motion.h"

namespace bspwalk {
namespace {

constexpr double dt = Aircraft::step_seconds;
constexpr double seconds_to_show_a_crash = 2.5;
constexpr double focal_metres = 100;

const SceneCamera* camera_named(const Scene& scene, std::string_view name) {
  const auto found = std::ranges::find(scene.cameras, name, &SceneCamera::name);
  return found == scene.cameras.end() ? nullptr : &*found;
}

Point top_centre(const Airspace& airspace) {
  const Box& bounds = airspace.around.scene.bounds;
  return bounds.centre() + 0.5 * glm::dot(bounds.size(), glm::abs(airspace.up)) * airspace.up;
}

/// The model's own tower, or else a mast in its middle that nothing overtops.
Point tower_of(const Airspace& airspace) {
  if (const SceneCamera* own = camera_named(airspace.around.scene, "Tower")) return own->position;
  return top_centre(airspace) + 20 * airspace.metre * airspace.up;
}

View chase_view(const Pose& follower, double view_angle, const Airspace& airspace) {
  const double metre = airspace.metre;
  // The narrower the view, the further back, so that the aircraft keeps its size.
  const double distance = std::clamp(8 / std::tan(glm::radians(view_angle) / 2), 10.0, 60.0);
  Vector back = metre * (4.0 * follower.roof() - distance * follower.nose());
  if (const auto wall = airspace.sweep(Capsule::sphere(follower.position, 0.3 * metre), back)) {
    back *= wall->share;
  }
  return {follower.position + back, follower.position + 30 * metre * follower.nose(), view_angle,
          false, follower.roof()};
}

View tower_view(Point aircraft, double widest_angle, const Airspace& airspace) {
  const double half_field = 30 * airspace.metre;
  Point tower = tower_of(airspace);
  if (tower == aircraft) tower += half_field * airspace.up;
  const double angle = glm::degrees(2 * std::atan2(half_field, glm::distance(tower, aircraft)));
  return {tower, aircraft, std::min(std::max(angle, 1.0), widest_angle)};
}

}  // namespace

View FlyCamera::advance(View view, const CameraInput& input, double seconds,
                        const Surroundings& around) {
  const Airspace airspace(around, options);
  if (!latest_ || view.view_angle != latest_->view_angle) view_angle_ = view.view_angle;
  if (!latest_ || view.position != latest_->position) {
    start_ = view;
    start(airspace);
  }
  controls_.throttle =
      std::clamp(input.throttle.value_or(controls_.throttle) + 0.05 * input.wheel, 0.0, 1.0);
  // The margin keeps rounding from putting off a step that is just due.
  for (unspent_seconds_ += seconds; unspent_seconds_ > dt * (1 - 1e-6); unspent_seconds_ -= dt) {
    take_step(input, airspace);
  }
  latest_ = look(airspace);
  return *latest_;
}

void FlyCamera::start(const Airspace& airspace) {
  const Frustum start = frustum_of(start_, airspace.around.world, {}, {1, 1});
  aircraft_ = cruising(start_.position, start.forward, start.up);
  previous_ = aircraft_;
  controls_ = {.throttle = steady_throttle(aircraft_, airspace.up)};
  chase_lag_ = {1, 0, 0, 0};
  seconds_since_crash_ = 0;
}

void FlyCamera::take_step(const CameraInput& input, const Airspace& airspace) {
  const double lever = input.pace > 1 ? 1 : input.pace < 1 ? -1 : 0;
  controls_ = {.pitch = std::clamp(input.stick.y - input.move.z, -1.0, 1.0),
               .roll = std::clamp(input.stick.x + input.move.x, -1.0, 1.0),
               .rudder = input.move.y,
               .throttle = std::clamp(controls_.throttle + 0.5 * lever * dt, 0.0, 1.0),
               .brakes = input.brakes};
  previous_ = aircraft_;
  step(aircraft_, controls_, airspace);

  const glm::dquat lag = glm::inverse(aircraft_.attitude) * previous_.attitude * chase_lag_;
  chase_lag_ = glm::normalize(glm::slerp(lag, glm::dquat(1, 0, 0, 0), 3 * dt));
  if (aircraft_.phase == Aircraft::Phase::crashed) seconds_since_crash_ += dt;
  if (seconds_since_crash_ > seconds_to_show_a_crash) start(airspace);
}

Pose FlyCamera::pose() const {
  if (previous_.position == aircraft_.position) return aircraft_;
  const double share = std::clamp(unspent_seconds_ / dt, 0.0, 1.0);
  return {previous_.position + share * (aircraft_.position - previous_.position),
          glm::slerp(previous_.attitude, aircraft_.attitude, share)};
}

View FlyCamera::look(const Airspace& airspace) const {
  const Pose now = pose();
  if (options.view == FlightView::tower) return tower_view(now.position, view_angle_, airspace);
  if (options.view == FlightView::chase) {
    return chase_view({now.position, now.attitude * chase_lag_}, view_angle_, airspace);
  }
  return {now.position, now.position + focal_metres * airspace.metre * now.nose(), view_angle_,
          false, now.roof()};
}

View FlyCamera::parting_view() const {
  return {latest_->position, latest_->focal_point, view_angle_};
}

double FlyCamera::speed(const View& /*view*/, const Surroundings& around) const {
  return aircraft_.speed * Airspace(around, options).metre;
}

Instruments FlyCamera::instruments(const Surroundings& around) const {
  const Airspace airspace(around, options);
  const World& world = around.world;
  const double scale = airspace.metre * world.metres_per_unit;
  const Pose now = pose();
  const double bearing =
      std::atan2(glm::dot(now.nose(), world.east()), -glm::dot(now.nose(), world.south()));
  Instruments shown{.speed = aircraft_.speed * scale,
                    .climb = glm::dot(aircraft_.velocity(airspace.up), airspace.up) * scale,
                    .heading = std::fmod(glm::degrees(bearing) + 360, 360),
                    .throttle = controls_.throttle,
                    .brakes = controls_.brakes};
  if (const auto height = airspace.height_of(now.position)) {
    shown.height = std::max(*height * world.metres_per_unit - Aircraft::wheel_depth * scale, 0.0);
  }
  return shown;
}

View approach_view(const View& first, const Airspace& airspace) {
  const Scene& scene = airspace.around.scene;
  if (const SceneCamera* own = camera_named(scene, "Approach")) {
    return {own->position, own->focal_point, first.view_angle};
  }
  const Vector ahead = glm::cross(airspace.up, right_of(first.forward(), airspace.around.world));
  const double size = scene.bounds.diagonal();
  const Point top = top_centre(airspace);
  // A tall model is met from further off, so that its foot is in view too.
  const double run = 0.6 * size + 3 * glm::distance(top, scene.bounds.centre());
  const Point target = top + 0.02 * size * airspace.up;
  return {target + run * (0.09 * airspace.up - ahead), target, first.view_angle};
}

}  // namespace bspwalk
