#pragma once

#include "import/ifc/context.h"
#include "scene/building.h"

namespace bspwalk::ifc {

/// An IfcPropertySet or an IfcElementQuantity.
bool is_property_set(const Value& entity);

/// A property that cannot be read is a fault.
PropertySet property_set_of(const Value& set, const Context& context);

}  // namespace bspwalk::ifc
