#pragma once

#include "import/placed/placed_model.h"

namespace bspwalk::ac3d {

/// Reads AC3D's text, with the normals and strips that racing simulators add.
PlacedModel read(std::string&& bytes, const ReadNamedFile& read_named);

}  // namespace bspwalk::ac3d
