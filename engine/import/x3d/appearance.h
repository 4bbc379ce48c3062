#pragma once

#include "import/placed/placed_model.h"
#include "import/x3d/document.h"

namespace bspwalk::x3d {

/// What an Appearance node, or the lack of one, makes of a surface. Adds any image that the node
/// holds to `model`, and tells it what has to be left out.
Finish finish_of(const Document& document, Xml appearance, const ReadNamedFile& read_named,
                 PlacedModel& model);

}  // namespace bspwalk::x3d
