#include "import/assimp/assimp.h"

#include <assimp/DefaultIOSystem.h>
#include <assimp/config.h>
#include <assimp/importerdesc.h>
#include <fmt/core.h>

#include <assimp/DefaultLogger.hpp>
#include <assimp/Importer.hpp>
#include <set>
#include <sstream>

#include "base/files.h"
#include "import/assimp/complaints.h"
#include "import/assimp/scene.h"
#include "import/find_file.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

/// Gives Assimp regular files only, found as textures are, and counts their sizes.
class RegularFiles : public Assimp::IOSystem {
 public:
  RegularFiles(fs::path model, const CountInput& count_input)
      : model_(std::move(model)), count_input_(count_input) {}

  bool Exists(const char* name) const override { return find(name).has_value(); }
  char getOsSeparator() const override { return disk_.getOsSeparator(); }
  void Close(Assimp::IOStream* stream) override { disk_.Close(stream); }
  bool ComparePaths(const char* a, const char* b) const override {
    return disk_.ComparePaths(a, b);
  }

  Assimp::IOStream* Open(const char* name, const char* mode) override {
    const std::optional<fs::path> file = find(name);
    if (!file) return nullptr;
    if (counted_.insert(fs::canonical(*file)).second) count_input_(fs::file_size(*file));
    return disk_.Open(file->c_str(), mode);
  }

 private:
  std::optional<fs::path> find(const char* name) const {
    std::error_code error;
    if (!fs::is_regular_file(name, error)) return find_file(model_.parent_path(), name);
    const fs::path from_folder =
        fs::absolute(name, error).lexically_proximate(fs::absolute(model_, error).parent_path());
    find_file(model_.parent_path(), from_folder.string());  // For the SearchLog.
    return name;
  }

  Assimp::DefaultIOSystem disk_;  ///< Final since Assimp 6.
  fs::path model_;
  const CountInput& count_input_;
  std::set<fs::path> counted_;
};

/// Assimp tries its readers on a file of any name, and the error of a wrong one would mislead.
std::string cause_of_failure(const Assimp::Importer& importer, const fs::path& path) {
  const std::string extension = extension_of(path);
  if (extension.empty() || !importer.IsExtensionSupported(extension)) {
    return "its format is not one that bspwalk reads; try exporting it as glTF (.glb) or OBJ";
  }
  std::string error = printable(importer.GetErrorString());
  if (!error.starts_with("No suitable reader")) return error;
  return fmt::format("it is damaged, or is not a kind of {} file that bspwalk reads", extension);
}

/// With no post-processing: above all, polygons stay whole.
PlacedModel read_scene(const fs::path& path, const CountInput& count_input) {
  auto* complaints = new Complaints;  // The logger owns it, as the importer owns its file system.
  Assimp::DefaultLogger::create(nullptr, Assimp::Logger::NORMAL, 0)
      ->attachStream(complaints, Assimp::Logger::Warn | Assimp::Logger::Err);
  Assimp::Importer importer;
  importer.SetIOHandler(new RegularFiles(path, count_input));
  importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
  const aiScene* scene = importer.ReadFile(path.string(), 0);
  if (!complaints->damage().empty()) throw Error(complaints->damage());
  if (!scene) throw Error(cause_of_failure(importer, path));
  if (!scene->mRootNode) throw Error("the file holds no model");
  const aiImporterDesc* used =
      importer.GetImporterInfo(importer.GetPropertyInteger("importerIndex"));
  PlacedModel model = to_model(*scene, used ? used->mName : "");
  for (std::string& warning : complaints->warnings()) model.warnings.push_back(std::move(warning));
  return model;
}

}  // namespace

PlacedModel run_assimp(const fs::path& path, const CountInput& count_input) {
  try {
    return read_scene(path, count_input);
  } catch (const Error& error) {
    if (extension_of(path) != ".blend") throw;
    throw Error(
        fmt::format("it is damaged, or from a Blender too recent to be read; export it as glTF "
                    "(.glb). The importer says: {}",
                    error.what()));
  }
}

std::vector<std::string> assimp_extensions() {
  std::string patterns;  // "*.3ds;*.obj"
  Assimp::Importer().GetExtensionList(patterns);
  std::vector<std::string> extensions;
  std::istringstream stream(ascii_lower_case(patterns));
  for (std::string pattern; std::getline(stream, pattern, ';');) {
    extensions.push_back(pattern.substr(1));
  }
  return extensions;
}

}  // namespace bspwalk
