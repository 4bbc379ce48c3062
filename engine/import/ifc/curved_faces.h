#pragma once

#include "import/ifc/surface_outline.h"
#include "solid/polyhedron.h"

namespace bspwalk::ifc {

/// The part of a surface that loops bound, as flat faces. They have all the loops' points, and on
/// a long chord may have more.
Polyhedron tessellate(SurfaceGrid grid, FaceBounds bounds, const Context& context);

}  // namespace bspwalk::ifc
