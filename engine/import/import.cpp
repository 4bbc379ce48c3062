#include "import/import.h"

#include <algorithm>
#include <cerrno>
#include <fstream>

#include "base/blaming.h"
#include "base/files.h"
#include "import/archive/unpacked_model.h"
#include "import/ifc_file.h"
#include "import/placed_file.h"
#include "import/readers/readers.h"
#include "import/search_log.h"
#include "scene/assembly.h"

namespace bspwalk {
namespace {

/// All other formats but IFC hold a PlacedModel.
constexpr std::pair<std::string_view, Reader> own_readers[]{
    {".obj", read_obj}, {".off", read_off}, {".ply", read_ply}, {".stl", read_stl}};

void require_readable(const std::filesystem::path& path) {
  std::error_code error;
  const std::filesystem::file_status status = std::filesystem::status(path, error);
  if (error) throw Error(error.message());
  if (std::filesystem::is_directory(status)) throw Error("it is a folder, not a model");
  if (!std::filesystem::is_regular_file(status)) throw Error("it is not a regular file");
  std::ifstream file(path);
  if (!file) throw Error(std::generic_category().message(errno));
  if (file.peek() == std::ifstream::traits_type::eof()) throw Error("the file is empty");
}

Scene read_model(const std::filesystem::path& path, Progress& progress) {
  const auto own =
      std::ranges::find(own_readers, extension_of(path), [](const auto& row) { return row.first; });
  if (own == std::end(own_readers) && is_ifc_file(path)) return read_ifc_file(path, progress);
  SceneBuilder builder;
  if (own == std::end(own_readers)) {
    read_placed_file(path, builder, progress);
  } else {
    progress.begin("Reading the file");
    std::ifstream file(path, std::ios::binary);
    ByteStream stream(file, std::filesystem::file_size(path), progress);
    own->second(stream, path, builder);
  }
  return std::move(builder).finish(progress);
}

/// What is found within the archive is a part of it, and will be gone when the search is repeated.
Scene read_unpacked(const std::filesystem::path& model, const UnpackedModel& archive,
                    Progress& progress) {
  std::optional<SearchLog> log(std::in_place);
  Scene scene = read_model(model, progress);
  const std::set<FileSearch> searches = std::move(log->searches);
  log.reset();
  for (const FileSearch& search : searches) {
    if (!search.found.starts_with(archive.folder().string())) SearchLog::add(search);
  }
  return scene;
}

Scene read_archived(const std::filesystem::path& path, Progress& progress) {
  const UnpackedModel archive(path, importable_extensions(), progress);
  std::vector<Scene> scenes;
  std::vector<std::string> titles;
  for (const std::filesystem::path& model : archive.models()) {
    titles.push_back(model.filename().string());
    try {
      require_readable(model);
      scenes.push_back(read_unpacked(model, archive, progress));
    } catch (const Cancelled&) {
      throw;
    } catch (const Error& error) {
      throw Error("in " + in_quotes(archive.name_of(model)) + ", " + error.what());
    }
  }
  return join_scenes(std::move(scenes), titles);
}

}  // namespace

Scene import_scene(const std::filesystem::path& path, Progress& progress,
                   std::span<const std::string> others) {
  std::vector<std::filesystem::path> files{path};
  files.insert(files.end(), others.begin(), others.end());
  for (const auto& file : files) blaming(file, [&] { require_readable(file); });
  std::vector<Scene> scenes;
  std::vector<std::string> titles;
  for (const auto& file : files) {
    scenes.push_back(blaming(file, [&] {
      return is_archive(file) ? read_archived(file, progress) : read_model(file, progress);
    }));
    titles.push_back(file.filename().string());
  }
  return blaming(path, [&] { return join_scenes(std::move(scenes), titles); });
}

std::vector<std::string> importable_extensions() {
  std::vector<std::string> extensions = placed_extensions();
  for (const auto& reader : own_readers) extensions.emplace_back(reader.first);
  extensions.insert(extensions.end(), {".ifc", ".ifczip", ".kmz", ".zae", ".zip"});
  std::ranges::sort(extensions);
  extensions.erase(std::unique(extensions.begin(), extensions.end()), extensions.end());
  return extensions;
}

}  // namespace bspwalk
