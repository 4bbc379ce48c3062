#include "camera/view.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

namespace bspwalk {

Frustum frustum_of(const View& view, const World& world, const Box& scene_bounds,
                   glm::ivec2 resolution) {
  Frustum frustum{
      .position = view.position,
      .forward = view.forward(),
      .orthographic = view.orthographic,
      .resolution = resolution,
  };
  const Vector sideways = glm::cross(frustum.forward, view.up == Vector(0) ? world.up() : view.up);
  frustum.right = glm::length(sideways) > 1e-12 ? glm::normalize(sideways) : world.east();
  frustum.up = glm::cross(frustum.right, frustum.forward);

  double half_height = std::tan(glm::radians(view.view_angle) / 2);
  if (view.orthographic) half_height *= glm::distance(view.position, view.focal_point);
  frustum.half_size = {half_height * resolution.x / resolution.y, half_height};
  // With no depth buffer to ration, the near plane need only keep clear of a division by zero.
  frustum.near = view.orthographic ? 0 : std::min(1e-6 * scene_bounds.diagonal(), 1e-3);
  return frustum;
}

View widened_for(View view, Point2 size) {
  const double widening = std::max(1.0, 4.0 / 3 * size.y / size.x);
  view.view_angle =
      2 * glm::degrees(std::atan(widening * std::tan(glm::radians(view.view_angle) / 2)));
  return view;
}

}  // namespace bspwalk
