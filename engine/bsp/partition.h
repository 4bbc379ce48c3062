#pragma once

#include <span>
#include <vector>

#include "bsp/splitter.h"
#include "bsp/thick_plane.h"

namespace bspwalk {

/// A node's plane, and the side of it that each of the region's pieces is on.
struct Partition {
  ThickPlane plane;
  Index polygon;  ///< The one that gave the plane, or `no_index`.
  std::vector<Side> sides;
  Index front_count = 0;  ///< Both counts include the pieces that will be split.
  Index back_count = 0;
};

/// Sorts `pieces` by the chosen plane. Each side gets fewer than all of them, so building ends.
///
/// The plane may differ a little from the choice: it gives way to a larger polygon that is coplanar
/// with it. A dividing plane gives way to a piece with slack that it runs along, or to the first
/// piece if it separates nothing.
Partition partition(const Scene& scene, std::span<const Piece> pieces, Choice choice);

}  // namespace bspwalk
