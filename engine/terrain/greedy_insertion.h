#pragma once

#include <array>
#include <cstdint>

#include "base/progress.h"
#include "terrain/height_grid.h"

namespace bspwalk::terrain {

/// Its corners turn from the x axis toward the y axis.
using GridTriangle = std::array<Sample, 3>;

/// The widest tile for which the test of a circle is exact in 64 bits.
inline constexpr int widest_tile = 1 << 14;

/// The Delaunay triangulation of a tile's corners, its samples that are `kept`, and as many more as
/// bring all within `error` of it. None is added on its border, so tiles that keep the same samples
/// there meet. Both sides of a void's rim must be kept; the squares that touch it are left out.
std::vector<GridTriangle> triangulate_tile(const HeightGrid& grid, const Grid<std::uint8_t>& kept,
                                           const GridRect& tile, double error,

                                           const Progress& progress);

}  // namespace bspwalk::terrain
