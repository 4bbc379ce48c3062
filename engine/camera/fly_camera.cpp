#include "camera/fly_camera.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "camera/motion.h"
#include "camera/standing.h"

namespace bspwalk {
namespace {

constexpr double dt = Aircraft::step_seconds;
constexpr double seconds_to_show_a_crash = 2.5;
constexpr double focal_metres = 100;
constexpr double longest_log_seconds = 3600;
/// A flight this short was only passed through.
constexpr double brief_seconds = 5;

/// The model's own tower, or else a mast in its middle that nothing overtops.
Point tower_of(const Airspace& airspace) {
  if (const SceneCamera* own = camera_named(airspace.around.scene, "Tower")) return own->position;
  return airspace.at_height(airspace.scenery().centre(), airspace.ceiling() + 20 * airspace.metre);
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
    if (latest_) starts_as_.reset();
    start_ = view;
    start(airspace);
  }
  head_ += glm::radians(2 * view_angle_) * (input.turn + input.pan);
  head_ = {std::remainder(head_.x, 2 * std::numbers::pi), std::clamp(head_.y, -1.5, 1.5)};
  if (!is_paused) {
    controls_.throttle =
        std::clamp(input.throttle.value_or(controls_.throttle) + 0.05 * input.wheel, 0.0, 1.0);
    unspent_seconds_ += seconds;
  }
  // The margin keeps rounding from putting off a step that is just due.
  for (; unspent_seconds_ > dt * (1 - 1e-6); unspent_seconds_ -= dt) take_step(input, airspace);
  is_under_way_ |= is_paused || log_.duration() > brief_seconds;
  latest_ = look(pose(), airspace);
  return *latest_;
}

void FlyCamera::start_as(const Aircraft& aircraft) {
  starts_as_ = aircraft;
  latest_.reset();
  is_under_way_ = true;
}

void FlyCamera::start(const Airspace& airspace) {
  const Frustum start = frustum_of(start_, airspace.around.world, {}, {1, 1});
  aircraft_ = starts_as_ ? *starts_as_ : cruising(start_.position, start.forward, start.up);
  previous_ = aircraft_;
  controls_ = {.throttle = starts_as_ ? 0 : steady_throttle(aircraft_, airspace.up)};
  autopilot_.reset();
  chase_lag_ = {1, 0, 0, 0};
  seconds_since_crash_ = 0;
  steps_ = 0;
  log_ = {};
  keep_log(airspace);
}

void FlyCamera::take_step(const CameraInput& input, const Airspace& airspace) {
  const double lever = input.pace > 1 ? 1 : input.pace < 1 ? -1 : 0;
  controls_ = {.pitch = std::clamp(input.stick.y - input.move.z, -1.0, 1.0),
               .roll = std::clamp(input.stick.x + input.move.x, -1.0, 1.0),
               .rudder = input.move.y,
               .throttle = std::clamp(controls_.throttle + 0.5 * lever * dt, 0.0, 1.0),
               .brakes = input.brakes};
  is_under_way_ |= controls_.pitch != 0 || controls_.roll != 0;
  if (aircraft_.phase != Aircraft::Phase::flying) autopilot_.reset();
  if (autopilot_) controls_ = autopilot_->steer(controls_, aircraft_, airspace);
  previous_ = aircraft_;
  step(aircraft_, controls_, airspace);

  const glm::dquat lag = glm::inverse(aircraft_.attitude) * previous_.attitude * chase_lag_;
  chase_lag_ = glm::normalize(glm::slerp(lag, glm::dquat(1, 0, 0, 0), 3 * dt));
  if (++steps_ % std::lround(log_.step_seconds / dt) == 0) keep_log(airspace);
  if (aircraft_.phase == Aircraft::Phase::crashed) seconds_since_crash_ += dt;
  if (seconds_since_crash_ <= seconds_to_show_a_crash) return;
  crashed_log_ = std::move(log_);
  if (!starts_as_) start_ = flight_start(start_, airspace);
  start(airspace);
}

// Standing still makes no film.
void FlyCamera::keep_log(const Airspace& airspace) {
  const View view = look(aircraft_, airspace);
  const bool stands =
      !log_.moments.empty() && log_.moments.back().aircraft.position == aircraft_.position;
  if (stands && glm::distance(log_.moments.back().view.forward(), view.forward()) < 1e-4) return;
  log_.metre = airspace.metre;
  log_.moments.push_back({view, aircraft_, options.view});
  if (log_.duration() > longest_log_seconds) log_.moments.pop_front();
}

const FlightLog& FlyCamera::flight_just_flown() const {
  const bool is_fresh = log_.duration() < std::min(3 * brief_seconds, crashed_log_.duration());
  return is_fresh ? crashed_log_ : log_;
}

void FlyCamera::hold(bool holds, Vector up) {
  autopilot_.reset();
  if (holds && aircraft_.phase == Aircraft::Phase::flying) autopilot_.emplace(aircraft_, up);
}

Pose FlyCamera::pose() const {
  if (previous_.position == aircraft_.position) return aircraft_;
  const double share = std::clamp(unspent_seconds_ / dt, 0.0, 1.0);
  return {previous_.position + share * (aircraft_.position - previous_.position),
          glm::slerp(previous_.attitude, aircraft_.attitude, share)};
}

View FlyCamera::look(const Pose& now, const Airspace& airspace) const {
  if (options.view == FlightView::tower) return tower_view(now.position, view_angle_, airspace);
  const glm::dquat head =
      glm::angleAxis(-head_.x, Vector(0, 1, 0)) * glm::angleAxis(-head_.y, Vector(1, 0, 0));
  if (options.view == FlightView::chase) {
    return chase_view({now.position, now.attitude * chase_lag_ * head}, view_angle_, airspace);
  }
  const Pose eye{now.position, now.attitude * head};
  return {eye.position, eye.position + focal_metres * airspace.metre * eye.nose(), view_angle_,
          false, eye.roof()};
}

View FlyCamera::parting_view() const {
  return {latest_->position, latest_->focal_point, view_angle_};
}

std::optional<View> FlyCamera::alighting_view(const Surroundings& around) const {
  const Airspace airspace(around, options);
  if (aircraft_.phase != Aircraft::Phase::rolling) return std::nullopt;
  // Behind the left wing, so that the aircraft is in sight.
  const Vector step = std::max(airspace.metre, around.world.from_metres(0.8)) *
                      (-5.0 * aircraft_.right() - 8.0 * aircraft_.nose());
  for (const Vector aside : {step, Vector(0)}) {
    const Point above = aircraft_.position + aside;
    const double drop = airspace.height_of(above).value_or(0);
    const auto eye = standing_near(above - drop * airspace.up, around);
    if (eye) return View{*eye, *eye + around.world.from_metres(3) * aircraft_.nose(), view_angle_};
  }
  return std::nullopt;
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

}  // namespace bspwalk
