#pragma once

#include <cstdint>

#include "terrain/height_grid.h"

// A quick guess at the samples that an error calls for: those that are further than it from the
// mean of their neighbours, on the coarsest lattice of 1, 2, 4… samples that they are a part of.
namespace bspwalk::terrain {

class Roughness {
 public:
  /// It counts in squares of this many samples a side.
  static constexpr int block = 2;

  /// Samples that are `kept` count too.
  Roughness(const HeightGrid& grid, const Grid<std::uint8_t>& kept, double error);

  std::uint32_t points_in(const GridRect& rect) const;

 private:
  Grid<std::uint32_t> sums_;  ///< Of all the blocks before a column and a row.
};

/// The least error, to within a few percent, that calls for no more than about so many points.
double error_for(const HeightGrid& grid, std::size_t points);

}  // namespace bspwalk::terrain
