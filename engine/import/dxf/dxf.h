#pragma once

#include "import/placed/placed_model.h"

namespace bspwalk::dxf {

/// Reads the surfaces in a DXF file's model space, as text or binary. Each layer is an object.
/// Throws Error with the cause.
PlacedModel read(std::string&& bytes, const ReadNamedFile& read_named);

}  // namespace bspwalk::dxf
