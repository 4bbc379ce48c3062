#include "import/ifc_file.h"

#include <fmt/core.h>

#include "base/files.h"
#include "import/ifc/ifc_model.h"
#include "import/readers/encoding.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

constexpr std::uintmax_t max_ifc_bytes = std::uintmax_t{2} << 30;

}  // namespace

bool is_ifc_file(const fs::path& path) {
  const std::string extension = extension_of(path);
  return extension == ".ifc" || extension == ".ifczip" ||
         start_of_file(path, 32).find("ISO-10303-21") != std::string::npos;
}

Scene read_ifc_file(const fs::path& path, Progress& progress) {
  progress.begin("Reading the file");
  if (fs::file_size(path) > max_ifc_bytes) {
    throw Error(fmt::format("it is over the limit of {} GiB for IFC", max_ifc_bytes >> 30));
  }
  return ifc::read_model(narrow_text(read_file(path, max_ifc_bytes)), progress);
}

}  // namespace bspwalk
