#pragma once

#include <optional>
#include <vector>

#include "geometry/frustum.h"
#include "visibility/dynamic_geometry.h"

namespace bspwalk {

/// OpenGL clips in floats. Where a polygon is thousands of times larger than its distance, as wide
/// ground is from a standing eye, that leaves strips along the picture's border unpainted. Such
/// frames are clipped here instead, in doubles.
class BorderClipper {
 public:
  explicit BorderClipper(const Scene& scene);

  /// What the frame must be clipped to, if it must.
  std::optional<Frustum> border_of(const Frustum& frustum) const;
  /// If the frame needs it, replaces every polygon that crosses the border, so neighbours still
  /// meet.
  void clip(DynamicGeometry& dynamic, const Frustum& frustum, DrawList& list);

 private:
  struct Giant {
    double size;
    Plane plane;
    Box bounds;
  };
  bool is_needed(const Frustum& frustum) const;

  std::vector<Giant> giants_;  ///< The scene's largest polygons.
  std::vector<LooseCorner> ring_;
  std::vector<LooseCorner> spare_;
};

}  // namespace bspwalk
