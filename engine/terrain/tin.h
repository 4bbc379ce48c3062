#pragma once

#include <optional>
#include <span>

#include "base/index.h"
#include "terrain/greedy_insertion.h"

namespace bspwalk::terrain {

/// A triangulated irregular network. It is made in tiles, by halving the grid again and again along
/// rows and columns. No triangle crosses such a seam, so a vertical plane there cuts nothing.
struct Tin {
  struct Seam {
    int axis = 0;  ///< 0 for a column, 1 for a row.
    int place = 0;
    Index depth = 0;
    Index triangle = 0;  ///< The first beyond it.
  };
  std::vector<GridTriangle> triangles;  ///< Tile by tile.
  std::vector<Seam> seams;              ///< In the order of their triangles.
};

struct TinNeeds {
  double error = 0;                 ///< No sample is further above or below the surface.
  std::span<const GridRect> exact;  ///< Every sample of these is kept.
  std::optional<GridRect> patch;    ///< No triangle crosses its border.
};

/// Throws Cancelled, or Error if it would have too many triangles for a scene.
Tin make_tin(const HeightGrid& grid, const TinNeeds& needs, Progress& progress);

}  // namespace bspwalk::terrain
