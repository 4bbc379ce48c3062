#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

namespace bspwalk {

/// The bytes of a regular file of at most `max_bytes`. Throws FileError.
std::string read_file(const std::filesystem::path& path, std::uintmax_t max_bytes);

/// At most `count` bytes; none if it cannot be read.
std::string start_of_file(const std::filesystem::path& path, std::size_t count);

/// Throws the FileError that `write_file` would for a read-only file.
void refuse_read_only(const std::filesystem::path& path);

/// Writes `bytes` to the disk whole or not at all: on failure an existing file is untouched.
/// Throws FileError.
void write_file(const std::filesystem::path& path, std::string_view bytes);
/// The same for bytes that `produce` puts a piece at a time. What it throws passes through.
using PutBytes = std::function<void(std::string_view)>;
void write_file(const std::filesystem::path& path,
                const std::function<void(const PutBytes&)>& produce);
/// Where a file cannot be written without a name, a killed program leaves a draft that ends so.
inline constexpr std::string_view draft_extension = ".part";

/// The extension in lower case, with its dot.
std::string extension_of(const std::filesystem::path& path);

inline std::string ascii_lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

}  // namespace bspwalk
