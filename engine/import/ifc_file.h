#pragma once

#include <filesystem>

#include "base/progress.h"
#include "scene/scene.h"

namespace bspwalk {

/// By its extension, or by its first words.
bool is_ifc_file(const std::filesystem::path& path);

/// Reads IFC text. Throws Error with the cause, or Cancelled.
Scene read_ifc_file(const std::filesystem::path& path, Progress& progress);

}  // namespace bspwalk
