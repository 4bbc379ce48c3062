#include "import/archive/zip_archive.h"

#include <fmt/core.h>
#include <zip.h>

#include <algorithm>

#include "base/files.h"
#include "import/find_file.h"

namespace bspwalk {
namespace {

/// Models pack to a fifth or a twentieth, and zip bombs to a thousandth.
constexpr std::uintmax_t most_expansion = 100;
constexpr std::uintmax_t always_allowed_bytes = 32 << 20;  // An SRTM tile of sea is 25 MiB.
constexpr std::uintmax_t never_allowed_bytes = std::uintmax_t{2} << 30;

[[noreturn]] void refuse(const char* cause) {
  throw Error(fmt::format("its zip archive cannot be read: {}", cause));
}

zip* open_archive(const std::filesystem::path& path) {
  int code = 0;
  zip* archive = zip_open(path.c_str(), ZIP_RDONLY, &code);
  if (archive) return archive;
  if (code == ZIP_ER_NOZIP || code == ZIP_ER_INCONS) refuse("it is cut off or damaged");
#ifdef ZIP_ER_TRUNCATED_ZIP
  if (code == ZIP_ER_TRUNCATED_ZIP) refuse("it is cut off or damaged");
#endif
  zip_error_t error;
  zip_error_init_with_code(&error, code);
  const std::string cause = zip_error_strerror(&error);
  zip_error_fini(&error);
  refuse(cause.c_str());
}

}  // namespace

std::uintmax_t most_unpacked_bytes(const std::filesystem::path& archive) {
  return std::min(never_allowed_bytes,
                  always_allowed_bytes + most_expansion * std::filesystem::file_size(archive));
}

ZipArchive::ZipArchive(const std::filesystem::path& path, std::uintmax_t max_bytes)
    : archive_(open_archive(path), zip_discard) {
  const std::uintmax_t limit = std::min(max_bytes, most_unpacked_bytes(path));
  std::uintmax_t left = limit;
  for (zip_int64_t i = 0; i < zip_get_num_entries(archive_.get(), 0); ++i) {
    zip_stat_t entry;
    if (zip_stat_index(archive_.get(), i, 0, &entry) != 0) refuse(zip_strerror(archive_.get()));
    if (entry.size > left) {
      throw Error(
          fmt::format("it would unpack to more than {} MiB, the limit for an archive of its size",
                      limit >> 20));
    }
    left -= entry.size;
    names_.emplace_back(entry.name);
    sizes_.push_back(entry.size);
  }
}

std::optional<std::size_t> ZipArchive::find(std::string_view path) const {
  const auto plain = [](std::string_view name) {
    return ascii_lower_case(without_percent_escapes(name.substr(name.starts_with('/') ? 1 : 0)));
  };
  const auto found = std::ranges::find(names_, plain(path), plain);
  return found == names_.end() ? std::nullopt : std::optional<std::size_t>(found - names_.begin());
}

std::string ZipArchive::read(std::size_t entry, Progress& progress) const {
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
      zip_fopen_index(archive_.get(), entry, 0), zip_fclose);
  if (!file) refuse(zip_strerror(archive_.get()));
  // The spare byte shows an entry that is longer than it claims, and lets its checksum be reached.
  std::string bytes(sizes_[entry] + 1, '\0');
  std::size_t size = 0;
  while (size < bytes.size()) {
    const zip_int64_t count =
        zip_fread(file.get(), &bytes[size], std::min<std::size_t>(bytes.size() - size, 1 << 20));
    if (count < 0) refuse(zip_file_strerror(file.get()));
    if (count == 0) break;
    size += static_cast<std::size_t>(count);
    progress.report(static_cast<double>(size) / static_cast<double>(bytes.size()));
  }
  if (size != sizes_[entry]) refuse("a file in it is not of the size that it states");
  bytes.pop_back();
  return bytes;
}

}  // namespace bspwalk
