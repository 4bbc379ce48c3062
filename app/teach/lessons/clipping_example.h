#pragma once

#include <vector>

#include "geometry/point.h"

// The two polygons of the clipping lesson. Each is an anticlockwise outline, then a clockwise hole.
namespace bspwalk::clipping_example {

using Rings = std::vector<std::vector<glm::ivec2>>;

inline constexpr glm::ivec2 size{19, 12};

inline Rings subject() {
  return {{{0, 0}, {14, 0}, {14, 5}, {9, 5}, {9, 7}, {14, 7}, {14, 12}, {0, 12}},
          {{2, 3}, {2, 9}, {6, 9}, {6, 3}}};
}

inline Rings clip() {
  return {{{4, 6}, {10, 1}, {19, 2}, {19, 10}, {10, 11}}, {{11, 3}, {11, 9}, {17, 9}, {17, 3}}};
}

}  // namespace bspwalk::clipping_example
