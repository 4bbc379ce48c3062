#pragma once

#include <array>
#include <cmath>
#include <optional>

#include "geometry/plane.h"
#include "geometry/point.h"

namespace bspwalk {

/// Where a picture is seen from: a point or, for an orthographic view, a direction.
/// Held in homogeneous form so that one test serves both.
class Eye {
 public:
  static Eye at(Point position) { return {position, 1}; }
  static Eye looking_along(Vector direction) { return {-direction, 0}; }

  /// An eye on the plane may take either side: it sees the plane edge-on.
  bool in_front_of(const Plane& plane) const {
    return glm::dot(plane.normal, place_) >= plane.offset * weight_;
  }
  /// Positive in front of the plane.
  double height_over(const Plane& plane) const {
    return glm::dot(plane.normal, place_) - plane.offset * weight_;
  }
  /// The most by which the two can differ in height over a plane near either, rounding included.
  double distance_to(Eye other) const {
    if (weight_ != other.weight_) return HUGE_VAL;
    return (1 + 1e-6) * glm::distance(place_, other.place_) + 1e-14 * glm::length(place_);
  }
  bool operator==(const Eye&) const = default;

 private:
  Eye(Vector place, double weight) : place_(place), weight_(weight) {}
  Vector place_;
  double weight_;
};

/// What a camera sees, and the pixels that it is seen on. There is no far plane.
/// Pixel positions run from (0, 0), the top left corner, to `resolution`.
struct Frustum {
  Point position{0};
  Vector right{1, 0, 0};
  Vector up{0, 1, 0};
  Vector forward{0, 0, -1};
  /// Half the picture's width and height: at depth 1, or at every depth if orthographic.
  Point2 half_size{1};
  double near = 1e-3;  ///< The least depth that is drawn.
  bool orthographic = false;
  glm::ivec2 resolution{1};

  Eye eye() const { return orthographic ? Eye::looking_along(forward) : Eye::at(position); }

  /// Rightward, upward and forward distances from `position`.
  Vector to_view(Point point) const {
    const Vector offset = point - position;
    return {glm::dot(offset, right), glm::dot(offset, up), glm::dot(offset, forward)};
  }
  /// The pixel position of a result of `to_view` that is not nearer than `near`.
  Point2 view_to_pixel(Vector view) const {
    const Point2 unit = Point2(view.x, -view.y) / (half_size * (orthographic ? 1 : view.z));
    return (unit + 1.0) * 0.5 * Point2(resolution);
  }
  /// Nothing for a point nearer than `near`.
  std::optional<Point2> project(Point point) const;
  Ray ray_through(Point2 pixel) const;
  /// Near, left, right, bottom and top. What can be seen is in front of all five.
  std::array<Plane, 5> planes() const;

  bool operator==(const Frustum&) const = default;
};

}  // namespace bspwalk
