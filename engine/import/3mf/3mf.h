#pragma once

#include "import/placed/placed_model.h"

namespace bspwalk::manufacturing {

/// Reads the build of a 3MF package, whose parts `read_part` gives by their paths from its top.
/// Throws Error with the cause.
PlacedModel read(const ReadNamedFile& read_part);

}  // namespace bspwalk::manufacturing
