#include "import/import.h"

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <variant>

#include "base/blaming.h"
#include "base/files.h"
#include "import/archive/unpacked_model.h"
#include "import/ifc_file.h"
#include "import/maps/drape.h"
#include "import/maps/landscape.h"
#include "import/maps/mosaic.h"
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

using Contents = std::variant<Scene, maps::HeightMap>;

Contents read_contents(const std::filesystem::path& path, const TerrainOptions& terrain,
                       Progress& progress) {
  if (maps::may_be_height_map(path)) return maps::read_height_map(path, terrain, progress);
  return read_model(path, progress);
}

/// What is found within the archive is a part of it, and will be gone when the search is repeated.
Contents read_unpacked(const std::filesystem::path& model, const UnpackedModel& archive,
                       const TerrainOptions& terrain, Progress& progress) {
  std::optional<SearchLog> log(std::in_place);
  Contents contents = read_contents(model, terrain, progress);
  const std::set<FileSearch> searches = std::move(log->searches);
  log.reset();
  for (const FileSearch& search : searches) {
    if (!search.found.starts_with(archive.folder().string())) SearchLog::add(search);
  }
  return contents;
}

Contents read_archived(const std::filesystem::path& path, const TerrainOptions& terrain,
                       Progress& progress) {
  const UnpackedModel archive(path, importable_extensions(), progress);
  std::vector<Scene> scenes;
  std::vector<std::string> titles;
  for (const std::filesystem::path& model : archive.models()) {
    titles.push_back(model.filename().string());
    try {
      require_readable(model);
      Contents contents = read_unpacked(model, archive, terrain, progress);
      if (archive.models().size() == 1) return contents;
      scenes.push_back(std::get<Scene>(std::move(contents)));
    } catch (const Cancelled&) {
      throw;
    } catch (const Error& error) {
      throw Error("in " + in_quotes(archive.name_of(model)) + ", " + error.what());
    }
  }
  return join_scenes(std::move(scenes), titles);
}

/// Takes the pictures out of several files. The options' own comes first.
std::vector<std::filesystem::path> take_pictures(std::vector<std::filesystem::path>& files,
                                                 const TerrainOptions& terrain) {
  std::vector<std::filesystem::path> pictures;
  if (!terrain.drape.empty()) pictures.emplace_back(terrain.drape);
  for (auto file = files.begin(); file != files.end() && files.size() > 1;) {
    const bool is_picture = blaming(*file, [&] { return maps::is_picture(*file); });
    if (is_picture) pictures.push_back(*file);
    file = is_picture ? files.erase(file) : file + 1;
  }
  return pictures;
}

/// `path` is the first tile's. The last of the pictures is draped on it.
Scene landscape_of(std::vector<maps::HeightMap> tiles, const std::filesystem::path& path,
                   std::span<const std::filesystem::path> pictures, std::span<Scene> models,
                   const TerrainOptions& terrain, Progress& progress) {
  maps::HeightMap map = blaming(path, [&] { return maps::mosaic_of(std::move(tiles)); });
  std::optional<terrain::Drape> drape;
  if (!pictures.empty()) {
    drape = blaming(pictures.back(), [&] {
      require_readable(pictures.back());
      return maps::read_drape(pictures.back(), map, progress);
    });
    if (pictures.size() > 1)
      map.warnings.push_back("only the last picture is draped: " + drape->name);
  }
  return blaming(path, [&] {
    return maps::make_landscape(std::move(map), std::move(drape), models, terrain, progress);
  });
}

}  // namespace

Scene import_scene(const std::filesystem::path& path, Progress& progress,
                   std::span<const std::string> others, const TerrainOptions& terrain) {
  std::vector<std::filesystem::path> files{path};
  files.insert(files.end(), others.begin(), others.end());
  for (const auto& file : files) blaming(file, [&] { require_readable(file); });
  const std::vector<std::filesystem::path> pictures = take_pictures(files, terrain);
  std::vector<Scene> scenes;
  std::vector<std::string> titles;
  std::vector<maps::HeightMap> tiles;
  std::ptrdiff_t first_tile = 0;
  for (const auto& file : files) {
    Contents contents = blaming(file, [&] {
      return (is_archive(file) ? read_archived : read_contents)(file, terrain, progress);
    });
    if (Scene* scene = std::get_if<Scene>(&contents)) {
      scenes.push_back(std::move(*scene));
      titles.push_back(file.filename().string());
      first_tile += tiles.empty() ? 1 : 0;
    } else {
      tiles.push_back(std::get<maps::HeightMap>(std::move(contents)));
    }
  }
  if (tiles.empty() && !pictures.empty())
    throw FileError(pictures.back(), "a picture can be laid only on a height map");
  if (!tiles.empty()) {
    Scene land =
        landscape_of(std::move(tiles), files[first_tile], pictures, scenes, terrain, progress);
    scenes.insert(scenes.begin() + first_tile, std::move(land));
    titles.insert(titles.begin() + first_tile, files[first_tile].filename().string());
  }
  return blaming(path, [&] { return join_scenes(std::move(scenes), titles); });
}

std::vector<std::string> importable_extensions() {
  std::vector<std::string> extensions = placed_extensions();
  for (const auto& reader : own_readers) extensions.emplace_back(reader.first);
  extensions.insert(extensions.end(), {".ifc", ".ifczip", ".kmz", ".zae", ".zip"});
  for (const std::string_view extension : maps::height_map_extensions)
    extensions.emplace_back(extension);
  std::ranges::sort(extensions);
  extensions.erase(std::unique(extensions.begin(), extensions.end()), extensions.end());
  return extensions;
}

}  // namespace bspwalk
