#pragma once

#include <cstdint>
#include <vector>

#include "base/progress.h"
#include "light/receivers.h"

namespace bspwalk::light {

/// The share of each pixel's surface that the sun falls on, from 0 to 255. With `antialias`, the
/// pixels along a shadow's edge take more rays; without, all are 0 or 255. `wanted` says which
/// pixels to trace; empty for all. Throws Cancelled.
std::vector<std::uint8_t> trace_sunlight(const Occluders& occluders, const Receivers& receivers,
                                         Vector to_sun, bool antialias, const Progress& progress,
                                         const std::vector<bool>& wanted = {});

}  // namespace bspwalk::light
