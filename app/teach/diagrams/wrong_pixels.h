#pragma once

#include <array>
#include <vector>

#include "core/painter.h"

namespace bspwalk {

struct Judged {
  Image picture;
  std::vector<bool> is_wrong;  ///< By pixel.
  Index wrong_pixels = 0;
};

/// Paints in each order with no antialiasing and no edges. A pixel is wrong if its colour is not
/// the one that back to front gives it, so that glass and coplanar faces count too.
std::array<Judged, 2> judge_orders(Painter& painter, const View& view, Settings settings,
                                   glm::ivec2 resolution, std::array<Order, 2> pair);

/// A picture as it must be to cover what is under it.
Image opaque(Image picture);
/// The same with its wrong pixels striped, which shows on any colour and to any eye.
Image with_wrong_marked(const Judged& judged);

}  // namespace bspwalk
