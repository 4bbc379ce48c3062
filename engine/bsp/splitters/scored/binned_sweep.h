#pragma once

#include <array>

#include "bsp/splitters/scored/polygon_batch.h"

namespace bspwalk {

/// Finds where a plane at right angles to a direction does best, by binning the extents of `count`
/// polygons. Returns the polygons at whose ends the two best places are, or `no_index`.
std::array<Index, 2> binned_sweep(const Extents& extents, Index count, float tolerance);

}  // namespace bspwalk
