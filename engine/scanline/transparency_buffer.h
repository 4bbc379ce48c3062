#pragma once

#include <vector>

#include "image/image.h"
#include "visibility/dynamic_screen.h"

namespace bspwalk::scanline {

/// All the glass in front of one scan line's opaque pixels, in linear light premultiplied by alpha.
/// Kept apart until the line is done, any number of panes is rounded to 8 bits only once.
class TransparencyBuffer {
 public:
  /// It must be clear.
  void resize(int width) { layers_.resize(width); }

  /// These take `span` of `colors`, whose alpha is straight.
  void add_in_front(Span span, const glm::vec4* colors);
  void add_behind(Span span, const glm::vec4* colors);
  /// For when something opaque is painted in front.
  void remove(Span span) {
    span = overlap(span, used_);
    for (int x = span.begin; x < span.end; ++x) layers_[x] = glm::vec4(0);
  }

  /// Blends the layers over the finished `row`, and clears it.
  void lay_over(Pixel* row);

 private:
  void use(Span span);

  std::vector<glm::vec4> layers_;
  Span used_;  ///< Beyond it, all is clear.
};

}  // namespace bspwalk::scanline
