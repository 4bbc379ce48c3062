#pragma once

#include <vector>

#include "scene/shared_edges.h"

namespace bspwalk {

/// For each polygon, whether it is wound against most of the surface that it belongs to.
/// A surface is joined by the edges that exactly two polygons share.
std::vector<bool> find_reversed_polygons(const Scene& scene, const SharedEdges& edges);

}  // namespace bspwalk
