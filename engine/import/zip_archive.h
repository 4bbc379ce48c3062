#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "base/progress.h"

struct zip;

namespace bspwalk {

/// Reads files out of a zip archive into memory. Nothing is written anywhere.
class ZipArchive {
 public:
  /// Throws Error with the cause, which may be that it would unpack to over `max_bytes`, or to far
  /// more than models of its size do.
  ZipArchive(const std::filesystem::path& path, std::uintmax_t max_bytes);

  /// In UTF-8, with their folders.
  const std::vector<std::string>& names() const { return names_; }
  /// Throws Error or Cancelled.
  std::string read(std::size_t entry, Progress& progress) const;

 private:
  std::unique_ptr<zip, void (*)(zip*)> archive_;
  std::vector<std::string> names_;
  std::vector<std::uintmax_t> sizes_;
};

}  // namespace bspwalk
