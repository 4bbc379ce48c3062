#pragma once

#include <vector>

#include "core/cell_tint.h"

namespace bspwalk {

/// A frame with all of its list painted.
struct FinishedFrame {
  Image picture;
  std::vector<float> distances;
};

/// A layer to lay over a frame that is painted as far as `distances`. It shows faintly what is
/// still to come, and more strongly, in the colours of its sides, what of that is in the cell.
Image unpainted_layer(const FinishedFrame& finished, std::span<const float> distances,
                      const Frustum& frustum, const CellTint& tint);

}  // namespace bspwalk
