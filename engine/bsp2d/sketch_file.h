#pragma once

#include <filesystem>

#include "bsp2d/sketch.h"

namespace bspwalk {

inline constexpr const char* sketch_extension = ".bspplan";

bool is_sketch_file(const std::filesystem::path& path);

/// The sketch has at least one segment. Throws FileError, also for a later version of the format.
Sketch read_sketch(const std::filesystem::path& path);

/// Writes it whole or not at all. Throws FileError, also if there is no segment.
void write_sketch(const std::filesystem::path& path, const Sketch& sketch);

}  // namespace bspwalk
