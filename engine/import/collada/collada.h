#pragma once

#include "import/placed/placed_model.h"

namespace bspwalk::collada {

/// Reads Collada 1.4 or 1.5. Throws Error with the cause.
PlacedModel read(std::string&& bytes, const ReadNamedFile& read_named);

}  // namespace bspwalk::collada
