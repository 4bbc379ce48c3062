#include "import/archive/unpacked_model.h"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <fstream>

#include "base/files.h"
#include "import/archive/zip_archive.h"
#include "import/find_file.h"
#include "import/placed/xml.h"
#include "import/readers/text_reader.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

/// Where a model comes in several formats, the first of these keeps the most of it. Others follow.
constexpr std::string_view preferred_formats[]{".kml", ".ifc", ".glb", ".gltf", ".dae",
                                               ".fbx", ".obj", ".3mf", ".x3d",  ".3ds",
                                               ".ply", ".off", ".dxf", ".stl"};

/// Every step is a plain name, so nothing can be written outside the folder.
fs::path place_of(std::string name) {
  std::ranges::replace(name, '\\', '/');
  fs::path place;
  for (const fs::path& step : fs::path(name).relative_path()) {
    if (step == "..")
      throw Error(fmt::format("the name {} leads out of its archive", in_quotes(name)));
    if (step != ".") place /= step;
  }
  return place;
}

/// As for a .zae, whose manifest names the Collada file to open.
std::optional<fs::path> named_in_manifest(const fs::path& folder) {
  const std::optional<fs::path> manifest = find_file(folder, "manifest.xml");
  if (!manifest) return std::nullopt;
  try {
    const XmlFile file(read_file(*manifest, 1 << 20), "dae_root");
    const std::string_view url = text_of(file.root());
    return find_file(folder, fs::path(url.substr(0, url.find('#'))).relative_path().string());
  } catch (const Error&) {
    return std::nullopt;  // It is some other program's.
  }
}

bool is_model(const fs::path& file, std::span<const std::string> extensions) {
  const std::string extension = extension_of(file);
  if (extension == ".kml") return start_of_file(file, 1 << 20).find("Model") != std::string::npos;
  if (extension == ".prj") return start_of_file(file, 2) == "MM";  // Or else a map's projection.
  // Assimp claims extensions that notes and images have too, and a PNG is far more often a texture
  // than a height map.
  return std::ranges::count(extensions, extension) > 0 && !is_archive(file) &&
         extension != ".xml" && extension != ".raw" && extension != ".png";
}

}  // namespace

bool is_archive(const fs::path& path) {
  const std::string extension = extension_of(path);
  if (extension == ".ifc" || extension == ".ifczip") return start_of_file(path, 2) == "PK";
  return extension == ".zip" || extension == ".kmz" || extension == ".zae";
}

UnpackedModel::UnpackedModel(const fs::path& archive, std::span<const std::string> extensions,
                             Progress& progress)
    : bytes_left_(most_unpacked_bytes(archive)) {
  progress.begin("Unpacking the file");
  unpack(archive, folder_.path(), progress);
  choose(extensions);
  // Libraries wrap the archive that an author uploaded in one of their own.
  if (models_.empty() && std::ranges::count_if(files_, is_archive) == 1) {
    const fs::path inner = *std::ranges::find_if(files_, is_archive);
    unpack(inner, inner.string() + ".d", progress);
    choose(extensions);
  }
  if (models_.empty())
    throw Error(extension_of(archive).starts_with(".ifc")
                    ? "its zip archive holds no .ifc file; ifcXML is not read"
                    : "it holds no model in a format that bspwalk reads");
  gather_beside_model();
}

std::string UnpackedModel::name_of(const fs::path& model) const {
  return model.lexically_relative(folder_.path()).string();
}

void UnpackedModel::unpack(const fs::path& archive, const fs::path& into, Progress& progress) {
  constexpr std::size_t most_files = 50'000;
  const ZipArchive zip(archive, bytes_left_);
  if (zip.names().size() > most_files) {
    throw Error(fmt::format("it holds more than the limit of {} files", most_files));
  }
  for (std::size_t i = 0; i < zip.names().size(); ++i) {
    const fs::path place = place_of(zip.names()[i]);
    // macOS adds a hidden twin for each file.
    if (!place.has_filename() || place.filename().string().starts_with("._")) continue;
    const std::string bytes = zip.read(i, progress);
    bytes_left_ -= bytes.size();
    const fs::path& file = files_.emplace_back(into / place);
    fs::create_directories(file.parent_path());
    if (!std::ofstream(file, std::ios::binary).write(bytes.data(), std::ssize(bytes)).flush()) {
      throw Error(fmt::format("{} cannot be unpacked into the temporary folder: {}",
                              in_quotes(zip.names()[i]), std::generic_category().message(errno)));
    }
  }
}

void UnpackedModel::choose(std::span<const std::string> extensions) {
  const fs::path named = named_in_manifest(folder_.path()).value_or("");
  constexpr auto last_rank = std::ssize(preferred_formats) + 1;  // A TIFF may be a texture.
  auto best = last_rank;
  for (const fs::path& file : files_) {
    if (std::error_code absent; fs::equivalent(file, named, absent)) return models_.assign(1, file);
    if (!is_model(file, extensions)) continue;
    const std::string extension = extension_of(file);
    const auto rank =
        extension.starts_with(".tif")
            ? last_rank
            : std::ranges::find(preferred_formats, extension) - std::begin(preferred_formats);
    if (rank < best) models_.clear();
    best = std::min(best, rank);
    if (rank == best) models_.push_back(file);
  }
  if (models_.size() < 2 || extension_of(models_[0]) == ".ifc") return;
  if (extension_of(models_[0]) == ".kml") return models_.resize(1);  // As KMZ prescribes.
  throw Error(
      fmt::format("it holds {} models, such as {} and {}; unpack it and open those you want",
                  models_.size(), in_quotes(name_of(models_[0])), in_quotes(name_of(models_[1]))));
}

// Libraries move textures to a folder of their own, and leave the model naming the old one.
void UnpackedModel::gather_beside_model() const {
  for (const fs::path& file : files_) {
    std::error_code name_is_taken;
    fs::create_hard_link(file, models_[0].parent_path() / file.filename(), name_is_taken);
  }
}

}  // namespace bspwalk
