#pragma once

#include <glm/mat3x3.hpp>

#include "base/progress.h"
#include "scene/scene.h"
#include "terrain/height_grid.h"
#include "terrain/terrain_options.h"

namespace bspwalk::terrain {

/// Heights, and where they stand. +Z is up.
struct Land {
  std::string name;
  HeightGrid grid;
  glm::dmat3 to_plan{1};  ///< From a sample's (column, row, 1) to its (x, y, 1).
  double metres_per_unit = 1;
  double height_metres = 1;  ///< One unit of the grid's heights.
  Site site;

  Point2 plan_of(Point2 sample) const { return to_plan * Vector(sample, 1); }
};

/// A picture of a part of the grid, from corner sample to corner sample. It is square, and clear
/// where it shows nothing.
struct Drape {
  std::string name;
  GridRect rect;
  Image image;
};

/// The land's surface. Every sample of `exact` is a point of it. Throws Error, or Cancelled.
Scene make_terrain(const Land& land, const TerrainOptions& options, std::optional<Drape> drape,
                   std::span<const GridRect> exact, Progress& progress);

}  // namespace bspwalk::terrain
