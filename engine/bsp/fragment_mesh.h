#pragma once

#include <vector>

#include "bsp/draft.h"

namespace bspwalk {

/// A draft's pieces, in the order of the tree.
struct Fragments {
  std::vector<Polygon> polygons;  ///< Only `source` is set, and `corner_count` if it was cut.
  std::vector<const PieceCorner*> outlines;  ///< Null for a polygon that is whole.
};

/// The fragments as a mesh, with T-junctions repaired and attributes interpolated, but not yet
/// triangulated. Nothing in it depends on the timing of threads. The draft is used up.
Mesh make_fragment_mesh(Draft& draft, Fragments fragments);

}  // namespace bspwalk
