#pragma once

#include "geometry/frustum.h"

namespace bspwalk::scanline {

/// Pixels are shaded so many at a time, in plain loops that the compiler turns into vector code.
inline constexpr int pixel_batch = 4;

/// The directions, not of unit length, in which the pixels of one scan line look.
class Rays {
 public:
  /// `half_size` is half the picture's width and height at depth 1.
  Rays(const Frustum& frustum, Point2 half_size, int line) {
    const Point2 step = 2.0 * half_size / Point2(frustum.resolution);
    const Point2 first = step * Point2(0.5, line + 0.5) - half_size;
    first_ = frustum.forward + first.x * frustum.right - first.y * frustum.up;
    step_ = step.x * frustum.right;
  }
  glm::vec3 at(int x) const { return first_ + static_cast<float>(x) * step_; }

 private:
  glm::vec3 first_;
  glm::vec3 step_;
};

}  // namespace bspwalk::scanline
