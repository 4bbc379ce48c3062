#pragma once

#include <span>

#include "camera/camera.h"

namespace bspwalk {

/// A unit vector `bearing` radians clockwise from north and `pitch` radians above the horizon.
Vector heading(const World& world, double bearing, double pitch);

/// The inverse of `heading`.
Point2 bearing_and_pitch(Vector forward, const World& world);

/// The picture's right-hand direction for a camera that looks along `forward`.
Vector right_of(Vector forward, const World& world);

/// How far the view is rolled to the right of level, in radians.
double bank_of(const View& view, const World& world);

/// The inverse of `bank_of`.
View banked(View view, double radians, const World& world);

/// `forward` turned right and down by `radians`, stopping just short of straight up or down.
Vector turned(Vector forward, Point2 radians, const World& world);

/// The view after a drag, in picture heights, has turned the head.
View looked_around(View view, Point2 drag, const World& world);

/// The view moved without turning: by the keys at `speed`, and by a pan that keeps the focal
/// point under the pointer. An orthographic view zooms instead of going forward.
View travelled(View view, const CameraInput& input, double speed, double seconds,
               const Surroundings& around);

/// The view with its distance from the focal point multiplied by `factor`, within sane limits.
/// An orthographic view closes in by narrowing its angle instead, so that its eye enters nothing.
View zoomed(View view, double factor, const Box& scene_bounds);

/// The view in the other projection, showing as much at its focal point. An angle that zooming has
/// left too narrow for a perspective goes back to the usual one.
View with_other_projection(View view);

/// The view with `point` as its focal point. A perspective view turns to it; an orthographic one
/// slides, which keeps its direction and scale.
View centred_on(View view, Point point);

struct Framing {
  double aspect = 1;  ///< The picture's width over its height.
  double view_angle = 60;
  double fill = 1;  ///< The share of the picture that the subject may take.
};

/// The nearest view along `forward`, of the centre of `points`, that shows them all.
View framing(std::span<const Point> points, Vector forward, const World& world, Framing frame);

inline constexpr double speed_gain_per_notch = 1.25;

/// A comfortable speed for a scene of this size, in file units a second.
double cruising_speed(const Box& scene_bounds);

}  // namespace bspwalk
