#pragma once

#include "import/3ds/chunks.h"
#include "import/placed/placed_model.h"

namespace bspwalk::studio {

/// `material` is the chunks in a material's. Tells `model` what has to be left out.
Finish finish_of(const Chunks& material, PlacedModel& model);

}  // namespace bspwalk::studio
