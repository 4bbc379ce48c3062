#pragma once

#include <span>

#include "import/ifc/elements.h"
#include "scene/building.h"

namespace bspwalk::ifc {

/// The classes, storeys and properties of `elements`, in their order, and the site. What cannot be
/// read is a fault.
Building building_of(const StepFile& file, std::span<Element> elements, const Relations& relations,
                     const Placements& placements, const Context& context);

}  // namespace bspwalk::ifc
