#pragma once

#include "import/maps/height_map.h"
#include "terrain/terrain_scene.h"

namespace bspwalk::maps {

/// Whether a file is an image in colour, and so is to be laid on a height map and is not one.
bool is_picture(const std::filesystem::path& path);

/// The picture resampled on to the map's grid: placed by its tags or its world file, in whatever
/// projection, or else stretched over it. Throws Error if it lies elsewhere, or Cancelled.
terrain::Drape read_drape(const std::filesystem::path& path, const HeightMap& map,
                          Progress& progress);

}  // namespace bspwalk::maps
