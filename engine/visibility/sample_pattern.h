#pragma once

#include <array>

#include "geometry/point.h"

namespace bspwalk {

/// Where the renderer looks within each pixel, which occlusion culling must know.
struct SamplePattern {
  int count = 1;
  std::array<glm::vec2, 4> offsets{glm::vec2(0.5F)};  ///< From the pixel's top left corner.
  float line_reach = 0;   ///< How many pixels outside a polygon its edges are drawn.
  int subpixel_bits = 8;  ///< Corners are snapped to a grid of 2 to this power in a pixel.
};

}  // namespace bspwalk
