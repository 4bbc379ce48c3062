#include "camera/motion.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

namespace bspwalk {
namespace {

/// Half the picture's height, at a distance of 1.
double slope_of(const View& view) {
  return std::tan(glm::radians(view.view_angle) / 2);
}

}  // namespace

Vector heading(const World& world, double bearing, double pitch) {
  const Vector level = std::sin(bearing) * world.east() - std::cos(bearing) * world.south();
  return std::cos(pitch) * level + std::sin(pitch) * world.up();
}

Vector right_of(Vector forward, const World& world) {
  return frustum_of({.position = Point(0), .focal_point = forward}, world, {}, {1, 1}).right;
}

Point2 bearing_and_pitch(Vector forward, const World& world) {
  const Vector right = right_of(forward, world);
  return {std::atan2(glm::dot(right, world.south()), glm::dot(right, world.east())),
          std::asin(std::clamp(glm::dot(forward, world.up()), -1.0, 1.0))};
}

double bank_of(const View& view, const World& world) {
  if (view.up == Vector(0)) return 0;
  const Vector right = right_of(view.forward(), world);
  const Vector top = frustum_of(view, world, {}, {1, 1}).up;
  return std::atan2(glm::dot(top, right), glm::dot(top, glm::cross(right, view.forward())));
}

View banked(View view, double radians, const World& world) {
  const Vector right = right_of(view.forward(), world);
  const Vector level_top = glm::cross(right, view.forward());
  view.up = radians == 0 ? Vector(0) : std::cos(radians) * level_top + std::sin(radians) * right;
  return view;
}

Vector turned(Vector forward, Point2 radians, const World& world) {
  constexpr double steepest = glm::radians(89.5);
  const Point2 start = bearing_and_pitch(forward, world);
  return heading(world, start.x + radians.x, std::clamp(start.y - radians.y, -steepest, steepest));
}

View looked_around(View view, Point2 drag, const World& world) {
  if (drag == Point2(0)) return view;
  // A narrow view turns slowly, as a telescope must.
  const double radians_per_picture = 2 * glm::radians(view.view_angle);
  const Vector forward = turned(view.forward(), radians_per_picture * drag, world);
  view.focal_point = view.position + glm::distance(view.position, view.focal_point) * forward;
  return view;
}

View travelled(View view, const CameraInput& input, double speed, double seconds,
               const Surroundings& around) {
  const Vector forward = view.forward();
  const Vector right = right_of(forward, around.world);
  const double distance = glm::distance(view.position, view.focal_point);
  // Two keys together are no faster than one.
  const Vector keys = glm::abs(input.move);
  const double evening = keys == Vector(0) ? 0 : keys[longest_axis(keys)] / glm::length(keys);
  const Vector move = input.move * evening * input.pace * seconds;

  Vector shift = speed * (move.x * right + move.y * around.world.up());
  if (!view.orthographic) shift += speed * move.z * forward;
  const double picture_height = 2 * distance * slope_of(view);
  shift += picture_height * (input.pan.y * glm::cross(right, forward) - input.pan.x * right);
  view.position += shift;
  view.focal_point += shift;
  return view.orthographic ? zoomed(view, std::exp(-move.z), around.scene.bounds) : view;
}

View zoomed(View view, double factor, const Box& scene_bounds) {
  if (view.orthographic) {
    const double slope = slope_of(view);
    const double wanted = std::max(slope * factor, std::min(slope, 1e-6));
    const double taken = std::min(wanted, std::max(slope, slope_of(View())));
    if (taken != slope) view.view_angle = 2 * glm::degrees(std::atan(taken));
    factor = wanted / taken;
  }
  if (factor == 1) return view;
  const double distance = glm::distance(view.position, view.focal_point);
  const double nearest = std::min(distance, 1e-6 * scene_bounds.diagonal());
  const double farthest = std::max(distance, 100 * scene_bounds.diagonal());
  view.position =
      view.focal_point - std::clamp(distance * factor, nearest, farthest) * view.forward();
  return view;
}

View with_other_projection(View view) {
  constexpr double narrowest_perspective = 20;  // Degrees.
  if (view.orthographic && view.view_angle < narrowest_perspective) {
    view.position = glm::mix(view.focal_point, view.position, slope_of(view) / slope_of(View()));
    view.view_angle = View().view_angle;
  }
  view.orthographic = !view.orthographic;
  return view;
}

View centred_on(View view, Point point) {
  if (view.orthographic) view.position += point - view.focal_point;
  view.focal_point = point;
  return view;
}

View framing(std::span<const Point> points, Vector forward, const World& world, Framing frame) {
  Box box;
  for (const Point& point : points) box.add(point);
  const Point2 slope =
      frame.fill * std::tan(glm::radians(frame.view_angle) / 2) * Point2(frame.aspect, 1);
  const Frustum from_centre =
      frustum_of({box.centre(), box.centre() + forward}, world, box, {1, 1});
  double distance = 0.1 * box.diagonal();
  for (const Point& point : points) {
    const Vector seen = from_centre.to_view(point);
    const Point2 depth_needed = glm::abs(Point2(seen)) / slope;
    distance = std::max(distance, std::max(depth_needed.x, depth_needed.y) - seen.z);
  }
  return {box.centre() - distance * forward, box.centre(), frame.view_angle};
}

double cruising_speed(const Box& scene_bounds) {
  constexpr double seconds_to_cross = 14;
  return scene_bounds.diagonal() / seconds_to_cross;
}

}  // namespace bspwalk
