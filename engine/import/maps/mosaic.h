#pragma once

#include "import/maps/height_map.h"

namespace bspwalk::maps {

/// One map of several tiles, with voids between them. Where they overlap, the first counts. Throws
/// Error unless their samples lie on one grid.
HeightMap mosaic_of(std::vector<HeightMap> tiles);

}  // namespace bspwalk::maps
