#pragma once

#include "import/placed/placed_model.h"

namespace bspwalk {

/// The bytes are for this build of the program only, and are never stored.
std::string pack(const PlacedModel& model);

/// Takes any bytes. Throws Error unless every count, index and enumerator in them is in range.
PlacedModel unpack_model(std::string_view bytes);

}  // namespace bspwalk
