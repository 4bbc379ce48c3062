#pragma once

#include <filesystem>

#include "base/child_process.h"
#include "import/placed/placed_model.h"

namespace bspwalk {

/// Has Assimp read a file. It may crash or hang, and it takes over Assimp's global logger, so it
/// belongs in a child process. Throws Error with the cause.
PlacedModel run_assimp(const std::filesystem::path& path, const CountInput& count_input);

/// In lower case and with their dots.
std::vector<std::string> assimp_extensions();

}  // namespace bspwalk
