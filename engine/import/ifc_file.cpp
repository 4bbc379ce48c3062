#include "import/ifc_file.h"

#include <fmt/core.h>

#include <fstream>

#include "base/files.h"
#include "import/ifc/ifc_model.h"
#include "import/readers/encoding.h"
#include "import/readers/text_reader.h"
#include "import/zip_archive.h"
#include "scene/assembly.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

constexpr std::uintmax_t max_ifc_bytes = std::uintmax_t{2} << 30;

std::string start_of(const fs::path& path) {
  std::string start(32, '\0');
  std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
  return start;
}

Scene read_archive(const fs::path& path, Progress& progress) {
  const ZipArchive archive(path, max_ifc_bytes);
  std::vector<Scene> scenes;
  std::vector<std::string> titles;
  for (std::size_t i = 0; i < archive.names().size(); ++i) {
    const std::string name = fs::path(archive.names()[i]).filename().string();
    // macOS adds a hidden twin for each file.
    if (extension_of(name) != ".ifc" || name.starts_with("._")) continue;
    progress.begin("Unpacking the file");
    std::string text = narrow_text(archive.read(i, progress));
    titles.push_back(name);
    try {
      scenes.push_back(ifc::read_model(std::move(text), progress));
    } catch (const Cancelled&) {
      throw;
    } catch (const Error& error) {
      throw Error(fmt::format("in {}, {}", in_quotes(name), error.what()));
    }
  }
  if (scenes.empty()) throw Error("its zip archive holds no .ifc file; ifcXML is not read");
  return join_scenes(std::move(scenes), titles);
}

}  // namespace

bool is_ifc_file(const fs::path& path) {
  const std::string extension = extension_of(path);
  return extension == ".ifc" || extension == ".ifczip" ||
         start_of(path).find("ISO-10303-21") != std::string::npos;
}

Scene read_ifc_file(const fs::path& path, Progress& progress) {
  progress.begin("Reading the file");
  if (start_of(path).starts_with("PK")) return read_archive(path, progress);
  if (fs::file_size(path) > max_ifc_bytes) {
    throw Error(fmt::format("it is over the limit of {} GiB for IFC", max_ifc_bytes >> 30));
  }
  return ifc::read_model(narrow_text(read_file(path, max_ifc_bytes)), progress);
}

}  // namespace bspwalk
