#pragma once

#include "geometry/point.h"

namespace bspwalk {

/// The part of the window that the picture has.
struct Viewport {
  glm::ivec2 window{1};  ///< In pixels.
  Point2 low{0};         ///< From (0, 0) at the window's top left to (1, 1).
  Point2 high{1};

  glm::ivec2 size() const {
    return glm::max(glm::ivec2(glm::round((high - low) * Point2(window))), 2);
  }
  /// The picture's bottom left, in pixels from the window's.
  glm::ivec2 corner() const { return glm::round(Point2(low.x, 1 - high.y) * Point2(window)); }
  /// A place in the window as a place in the picture, both from (0, 0) to (1, 1).
  Point2 to_picture(Point2 place) const { return (place - low) / (high - low); }
};

}  // namespace bspwalk
