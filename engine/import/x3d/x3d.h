#pragma once

#include "import/placed/placed_model.h"

namespace bspwalk::x3d {

/// Reads X3D in its XML form, with the files that it inlines. Throws Error with the cause.
PlacedModel read(std::string&& bytes, const ReadNamedFile& read_named);

}  // namespace bspwalk::x3d
