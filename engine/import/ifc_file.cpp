#include "import/ifc_file.h"

#include <fmt/core.h>

#include <fstream>

#include "base/files.h"
#include "import/ifc/ifc_model.h"
#include "import/readers/encoding.h"
#include "import/readers/text_reader.h"
#include "import/zip_archive.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

constexpr std::uintmax_t max_ifc_bytes = std::uintmax_t{2} << 30;

std::string start_of(const fs::path& path) {
  std::string start(32, '\0');
  std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
  return start;
}

void read_archive(const fs::path& path, SceneBuilder& builder, Progress& progress) {
  const ZipArchive archive(path, max_ifc_bytes);
  bool is_first = true;
  for (std::size_t i = 0; i < archive.names().size(); ++i) {
    const std::string name = fs::path(archive.names()[i]).filename().string();
    // macOS adds a hidden twin for each file.
    if (extension_of(name) != ".ifc" || name.starts_with("._")) continue;
    progress.begin("Unpacking the file");
    std::string text = narrow_text(archive.read(i, progress));
    SceneBuilder later;
    try {
      ifc::read_model(std::move(text), is_first ? builder : later, progress);
    } catch (const Cancelled&) {
      throw;
    } catch (const Error& error) {
      throw Error(fmt::format("in {}, {}", in_quotes(name), error.what()));
    }
    if (!std::exchange(is_first, false)) builder.append(std::move(later), name);
  }
  if (is_first) throw Error("its zip archive holds no .ifc file; ifcXML is not read");
}

}  // namespace

bool is_ifc_file(const fs::path& path) {
  const std::string extension = extension_of(path);
  return extension == ".ifc" || extension == ".ifczip" ||
         start_of(path).find("ISO-10303-21") != std::string::npos;
}

void read_ifc_file(const fs::path& path, SceneBuilder& builder, Progress& progress) {
  progress.begin("Reading the file");
  if (start_of(path).starts_with("PK")) return read_archive(path, builder, progress);
  if (fs::file_size(path) > max_ifc_bytes) {
    throw Error(fmt::format("it is over the limit of {} GiB for IFC", max_ifc_bytes >> 30));
  }
  ifc::read_model(narrow_text(read_file(path, max_ifc_bytes)), builder, progress);
}

}  // namespace bspwalk
