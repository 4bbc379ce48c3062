// Whether two faces are coplanar is decided once, by giving them one plane, and never again by
// measuring. Otherwise a wall could hold its cutter's face to be flush while the cutter held the
// wall's to be just outside, and the hole would keep a skin.

#pragma once

#include <span>
#include <utility>
#include <vector>

#include "solid/effort.h"
#include "solid/polyhedron.h"

namespace bspwalk {

/// A convex piece of a face, lying in one of the shared planes.
struct Facet {
  Ring ring;
  Box bounds;
  Index plane;  ///< It faces as this plane does.
  Index label;

  Facet with_ring(Ring part) const;
  void flip();
};

struct SharedPlanes {
  std::vector<Plane> planes;               ///< In pairs: plane `i ^ 1` is plane `i` flipped.
  std::vector<std::vector<Facet>> facets;  ///< Of each solid.
  double largest_shift = 0;                ///< Of a corner, onto its plane.
  double rounding = 0;                     ///< A point is on a plane if it is this near.
};

/// Gives each face the plane of a larger one, if its part within `region` is within `tolerance`
/// of that, and moves it there.
SharedPlanes share_planes(std::span<const Polyhedron* const> solids, const Box& region,
                          double tolerance, Effort& effort);

}  // namespace bspwalk
