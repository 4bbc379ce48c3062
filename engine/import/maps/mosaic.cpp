#include "import/maps/mosaic.h"

#include <fmt/core.h>

#include <glm/matrix.hpp>

namespace bspwalk::maps {
namespace {

/// Which of the first's samples is the tile's first.
Point2 offset_of(const HeightMap& tile, const HeightMap& first) {
  const Reprojection between(tile.place.projection, first.place.projection);
  const auto shift_at = [&](Point2 sample) {
    const Point2 on_map = between.forward(*tile.place.to_map * Vector(sample, 1));
    return Point2(glm::inverse(*first.place.to_map) * Vector(on_map, 1)) - sample;
  };
  const Point2 offset = glm::round(shift_at(Point2(0)));
  const Point2 last(tile.grid.size - 1);
  for (const Point2 corner : {Point2(0), Point2(last.x, 0), Point2(0, last.y)}) {
    if (glm::distance(shift_at(corner), offset) < 0.05) continue;
    throw Error(fmt::format(
        "height maps open together only as tiles of one grid, and the samples of {} ({}) do not "
        "line up with those of {} ({})",
        tile.title, tile.place.projection.name, first.title, first.place.projection.name));
  }
  return offset;
}

}  // namespace

HeightMap mosaic_of(std::vector<HeightMap> tiles) {
  if (tiles.size() == 1) return std::move(tiles[0]);
  std::vector<Point2> offsets;
  Point2 low(0);
  Point2 high(0);
  for (const HeightMap& tile : tiles) {
    offsets.push_back(offset_of(tile, tiles[0]));
    low = glm::min(low, offsets.back());
    high = glm::max(high, offsets.back() + Point2(tile.grid.size));
  }
  HeightMap whole{tiles[0].title,
                  {checked_grid_size(high.x - low.x, high.y - low.y), terrain::no_height},
                  tiles[0].place};
  whole.warnings = tiles[0].warnings;
  (*whole.place.to_map)[2] = *whole.place.to_map * Vector(low, 1);
  for (std::size_t i = 0; i < tiles.size(); ++i) {
    const terrain::HeightGrid grid = std::move(tiles[i].grid);
    const terrain::Sample corner = offsets[i] - low;
    for (int y = 0; y < grid.size.y; ++y) {
      for (int x = 0; x < grid.size.x; ++x) {
        float& height = whole.grid[corner + terrain::Sample(x, y)];
        if (std::isnan(height)) height = grid[{x, y}];
      }
    }
  }
  return whole;
}

}  // namespace bspwalk::maps
