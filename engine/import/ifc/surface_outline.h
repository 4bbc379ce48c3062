// A face's loops, laid flat on its surface's grid. On a closed surface they are unrolled, and a
// pole, which is one point in space, becomes a line.

#pragma once

#include <span>
#include <vector>

#include "geometry/polygon.h"
#include "import/ifc/surface_grid.h"

namespace bspwalk::ifc {

struct OutlinePoint {
  Point2 place;
  Point point;
};
using FlatLoop = std::vector<OutlinePoint>;

struct FaceBounds {
  std::vector<Ring> loops;  ///< The face is on their left, seen from the side that it faces.
  bool same_sense = true;   ///< It faces as its surface does.
  bool has_outer = false;   ///< If not, on a ball or a torus all the loops may be holes.
};

/// The outline and then the holes. It may transpose `grid`, and then flips `bounds.same_sense`.
std::vector<FlatLoop> lay_flat(SurfaceGrid& grid, FaceBounds& bounds, const Context& context);

}  // namespace bspwalk::ifc
