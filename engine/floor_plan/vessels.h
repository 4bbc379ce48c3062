#pragma once

#include <span>

#include "physics/surroundings.h"

namespace bspwalk {

/// Whether a floor, given by places on it, is the bottom of a pot, a vase or a bottle that has been
/// taken to be as large as a room. Its walls flare out all round; or, in a file that states no
/// unit, they are round and have no way through them. True if there are no places.
bool is_bottom_of_vessel(std::span<const Point> feet, const Surroundings& around);

}  // namespace bspwalk
