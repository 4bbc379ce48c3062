#pragma once

#include "import/fbx/record.h"
#include "import/placed/placed_model.h"
#include "import/readers/rounding_clues.h"

namespace bspwalk::fbx {

/// The faces of a mesh's geometry. `uv_sets` has the name of the texture coordinates for each of a
/// model's materials; faces with any other material get the slot after those. Throws Error.
Shape shape_of(const Record& geometry, std::span<const std::string> uv_sets, RoundingClues& clues);

}  // namespace bspwalk::fbx
