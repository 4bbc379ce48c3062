#pragma once

#include <filesystem>

#include "scene/scene_builder.h"

namespace bspwalk {

/// By its extension, or by its first words.
bool is_ifc_file(const std::filesystem::path& path);

/// Reads IFC text, or all that a zip archive holds. Throws Error with the cause, or Cancelled.
void read_ifc_file(const std::filesystem::path& path, SceneBuilder& builder, Progress& progress);

}  // namespace bspwalk
