#pragma once

#include "image/image.h"

namespace bspwalk::airfield {

/// A patchwork of fields, hedges and woods that repeats without a seam.
class Farmland {
 public:
  Farmland();

  const Image& image() const { return image_; }
  /// `place` is x and z in metres.
  static Point2 uv_at(Point2 place);
  /// Whether a wood or a hedge is drawn there.
  bool has_trees_at(Point2 place) const;

 private:
  Image image_;
};

/// Forest at the bottom, then pasture, rock and snow, with ragged borders. It repeats sideways.
Image mountain_texture();
/// A ragged white cloud that fades to nothing before the edges.
Image cloud_texture();
/// A pale wall, one storey high and one bay wide, with a window.
Image window_texture();

}  // namespace bspwalk::airfield
