#pragma once

#include <cstdint>
#include <filesystem>
#include <span>

namespace bspwalk {

/// A regular file that several threads may read at once. It stays the same file if another takes
/// its name. Failures throw Error with the cause alone.
class InputFile {
 public:
  explicit InputFile(const std::filesystem::path& path);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// When it was opened.
  std::uint64_t size() const { return size_; }
  /// Fills all of `bytes`.
  void read(std::uint64_t offset, std::span<char> bytes) const;

 private:
  int handle_;
  std::uint64_t size_ = 0;
};

}  // namespace bspwalk
