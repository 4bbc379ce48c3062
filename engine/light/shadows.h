#pragma once

#include <cstdint>
#include <vector>

#include "base/progress.h"
#include "light/receivers.h"

namespace bspwalk::light {

struct ShadowStyle {
  bool antialias = false;  ///< The pixels along a shadow's edge take more rays.
  bool is_smooth = false;  ///< Facets stand for the curved surface that their normals describe.
};

/// The share of each pixel's surface that the sun falls on, from 0 to 255. `wanted` says which
/// pixels to trace; empty for all. Throws Cancelled.
std::vector<std::uint8_t> trace_sunlight(const Occluders& occluders, const Receivers& receivers,
                                         Vector to_sun, ShadowStyle style, const Progress& progress,
                                         const std::vector<bool>& wanted = {});

}  // namespace bspwalk::light
