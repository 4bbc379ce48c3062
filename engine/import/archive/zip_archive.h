#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/progress.h"

struct zip;

namespace bspwalk {

/// The most that an archive of its size may unpack to.
std::uintmax_t most_unpacked_bytes(const std::filesystem::path& archive);

/// Reads files out of a zip archive into memory. Nothing is written anywhere.
class ZipArchive {
 public:
  /// Throws Error with the cause, which may be that it would unpack to over `max_bytes`, or to over
  /// `most_unpacked_bytes`.
  explicit ZipArchive(const std::filesystem::path& path, std::uintmax_t max_bytes = UINTMAX_MAX);

  /// In UTF-8, with their folders.
  const std::vector<std::string>& names() const { return names_; }
  /// The entry at `path` from the top, in any letter case and with or without percent escapes.
  std::optional<std::size_t> find(std::string_view path) const;
  std::uintmax_t size_of(std::size_t entry) const { return sizes_[entry]; }
  /// Throws Error or Cancelled.
  std::string read(std::size_t entry, Progress& progress) const;

 private:
  std::unique_ptr<zip, void (*)(zip*)> archive_;
  std::vector<std::string> names_;
  std::vector<std::uintmax_t> sizes_;
};

}  // namespace bspwalk
