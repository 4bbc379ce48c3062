#include "base/files.h"

#include <fmt/core.h>

#include <cerrno>
#include <cstdio>
#include <fstream>
#include <memory>
#include <random>
#include <system_error>

#include "base/error.h"
#include "base/file_system.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};

std::error_code last_error() {
  return {errno, std::generic_category()};
}

std::error_code put_bytes(const fs::path& path, const char* mode, std::string_view bytes) {
  std::FILE* file = std::fopen(path.c_str(), mode);
  if (!file) return last_error();
  std::error_code error;
  if (std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size()) error = last_error();
  if (std::fclose(file) != 0 && !error) error = last_error();
  return error;
}

/// The draft is on the disk before it takes the name, so a power cut leaves the old or the new.
std::error_code replace_file(const fs::path& path, std::string_view bytes) {
  const fs::path draft =
      path.parent_path() / fmt::format(".bspwalk-{:08x}.part", std::random_device()());
  std::error_code error = put_bytes(draft, "wbx", bytes);
  if (!error) error = sync_to_disk(draft);
  std::error_code ignored;
  if (const auto old = fs::status(path, ignored); !error && fs::exists(old)) {
    fs::permissions(draft, old.permissions(), ignored);
  }
  if (!error) fs::rename(draft, path, error);
  if (error) fs::remove(draft, ignored);
  if (!error) sync_to_disk(path.parent_path() / ".");
  return error;
}

}  // namespace

std::string read_file(const fs::path& path, std::uintmax_t max_bytes) {
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  if (error) throw FileError(path, "cannot be read: " + error.message());
  if (fs::is_directory(status)) throw FileError(path, "is a folder, not a file");
  if (!fs::is_regular_file(status)) throw FileError(path, "is not a regular file");
  const std::uintmax_t size = fs::file_size(path, error);
  if (error) throw FileError(path, "cannot be read: " + error.message());
  if (size > max_bytes) {
    throw FileError(path, fmt::format("has {} bytes, over the limit of {}", size, max_bytes));
  }

  const std::unique_ptr<std::FILE, CloseFile> file(std::fopen(path.c_str(), "rb"));
  if (!file) throw FileError(path, "cannot be read: " + last_error().message());
  std::string bytes(size, '\0');
  bytes.resize(std::fread(bytes.data(), 1, bytes.size(), file.get()));
  if (std::ferror(file.get())) throw FileError(path, "cannot be read: " + last_error().message());
  return bytes;
}

std::string start_of_file(const std::filesystem::path& path, std::size_t count) {
  std::string start(count, '\0');
  std::ifstream file(path, std::ios::binary);
  start.resize(file.read(start.data(), std::ssize(start)).gcount());
  return start;
}

void refuse_read_only(const fs::path& path) {
  if (is_read_only(path)) throw FileError(path, "cannot be written: it is read-only");
}

void write_file(const fs::path& path, std::string_view bytes) {
  refuse_read_only(path);
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  if (!fs::exists(status)) {
    error = replace_file(path, bytes);
  } else if (!fs::is_regular_file(status)) {
    error = put_bytes(path, "wb", bytes);  // A device or a pipe is written to, never replaced.
  } else if (const fs::path target = fs::canonical(path, error); !error) {
    error = replace_file(target, bytes);  // A link keeps pointing at the file.
  }
  if (error) throw FileError(path, "cannot be written: " + error.message());
}

std::string extension_of(const fs::path& path) {
  return ascii_lower_case(path.extension().string());
}

std::string ascii_lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

}  // namespace bspwalk
