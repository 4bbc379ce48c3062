#pragma once

#include "geometry/frustum.h"
#include "scene/scene.h"

namespace bspwalk {

/// A camera as users name it, in local coordinates.
struct View {
  Point position{0, 0, 1};
  Point focal_point{0};
  /// Vertical, in degrees. An orthographic view shows what this angle spans at the focal point.
  double view_angle = 60;
  bool orthographic = false;
  /// The top of the picture, for a camera that banks or loops. Zero for the world's up axis.
  Vector up{0};

  Vector forward() const { return glm::normalize(focal_point - position); }
  bool operator==(const View&) const = default;
};

/// `view.position` and `view.focal_point` must differ. A view straight down has north at the top.
Frustum frustum_of(const View& view, const World& world, const Box& scene_bounds,
                   glm::ivec2 resolution);

/// For a picture narrower than 4:3, the view with an angle that takes in as much from side to side.
View widened_for(View view, Point2 size);

}  // namespace bspwalk
