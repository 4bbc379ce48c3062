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

using OpenFile = std::unique_ptr<std::FILE, CloseFile>;
using Produce = std::function<void(const PutBytes&)>;

struct WriteFailure {
  std::error_code cause;
};

void must(std::error_code error) {
  if (error) throw WriteFailure{error};
}

OpenFile open_to_write(const fs::path& path, const char* mode) {
  OpenFile file(std::fopen(path.c_str(), mode));
  if (!file) must(last_error());
  return file;
}

void fill_file(std::FILE* file, const Produce& produce) {
  produce([&](std::string_view bytes) {
    if (bytes.empty()) return;
    if (std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size()) must(last_error());
  });
  must(sync_to_disk(file));
}

/// The draft is on the disk before it takes the name, so a power cut leaves the old or the new.
void replace_file(const fs::path& path, const Produce& produce) {
  const fs::path folder = path.parent_path() / ".";
  const fs::path draft =
      folder / fmt::format(".bspwalk-{:08x}{}", std::random_device()(), draft_extension);
  OpenFile file(open_unnamed(folder));
  const bool is_unnamed = file != nullptr;
  if (!file) file = open_to_write(draft, "wbx");
  std::error_code error;
  try {
    fill_file(file.get(), produce);
    if (is_unnamed) must(give_name(file.get(), draft));
    file.reset();
    if (const auto old = fs::status(path, error); fs::exists(old)) {
      fs::permissions(draft, old.permissions(), error);
    }
    fs::rename(draft, path, error);
    must(error);
  } catch (...) {
    fs::remove(draft, error);
    throw;
  }
  sync_to_disk(folder);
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

  const OpenFile file(std::fopen(path.c_str(), "rb"));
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
  write_file(path, [&](const PutBytes& put) { put(bytes); });
}

void write_file(const fs::path& path, const Produce& produce) {
  refuse_read_only(path);
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  try {
    if (!fs::exists(status)) return replace_file(path, produce);
    // A device or a pipe is written to, never replaced.
    if (!fs::is_regular_file(status)) return fill_file(open_to_write(path, "wb").get(), produce);
    const fs::path target = fs::canonical(path, error);  // A link keeps pointing at the file.
    must(error);
    replace_file(target, produce);
  } catch (const WriteFailure& failure) {
    throw FileError(path, "cannot be written: " + failure.cause.message());
  }
}

std::string extension_of(const fs::path& path) {
  return ascii_lower_case(path.extension().string());
}

}  // namespace bspwalk
