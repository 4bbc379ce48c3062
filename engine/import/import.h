#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "base/progress.h"
#include "scene/scene.h"
#include "terrain/terrain_options.h"

namespace bspwalk {

/// Reads a model with its materials and textures. `others` are more files of the same model, and
/// are brought into the first's coordinates; a picture among them is draped on a height map.
/// Throws FileError, or Cancelled.
Scene import_scene(const std::filesystem::path& path, Progress& progress,
                   std::span<const std::string> others = {}, const TerrainOptions& terrain = {});

/// The extensions that `import_scene` knows, in lower case and with their dots.
std::vector<std::string> importable_extensions();

}  // namespace bspwalk
