#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace bspwalk {

/// One of the files that a model is read from, as it was at some moment.
struct SourceFile {
  std::filesystem::path path;
  std::uintmax_t size = 0;
  std::filesystem::file_time_type changed;
  bool ends_well = false;  ///< As a whole file of its format does. Some formats give no sign.

  /// The same file as it is now.
  SourceFile now() const;

  bool operator==(const SourceFile&) const = default;
};

/// The models' own files, and the .mtl or .bin file that goes with each by its name.
std::vector<SourceFile> source_files(std::span<const std::string> models);

}  // namespace bspwalk
