#pragma once

#include <span>
#include <vector>

#include "base/progress.h"
#include "image/image.h"
#include "light/receivers.h"

namespace bspwalk::light {

/// A day is sampled in the middle of each of this many steps.
inline constexpr int steps_in_a_day = 576;
inline constexpr double hours_in_a_step = 24.0 / steps_in_a_day;

/// The hours of direct sun on each pixel's surface; 0 where there is none. `suns` has the direction
/// toward it at each step of the day in which it is up. Throws Cancelled.
std::vector<float> trace_sun_hours(const Occluders& occluders, const Receivers& receivers,
                                   std::span<const Vector> suns, Progress& progress);

/// The colour of a share of the longest time, in sRGB.
Pixel color_of_hours(float share);

/// The hours in colour, up to `most`. Creases and outlines are darker, so that forms can be read.
Image picture_of_hours(const Receivers& receivers, std::span<const float> hours, double most);

}  // namespace bspwalk::light
