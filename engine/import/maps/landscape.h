#pragma once

#include "import/maps/height_map.h"
#include "terrain/terrain_scene.h"

namespace bspwalk::maps {

/// The map as a scene, for `join_scenes` to join with `models`. Those that do not say which way is
/// up, or their unit, take the map's. Under each the ground is exact, and exaggeration lifts each
/// with its ground. Throws Error, or Cancelled.
Scene make_landscape(HeightMap map, std::optional<terrain::Drape> drape, std::span<Scene> models,
                     const TerrainOptions& options, Progress& progress);

}  // namespace bspwalk::maps
