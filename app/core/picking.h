#pragma once

#include <optional>

#include "bsp/trace.h"
#include "camera/view.h"
#include "core/model.h"
#include "core/settings.h"

namespace bspwalk {

struct Pick {
  Ray ray;
  Hit hit;
  Index polygon = 0;  ///< The scene's, which outlasts a new tree.

  Point point() const { return ray.at(hit.distance); }
};

/// Finds what a picture shows, passing through all that is culled, hidden or cut away, and
/// through the holes in textures.
/// Places run from (0, 0) at the picture's top left to (1, 1).
class Picker {
 public:
  Picker(const Model& model, const Settings& settings, const View& view, glm::ivec2 resolution);

  /// The nearest surface, even if it is translucent.
  std::optional<Pick> surface_at(Point2 place) const;
  /// The nearest corner of the model's faces that is in sight within `reach` pixels.
  std::optional<Point> corner_near(Point2 place, double reach) const;

  const Frustum& frustum() const { return frustum_; }

 private:
  std::optional<Pick> surface_at_pixel(Point2 pixel) const;
  bool is_covered(Point point, Point2 pixel) const;

  const Model& model_;
  Frustum frustum_;
  Cull cull_;
  Cutaway cutaway_;
};

}  // namespace bspwalk
