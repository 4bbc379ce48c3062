#pragma once

#include "import/ifc/context.h"
#include "solid/polyhedron.h"

namespace bspwalk::ifc {

/// An extrusion, a revolution, a sweep along a curve, or a CSG primitive, which is one of those
/// too. Throws Unsupported for any other class.
Polyhedron swept_solid(const Value& solid, const Context& context);

}  // namespace bspwalk::ifc
