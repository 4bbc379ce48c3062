#pragma once

#include "image/image.h"

namespace bspwalk {

/// Lays the scale of a picture of sun-hours along its bottom, unless it is too small to hold one.
void add_hours_legend(Image& picture, int longest_hours);

}  // namespace bspwalk
