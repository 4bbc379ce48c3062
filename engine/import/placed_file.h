#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "scene/scene_builder.h"

namespace bspwalk {

/// Adds the faces, materials and cameras of a file that holds a PlacedModel to `builder`. It is
/// read in a child process, with limits on time and memory. Throws Error with the cause, or
/// Cancelled.
void read_placed_file(const std::filesystem::path& path, SceneBuilder& builder, Progress& progress);

/// In lower case and with their dots.
std::vector<std::string> placed_extensions();

}  // namespace bspwalk
