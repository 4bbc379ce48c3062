#pragma once

#include <map>
#include <optional>

#include "bsp/trace.h"
#include "camera/view.h"
#include "core/model.h"
#include "core/settings.h"
#include "section/cross_section.h"

namespace bspwalk {

struct Pick {
  Ray ray;
  Hit hit;
  Index polygon = 0;    ///< The scene's, which outlasts a new tree.
  bool is_cap = false;  ///< Then the fragment and the polygon are of the solid that was cut.

  Point point() const { return ray.at(hit.distance); }
};

/// The section in the plane of the picked face, which keeps the face and all behind it.
Section section_along(const Pick& pick, const Scene& scene, const Tree& tree);

/// Finds what a picture shows, passing through all that is culled, hidden or cut away, and
/// through the holes in textures.
/// Places run from (0, 0) at the picture's top left to (1, 1).
class Picker {
 public:
  Picker(const Model& model, const Settings& settings, const View& view, glm::ivec2 resolution)
      : Picker(model, settings, resolve(settings.cutaway, *model.scene), view, resolution) {}
  /// `cutaway` is the settings' own, resolved.
  Picker(const Model& model, const Settings& settings, Cutaway cutaway, const View& view,
         glm::ivec2 resolution);

  /// The nearest surface, even if it is translucent.
  std::optional<Pick> surface_at(Point2 place) const;
  /// The nearest corner of the model's faces, or of a cap, that is in sight within `reach` pixels.
  std::optional<Point> corner_near(Point2 place, double reach) const;

  const Frustum& frustum() const { return frustum_; }

 private:
  std::optional<Pick> surface_at_pixel(Point2 pixel) const;
  /// The cap, if any, where the ray enters what the cuts keep.
  std::optional<Pick> cap_along(const Ray& ray) const;
  bool is_covered(Point point, Point2 pixel) const;

  const Model& model_;
  Frustum frustum_;
  World world_;
  DrawOptions options_;
  Cutaway cutaway_;
  mutable std::map<Index, section::CrossSection> sections_;  ///< By cut, as rays meet them.
};

}  // namespace bspwalk
