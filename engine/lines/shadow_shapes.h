// Atherton, Weiler and Greenberg, "Polygon shadow generation" (1978).

#pragma once

#include <span>

#include "lines/visible_surface.h"

namespace bspwalk::lines {

/// The rings of all of `seen` that the sun does not see too. Holes run the other way round.
std::vector<Polyline> find_shadow_shapes(const Subject& subject,
                                         std::span<const VisiblePolygon> seen, Progress& progress);

}  // namespace bspwalk::lines
