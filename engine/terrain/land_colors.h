#pragma once

#include "image/image.h"
#include "terrain/height_grid.h"

namespace bspwalk::terrain {

/// What the colours of land depend on, besides its heights.
struct Country {
  HeightRange range;
  Point2 cell_metres{1};
  double height_metres = 1;  ///< One unit of height.
  double latitude = 45;
  bool has_sea = false;  ///< Wherever it is level at 0, or below where any dry land is.
};

/// A square picture of `rect`, from corner sample to corner sample: fields, woods, moor, rock and
/// snow by height and slope, and sea.
Image paint_land(const HeightGrid& grid, const Country& country, const GridRect& rect, int side);

}  // namespace bspwalk::terrain
