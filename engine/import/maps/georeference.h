#pragma once

#include <filesystem>
#include <glm/mat3x3.hpp>

#include "import/images/tiff_file.h"
#include "import/maps/projection.h"

namespace bspwalk::maps {

/// Where a raster lies.
struct Georeference {
  /// From the (column, row, 1) of a cell's centre to the map's (x, y, 1). Unset if it is not known.
  std::optional<glm::dmat3> to_map;
  Projection projection;
  std::optional<double> height_metres;  ///< One unit of its heights, if it says.
};

/// For rows that run east, with the northern one first.
inline glm::dmat3 north_up(Point2 first_centre, Point2 cell) {
  return {cell.x, 0, 0, 0, -cell.y, 0, first_centre.x, first_centre.y, 1};
}

/// What the GeoTIFF tags say.
Georeference georeference_in(const TiffFile& file);

/// Fills in what is not known from the world file and the .prj file beside `raster`, if there are
/// such. Throws Error if one is damaged.
void add_sidecars(Georeference& place, const std::filesystem::path& raster);
/// The six numbers of a world file.
glm::dmat3 parse_world_file(std::string_view text);

/// Throws Error unless `to_map` gives cells an area, and coordinates that a scene can have.
void check_placing(const glm::dmat3& to_map);

}  // namespace bspwalk::maps
