#include "camera/walk_camera.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "camera/motion.h"
#include "camera/standing.h"
#include "camera/tour.h"

namespace bspwalk {
namespace {

constexpr double walking_speed = 2.5;  // m/s
constexpr double gravity = 9.81;       // m/s²
constexpr double settling_rate = 10;  ///< How many times a second the legs make up a step's height.
constexpr double negligible = 1e-5;   ///< In metres.
constexpr double glide_seconds = 0.6;

bool is_below_everything(Point eye, const Surroundings& around) {
  const Vector up = around.world.up();
  const Box& bounds = around.scene.bounds;
  const double lowest = std::min(glm::dot(bounds.low, up), glm::dot(bounds.high, up));
  return glm::dot(eye, up) < lowest - around.world.from_metres(2);
}

/// The level direction that the keys ask for. Two together are no faster than one.
Vector wish_of(const CameraInput& input, const View& view, const World& world) {
  const Point2 keys(input.move.x, input.move.z);
  if (keys == Point2(0)) return Vector(0);
  const Vector right = right_of(view.forward(), world);
  const Vector wish = keys.x * right + keys.y * glm::cross(world.up(), right);
  const double evening = std::max(std::abs(keys.x), std::abs(keys.y)) / glm::length(keys);
  return evening * (wish - glm::dot(wish, world.up()) * world.up());
}

}  // namespace

View WalkCamera::advance(View view, const CameraInput& input, double seconds,
                         const Surroundings& around) {
  notches_ = std::clamp(notches_ + input.wheel, -10.0, 10.0);
  const World& world = around.world;
  const bool displaced = state_ != State::unplaced && view.position != shown_;
  if (displaced) {
    glide_.reset();
    state_ = State::resting;
  }
  if (const auto eye =
          input.destination ? standing_near(*input.destination, around) : std::nullopt) {
    view.orthographic = false;
    glide_ = Glide{view, stood_at(view, *eye, world)};
    if (input.facing) glide_->to.focal_point = *eye + world.from_metres(3) * *input.facing;
    stand_at(*eye);
    return glided(0, world);
  }
  if (glide_) return glided(seconds, world);

  view = looked_around(view, input.turn, world);
  if (displaced && input.move == Vector(0)) return view;
  if (displaced || state_ == State::unplaced) place(view, around);
  if (state_ == State::nowhere_to_stand) {
    view = travelled(view, input, speed(view, around), seconds, around);
  } else {
    const Vector velocity = speed(view, around) * input.pace * wish_of(input, view, world);
    pass_time(velocity, seconds, input.pass_through, around);
    const Point eye = eye_before_ + (eye_ - eye_before_) * (spare_seconds_ / step_seconds);
    view.focal_point += eye - view.position;
    view.position = eye;
  }
  shown_ = view.position;
  return view;
}

double WalkCamera::speed(const View& /*view*/, const Surroundings& around) const {
  return around.world.from_metres(walking_speed) * std::pow(speed_gain_per_notch, notches_);
}

void WalkCamera::place(View& view, const Surroundings& around) {
  const WalkerCollision body(around);
  const auto excess = body.height_to_lose(view.position);
  const bool stands = excess && std::abs(*excess) < around.world.from_metres(0.01);
  const auto standing = stands && body.fits(view.position) ? view : standing_view(view, around);
  state_ = State::nowhere_to_stand;
  if (!standing) return;
  view = *standing;
  stand_at(view.position);
}

void WalkCamera::stand_at(Point eye) {
  eye_ = eye_before_ = last_foothold_ = safe_foothold_ = eye;
  fall_speed_ = 0;
  stoop_ = 0;
  passing_ = false;
  state_ = State::resting;
}

View WalkCamera::glided(double seconds, const World& world) {
  glide_->seconds += seconds;
  const auto [from, to, elapsed] = *glide_;
  const double share = glm::smoothstep(0.0, glide_seconds, elapsed);
  const View view = view_straight_between(from, to, share, world);
  state_ = share < 1 ? State::moving : State::resting;
  if (share == 1) glide_.reset();
  shown_ = view.position;
  return view;
}

void WalkCamera::pass_time(Vector velocity, double seconds, bool through,
                           const Surroundings& around) {
  const auto is_still = [&] { return velocity == Vector(0) && stride_ == Vector(0); };
  while (spare_seconds_ + seconds >= step_seconds * (1 - 1e-9)) {
    const double rest_of_step = step_seconds - spare_seconds_;
    step(stride_ + velocity * rest_of_step, through, around);
    seconds = std::max(0.0, seconds - rest_of_step);
    spare_seconds_ = 0;
    stride_ = Vector(0);
    if (is_still() && eye_ == eye_before_) seconds = 0;
  }
  spare_seconds_ += seconds;
  stride_ += velocity * seconds;
  state_ = is_still() && eye_ == eye_before_ ? State::resting : State::moving;
}

void WalkCamera::step(Vector stride, bool through, const Surroundings& around) {
  const WalkerCollision body(around, stoop_);
  const World& world = around.world;
  eye_before_ = eye_;
  passing_ = through || (passing_ && !body.fits(eye_));
  eye_ = passing_ ? eye_ + stride : body.strode(eye_, stride);

  const Point level = eye_;
  const double lift = rise(body, world);
  if (passing_) {
    eye_ += lift * world.up();
  } else if (lift < -world.from_metres(negligible)) {
    eye_ = body.slid(eye_, lift * world.up());
  } else {
    climb(lift, body, world);
  }
  // Something other than the legs may break a fall.
  if (fall_speed_ > 0) {
    fall_speed_ = std::max(0.0, glm::dot(level - eye_, world.up()) / step_seconds);
  }
  if (glm::distance(level, eye_) < world.from_metres(negligible)) eye_ = level;
  if (is_below_everything(eye_, around)) stand_at(safe_foothold_);
}

/// The knees rise by `lift`. The head follows and straightens up as far as there is room.
void WalkCamera::climb(double lift, const WalkerCollision& body, const World& world) {
  const double wanted = lift + std::min(stoop_, world.from_metres(step_seconds));
  if (wanted < world.from_metres(negligible)) return;
  double room = body.headroom(eye_, wanted);
  if (room < world.from_metres(2 * negligible)) room = 0;
  eye_ += room * world.up();
  stoop_ = std::clamp(stoop_ + lift - room, 0.0, body.deepest_stoop());
}

/// How far the legs or gravity move the eye up in this step.
double WalkCamera::rise(const WalkerCollision& body, const World& world) {
  const auto excess = body.height_to_lose(eye_);
  if (!excess) {
    if (passing_ && !body.fits(eye_)) return 0;  // Floors often stop short of a wall's inside.
    fall_speed_ += world.from_metres(gravity) * step_seconds;
    return -fall_speed_ * step_seconds;
  }
  fall_speed_ = 0;
  if (glm::distance(eye_, last_foothold_) > world.from_metres(0.5) && stoop_ == 0 &&
      body.fits(eye_)) {
    safe_foothold_ = std::exchange(last_foothold_, eye_);
  }
  const bool nearly_there = std::abs(*excess) < world.from_metres(0.001);
  return -*excess * (nearly_there ? 1 : settling_rate * step_seconds);
}

}  // namespace bspwalk
