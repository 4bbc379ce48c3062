#pragma once

#include "import/placed/placed_model.h"

namespace bspwalk::studio {

/// Reads a 3D Studio file, as it stands at its first keys. Throws Error with the cause.
PlacedModel read(std::string&& bytes, const ReadNamedFile& read_named);

}  // namespace bspwalk::studio
