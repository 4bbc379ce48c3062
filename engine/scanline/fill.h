#pragma once

#include <cstring>

#include "image/image.h"
#include "visibility/dynamic_screen.h"

namespace bspwalk::scanline {

/// Copies whole words, where std::fill would copy a channel at a time.
inline void fill(Pixel* row, Span span, Pixel pixel) {
  for (int x = span.begin; x < span.end; ++x) std::memcpy(row + x, &pixel, sizeof pixel);
}

}  // namespace bspwalk::scanline
