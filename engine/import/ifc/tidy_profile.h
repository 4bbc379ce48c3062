#pragma once

#include "import/ifc/profiles.h"

namespace bspwalk::ifc {

/// Makes a sound profile of an outline and its holes as a file gives them: wound either way, with
/// repeated corners and spikes, and with holes that may meet the outline or each other.
Profile tidy_profile(std::vector<Ring> rings, const Context& context);

}  // namespace bspwalk::ifc
