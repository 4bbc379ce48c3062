#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "terrain/height_grid.h"

namespace bspwalk::testing {

/// Seeded ridges and valleys from 0 to about 2500 high, as rough as the Alps are at 30 m a sample.
terrain::HeightGrid mountains(terrain::Sample size, std::uint64_t seed);

/// The furthest that a sample of `grid` is above or below the triangles, which are of (column, row,
/// height). Infinite if one that has a height is under none, and no void is beside it.
double largest_error(const terrain::HeightGrid& grid,
                     std::span<const std::array<Point, 3>> triangles);

}  // namespace bspwalk::testing
