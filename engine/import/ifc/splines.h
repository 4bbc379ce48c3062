// B-spline curves and surfaces, rational or not.

#pragma once

#include "import/ifc/path.h"
#include "import/ifc/surface_grid.h"

namespace bspwalk::ifc {

/// Of an IfcBSplineCurveWithKnots or an IfcBezierCurve.
Path spline_path(const Value& curve, const Context& context);

/// Of an IfcBSplineSurfaceWithKnots.
SurfaceGrid spline_grid(const Value& surface, const Context& context);

}  // namespace bspwalk::ifc
