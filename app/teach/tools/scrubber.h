#pragma once

#include <algorithm>
#include <vector>

#include "base/index.h"
#include "visibility/dynamic_screen.h"

namespace bspwalk {

/// How far into the frame's list the painting has got.
struct Scrubber {
  Index count = no_index;  ///< The polygons to paint. More than `total` means all.
  bool numbers = true;     ///< Priority numbers, on a small scene.
  float scan_line = 0.6F;  ///< From 0 at the top of the picture to 1.

  // Of the last frame.
  Index total = 0;
  std::vector<Span> unlit;  ///< On the scan line, when the order is front to back.

  Index painted() const { return std::min(count, total); }
  void step(int steps) {
    count = static_cast<Index>(std::clamp<std::int64_t>(std::int64_t{painted()} + steps, 0, total));
  }
};

}  // namespace bspwalk
