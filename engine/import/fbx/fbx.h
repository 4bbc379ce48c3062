#pragma once

#include "import/placed/placed_model.h"

namespace bspwalk::fbx {

/// Reads FBX 7, as text or binary. Throws Error with the cause.
PlacedModel read(std::string&& bytes, const ReadNamedFile& read_named);

}  // namespace bspwalk::fbx
