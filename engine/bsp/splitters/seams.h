#pragma once

#include <optional>

#include "bsp/splitter.h"

namespace bspwalk {

/// The first of a terrain's seams that runs through the region, if that is mostly terrain.
std::optional<Choice> choose_seam(const Region& region);

}  // namespace bspwalk
