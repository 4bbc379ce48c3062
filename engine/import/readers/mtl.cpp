// Ramey, Rose and Tyerman, "File Formats, Version 4.2" (Alias|Wavefront, 1995), chapter 5.

#include "import/readers/mtl.h"

#include <fmt/core.h>

#include <fstream>
#include <iomanip>
#include <map>
#include <set>
#include <sstream>

#include "base/files.h"
#include "import/find_file.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

/// One number stands for a grey. Spectral curves are in files of their own, and are not read.
std::optional<glm::vec3> read_color(TextReader& text) {
  if (text.accept("spectral")) return std::nullopt;
  const bool xyz = text.accept("xyz");
  glm::vec3 color(to_float(text.number()));
  if (text.has_word()) {
    color.g = to_float(text.number());
    color.b = to_float(text.number());
  }
  if (!xyz) return color;
  return glm::vec3(glm::dot(color, {3.2406F, -1.5372F, -0.4986F}),
                   glm::dot(color, {-0.9689F, 1.8758F, 0.0415F}),
                   glm::dot(color, {0.0557F, -0.2040F, 1.0570F}));
}

/// One to three numbers, of which the third is for solid textures.
glm::vec2 read_uvw(TextReader& text, float fallback) {
  glm::vec3 uvw(fallback);
  for (int i = 0; i < 3 && text.number_is_next(); ++i) uvw[i] = to_float(text.number());
  return uvw;
}

struct Map {
  std::string file;
  glm::vec2 scale{1};
  glm::vec2 offset{0};
  Wrap wrap = Wrap::repeat;
};

Map read_map(TextReader& text) {
  constexpr std::array with_one_word{"-blendu",  "-blendv", "-bm",   "-boost",     "-cc",
                                     "-imfchan", "-texres", "-type", "-colorspace"};
  Map map;
  while (true) {
    if (text.accept("-s")) {
      map.scale = read_uvw(text, 1);
    } else if (text.accept("-o")) {
      map.offset = read_uvw(text, 0);
    } else if (text.accept("-t") || text.accept("-mm")) {
      read_uvw(text, 0);
    } else if (text.accept("-clamp")) {
      map.wrap = is_keyword(text.word(), "on") ? Wrap::clamp : Wrap::repeat;
    } else if (std::ranges::any_of(with_one_word, [&](auto name) { return text.accept(name); })) {
      text.word();
    } else {
      map.file = text.name();
      return map;
    }
  }
}

/// One material's statements. They come in any order, and what one means depends on others.
class Definition {
 public:
  explicit Definition(std::string name) : name_(std::move(name)) {}

  void read_statement(TextReader& text) {
    if (text.accept("kd")) {
      diffuse_ = read_color(text);
    } else if (text.accept("ke")) {
      emission_ = read_color(text).value_or(glm::vec3(0));
    } else if (text.accept("tf")) {
      const glm::vec3 filter = read_color(text).value_or(glm::vec3(0));
      filter_ = (filter.r + filter.g + filter.b) / 3;
    } else if (text.accept("illum")) {
      illumination_ = text.integer();
    } else if (text.accept("d")) {
      text.accept("-halo");
      dissolve_ = to_float(text.number());
    } else if (text.accept("tr")) {
      transparency_ = to_float(text.number());
    } else if (text.accept("map_kd")) {
      color_map_ = read_map(text);
    } else if (text.accept("map_ke")) {
      emission_map_ = read_map(text);
    } else if (text.accept("map_d")) {
      opacity_map_ = read_map(text);
    }
  }

  FileMaterial material() const {
    const bool unlit = shows_only_emission(diffuse_.value_or(glm::vec3(0)), color_map_.file,
                                           emission_, emission_map_.file);
    const Map& color = unlit ? emission_map_ : color_map_;
    // A material has one set of texture coordinates.
    const Map& leading = color.file.empty() ? opacity_map_ : color;
    return {.name = name_,
            .classic = {.diffuse = unlit ? emission_ : diffuse_,
                        .emission = emission_map_.file.empty() ? emission_ : glm::vec3(0),
                        .opacity = opacity()},
            .images = {color.file, opacity_map_.file},
            .uv_scale = leading.scale,
            .uv_offset = leading.offset,
            .wrap = leading.wrap,
            .unlit = unlit};
  }

 private:
  float opacity() const {
    // Some programs take Tr for opacity, and write 1 for everything.
    const float stated = dissolve_.value_or(transparency_ < 1 ? 1 - transparency_ : 1);
    if (stated < 1 || filter_ <= 0) return stated;
    // The refracting models let light through by Tf, with no dissolve.
    if (illumination_ == 6 || illumination_ == 7) return 0;
    // Maya writes every material in model 4, with no d, and with a Tf of 1 if it is opaque.
    return illumination_ == 4 && !dissolve_ ? filter_ : stated;
  }

  std::string name_;
  std::optional<glm::vec3> diffuse_;
  glm::vec3 emission_{0};
  std::optional<float> dissolve_;
  float transparency_ = 0;
  float filter_ = 0;  ///< The mean of Tf.
  std::int64_t illumination_ = 0;
  Map color_map_;
  Map emission_map_;
  Map opacity_map_;
};

/// The materials of all of a model's MTL files. Of two with one name, the first counts.
class Library {
 public:
  Library(const fs::path& model, SceneBuilder& builder, Progress& progress)
      : folder_(model.parent_path()), builder_(builder), progress_(progress) {}

  /// `names` is one name with spaces, or several names. Adds those not found to `lost`.
  void load_all(const std::string& names, std::vector<std::string>& lost) {
    if (load(names)) return;
    std::istringstream words(names);
    std::vector<std::string> missing;
    bool several = false;
    for (std::string word; words >> std::quoted(word, '"', '\0');) {
      if (load(word)) {
        several = true;
      } else {
        missing.push_back(word);
      }
    }
    if (!several) missing = {names};
    lost.insert(lost.end(), missing.begin(), missing.end());
  }

  bool load(const std::string& name) {
    progress_.throw_if_cancelled();
    const std::optional<fs::path> file = find_file(folder_, file_name_in(folder_, name));
    if (!file) return false;
    if (!loaded_.insert(*file).second) return true;
    try {
      read(*file);
    } catch (const Cancelled&) {
      throw;
    } catch (const Error& error) {
      builder_.warn(fmt::format("material file {}: {}", to_utf8(name), error.what()));
    }
    return true;
  }

  const FileMaterial* find(const std::string& name) const {
    if (const auto exact = by_name_.find(name); exact != by_name_.end()) return &exact->second;
    auto near = by_lower_case_.find(ascii_lower_case(name));
    if (near == by_lower_case_.end())
      near = by_lower_case_.find(ascii_lower_case(without_comment(name)));
    return near == by_lower_case_.end() ? nullptr : near->second;
  }

 private:
  void read(const fs::path& file) {
    std::error_code error;
    const std::uintmax_t size = fs::file_size(file, error);
    std::ifstream input(file, std::ios::binary);
    if (error || !input) throw Error("it cannot be opened");
    ByteStream stream(input, size, progress_);
    MaterialFile contents = read_mtl(stream);
    // A material file in another folder names images from there.
    const fs::path place = file.parent_path().lexically_relative(folder_.empty() ? "." : folder_);
    for (FileMaterial& material : contents.materials) {
      for (std::string* image : {&material.images.color, &material.images.opacity}) {
        if (place != "." && !image->empty() && find_file(file.parent_path(), *image)) {
          *image = (place / *image).string();
        }
      }
      const auto entry = by_name_.try_emplace(material.name, material).first;
      by_lower_case_.try_emplace(ascii_lower_case(material.name), &entry->second);
      by_lower_case_.try_emplace(ascii_lower_case(without_comment(material.name)), &entry->second);
    }
    if (!contents.first_fault.empty()) throw Error(contents.first_fault);
  }

  fs::path folder_;
  SceneBuilder& builder_;
  Progress& progress_;
  std::set<fs::path> loaded_;
  std::map<std::string, FileMaterial> by_name_;
  std::map<std::string, const FileMaterial*> by_lower_case_;
};

/// What exporters write for faces that have no material.
bool is_placeholder(const std::string& name) {
  return name.empty() || name == "(null)" || is_keyword(name, "none") ||
         is_keyword(name, "default");
}

}  // namespace

MaterialFile read_mtl(ByteStream& stream) {
  MaterialFile file;
  TextReader text(stream, TextReader::Continuation::backslash);
  std::vector<Definition> definitions;
  while (text.next_line()) {
    if (text.accept("newmtl")) {
      definitions.emplace_back(to_utf8(text.name()));
    } else if (!definitions.empty()) {
      try {
        definitions.back().read_statement(text);
      } catch (const Error& error) {
        if (file.first_fault.empty()) {
          file.first_fault = TextReader::at_line(text.line(), error.what());
        }
      }
    }
  }
  for (const Definition& definition : definitions) file.materials.push_back(definition.material());
  return file;
}

void look_up_materials(std::span<FileMaterial> materials, std::span<const std::string> libraries,
                       const fs::path& model, SceneBuilder& builder, Progress& progress) {
  Library library(model, builder, progress);
  std::vector<std::string> lost;
  for (const std::string& names : libraries) library.load_all(names, lost);
  // People rename a model and its material file together, and not the name inside.
  const bool found_namesake =
      (libraries.empty() || !lost.empty()) && library.load(model.stem().string() + ".mtl");

  std::vector<std::string> unknown;
  for (FileMaterial& material : materials) {
    if (const FileMaterial* found = library.find(material.name)) {
      material = *found;
    } else if (!is_placeholder(material.name)) {
      unknown.push_back(material.name);
    }
  }
  if (found_namesake && unknown.empty()) return;
  for (const std::string& name : lost) {
    builder.warn(fmt::format("material file {} was not found", to_utf8(name)));
  }
  if (lost.empty() && !unknown.empty()) {
    const std::string others = fmt::format(", nor are {} more", unknown.size() - 1);
    builder.warn(fmt::format("material {} is not defined{}", in_quotes(unknown[0]),
                             unknown.size() > 1 ? others : ""));
  }
}

}  // namespace bspwalk
