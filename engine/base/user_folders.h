#pragma once

#include <filesystem>
#include <string>

namespace bspwalk {

// The program's own folders under the XDG base directories. They may not exist yet.
// Each throws Error if the environment names no home.
std::filesystem::path config_folder();
std::filesystem::path data_folder();
std::filesystem::path cache_folder();

/// A typed path, with a leading ~ read as a shell would.
std::filesystem::path with_home_expanded(const std::string& typed);

}  // namespace bspwalk
