#include "import/placed_file.h"

#include <fmt/core.h>

#include <set>

#include "base/files.h"
#include "import/3ds/3ds.h"
#include "import/3mf/3mf.h"
#include "import/ac3d/ac3d.h"
#include "import/archive/kml.h"
#include "import/archive/zip_archive.h"
#include "import/assimp/assimp.h"
#include "import/collada/collada.h"
#include "import/dxf/dxf.h"
#include "import/fbx/fbx.h"
#include "import/find_file.h"
#include "import/gltf/gltf.h"
#include "import/placed/add_placed_model.h"
#include "import/placed/packing.h"
#include "import/x3d/x3d.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

struct PlacedFormat {
  std::string_view extension;
  std::string_view signature;  ///< Near the start. It counts where a name says nothing.
  PlacedModel (*read)(std::string&& bytes, const ReadNamedFile& read_named);
};

constexpr PlacedFormat placed_formats[]{{".glb", "glTF\2", gltf::read},
                                        {".gltf", "\"asset\"", gltf::read},
                                        {".dae", "<COLLADA", collada::read},
                                        {".fbx", "Kaydara FBX Binary", fbx::read},
                                        {".fbx", "FBXHeaderExtension", fbx::read},
                                        {".x3d", "<X3D", x3d::read},
                                        {".kml", "<kml", kml::read},
                                        {".ac", "AC3D", ac3d::read},
                                        {".acc", "AC3D", ac3d::read},
                                        {".ac3d", "AC3D", ac3d::read},
                                        {".dxf", "SECTION", dxf::read},
                                        {".3ds", "", studio::read},
                                        {".prj", "", studio::read}};

const PlacedFormat* format_of(const fs::path& path) {
  const std::string extension = extension_of(path);
  for (const PlacedFormat& format : placed_formats) {
    if (format.extension == extension) return &format;
  }
  if (extension != ".xml" && extension != ".vrm" &&
      std::ranges::count(assimp_extensions(), extension) > 0) {
    return nullptr;
  }
  const std::string start = start_of_file(path, 1024);
  for (const PlacedFormat& format : placed_formats) {
    const bool is_signed = format.signature.empty()
                               ? start.starts_with("MM")
                               : start.find(format.signature) != std::string::npos;
    if (is_signed) return &format;
  }
  return nullptr;
}

PlacedModel read_3mf(const fs::path& path, const CountInput& count_input) {
  const ZipArchive package(path);
  return manufacturing::read([&](const std::string& part) -> std::optional<std::string> {
    const std::optional<std::size_t> entry = package.find(part);
    if (!entry) return std::nullopt;
    count_input(package.size_of(*entry));
    Progress unwatched;
    return package.read(*entry, unwatched);
  });
}

PlacedModel read_in_this_process(const fs::path& path, const CountInput& count_input) {
  if (extension_of(path) == ".3mf") return read_3mf(path, count_input);
  const PlacedFormat* format = format_of(path);
  if (!format) return run_assimp(path, count_input);
  std::set<fs::path> counted;
  const auto read_whole = [&](const fs::path& file) {
    if (counted.insert(fs::canonical(file)).second) count_input(fs::file_size(file));
    return read_file(file, max_model_file_bytes);
  };
  std::string bytes = read_whole(path);
  if (format->read == gltf::read && gltf::is_version_1(bytes)) return run_assimp(path, count_input);
  return format->read(std::move(bytes), [&](const std::string& reference) {
    const std::optional<fs::path> file = find_file(path.parent_path(), reference);
    return file ? std::optional(read_whole(*file)) : std::nullopt;
  });
}

constexpr ChildLimits reading_limits{
    .seconds = 20, .seconds_per_megabyte = 3, .megabytes = 2048, .megabytes_per_megabyte = 100};

const ChildJob reading_job("read", [](const std::string& path, const CountInput& count_input) {
  SearchLog log;
  PlacedModel model = read_in_this_process(path, count_input);
  model.searches.assign(log.searches.begin(), log.searches.end());
  return pack(model);
});

PlacedModel read_in_child(const fs::path& path, const Progress& progress) {
  try {
    PlacedModel model = unpack_model(reading_job.run(path.string(), reading_limits, progress));
    for (const FileSearch& search : model.searches) SearchLog::add(search);
    return model;
  } catch (const ChildFailure& failure) {
    const std::string extension = extension_of(path);
    throw Error(fmt::format("the importer {}; try exporting the model as {}", failure.what(),
                            extension.starts_with(".gl") ? "OBJ or PLY" : "glTF (.glb) or OBJ"));
  }
}

}  // namespace

void read_placed_file(const fs::path& path, SceneBuilder& builder, Progress& progress) {
  progress.begin("Reading the file");
  add_placed_model(read_in_child(path, progress), path, builder, progress);
}

std::vector<std::string> placed_extensions() {
  std::vector<std::string> extensions = assimp_extensions();
  for (const PlacedFormat& format : placed_formats) extensions.emplace_back(format.extension);
  extensions.emplace_back(".3mf");
  return extensions;
}

}  // namespace bspwalk
