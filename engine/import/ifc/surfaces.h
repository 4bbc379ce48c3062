#pragma once

#include <span>

#include "geometry/plane.h"
#include "import/ifc/surface_grid.h"

namespace bspwalk::ifc {

/// What a trimmed or bounded surface is part of; or else the surface itself.
Value basis_of(const Value& surface, const Context& context);

/// Of an IfcPlane.
Plane plane_of(const Value& plane);

/// A surface that is not a plane. An endless one reaches far enough to hold `points`, which are on
/// it. Throws Unsupported.
SurfaceGrid grid_of(const Value& surface, std::span<const Point> points, const Context& outer);

}  // namespace bspwalk::ifc
