#include "import/readers/add_model.h"

#include <fmt/core.h>

#include <cmath>
#include <map>

#include "import/readers/smoothing.h"

namespace bspwalk {
namespace {

/// What the colours of a whole list say about each of them.
class ColorScale {
 public:
  explicit ColorScale(const std::deque<FileColor>& colors) {
    for (const FileColor color : colors) {
      bytes_ |= has_bytes(color);
      alpha_counts_ |= color.a > 0;  // Programs that ignore alpha may write 0 throughout.
    }
  }

  VertexColor convert(FileColor color) const {
    glm::vec3 rgb = color;
    // "0 1 0" is green, unless the file counts to 255 elsewhere.
    if (has_bytes(color) || (bytes_ && rgb == glm::floor(rgb))) rgb /= 255;
    const float alpha = !alpha_counts_ ? 1 : color.a >= 2 ? color.a / 255 : color.a;
    return classic_vertex_color({rgb, alpha});
  }

 private:
  static bool has_bytes(FileColor color) { return std::max({color.r, color.g, color.b}) >= 2; }

  bool bytes_ = false;
  bool alpha_counts_ = false;
};

constexpr std::size_t coloring_count = 3;

/// Makes each part and material when the first face needs it.
class Parts {
 public:
  Parts(const IndexedModel& model, const ModelPath& path, SceneBuilder& builder)
      : model_(model), builder_(builder), parts_(coloring_count * model.groups.size(), no_index) {
    if (path) textures_.emplace(builder, path->parent_path());
    loaded_.resize(model.materials.size());
  }

  Index part_of(Index group, Coloring coloring) {
    Index& part = parts_[coloring_count * group + static_cast<std::size_t>(coloring)];
    if (part != no_index) return part;
    const auto& [object, source] = model_.groups[group];
    const auto [entry, is_new] = materials_.try_emplace({source, coloring});
    if (is_new) entry->second = builder_.add_material(convert(source, coloring));
    return part = builder_.add_part(object, entry->second);
  }

  /// Loads it the first time.
  StoredTexture texture_of(Index material) {
    if (!textures_) return {};
    std::optional<StoredTexture>& texture = loaded_[material];
    if (!texture) texture = textures_->load(model_.materials[material].images);
    return *texture;
  }

 private:
  Material convert(Index index, Coloring coloring) {
    const FileMaterial& source = model_.materials[index];
    Material material = to_material(source.classic, source.images, texture_of(index), coloring);
    material.name = source.name;
    material.unlit = source.unlit;
    material.wrap_u = material.wrap_v = source.wrap;
    return material;
  }

  const IndexedModel& model_;
  SceneBuilder& builder_;
  std::optional<TextureStore> textures_;
  std::vector<std::optional<StoredTexture>> loaded_;  ///< By material.
  std::vector<Index> parts_;
  std::map<std::pair<Index, Coloring>, Index> materials_;
};

void check_indices(const IndexedModel& model) {
  auto corner = model.corners.begin();
  for (const IndexedModel::Face& face : model.faces) {
    const auto check = [&](Index index, std::size_t count, const char* what) {
      if (index == no_index || index < count) return;
      throw Error(TextReader::at_line(
          face.line, fmt::format("a face uses {} {}, which is out of range: there are {}", what,
                                 index + model.first_number, count)));
    };
    for (Index i = 0; i < face.corner_count; ++i, ++corner) {
      check(corner->position, model.positions.size(), "vertex");
      // Programs leave these lists out and keep the indices into them.
      if (!model.uvs.empty()) check(corner->uv, model.uvs.size(), "texture coordinate");
      if (!model.normals.empty()) check(corner->normal, model.normals.size(), "normal");
    }
  }
}

class FaceFeeder {
 public:
  FaceFeeder(const IndexedModel& model, const ModelPath& path, SceneBuilder& builder)
      : model_(model),
        builder_(builder),
        parts_(model, path, builder),
        vertex_scale_(model.vertex_colors),
        face_scale_(model.face_colors),
        smoothing_(model) {}

  void add(const IndexedModel::Face& face, std::span<const IndexedModel::Corner> sources) {
    const FileMaterial& material = model_.materials[model_.groups[face.group].material];
    corners_.clear();
    for (const IndexedModel::Corner& source : sources) {
      FaceCorner& corner = corners_.emplace_back(FaceCorner{model_.positions[source.position]});
      if (source.normal < model_.normals.size()) corner.normal = model_.normals[source.normal];
      if (source.uv < model_.uvs.size()) {
        const glm::vec2 uv = model_.uvs[source.uv] * material.uv_scale + material.uv_offset;
        corner.uv = {uv.x, 1 - uv.y};
      }
    }
    smoothing_.fill_normals(face, sources, corners_);
    const Index part = parts_.part_of(face.group, paint(face, sources));
    try {
      builder_.add_face_or_gap(part, corners_);
    } catch (const Error& error) {
      throw Error(TextReader::at_line(face.line, error.what()));
    }
  }

 private:
  FileColor color_at(Index position) const {
    return position < model_.vertex_colors.size() ? model_.vertex_colors[position] : no_color;
  }

  /// Scanners write a surface's colours both to its texture and to its vertices.
  bool is_textured(const IndexedModel::Face& face, const IndexedModel::Corner& corner) {
    return corner.uv < model_.uvs.size() &&
           parts_.texture_of(model_.groups[face.group].material).has_color;
  }

  /// A face's own colour, or else its texture, comes before the colours of its vertices.
  Coloring paint(const IndexedModel::Face& face, std::span<const IndexedModel::Corner> sources) {
    const auto has_color = [&](const auto& source) {
      return color_at(source.position) != no_color;
    };
    if (face.color != no_index) {
      const VertexColor color = face_scale_.convert(model_.face_colors[face.color]);
      for (FaceCorner& corner : corners_) corner.color = color;
    } else if (std::ranges::any_of(sources, has_color) && !is_textured(face, sources[0])) {
      for (std::size_t i = 0; i < sources.size(); ++i) {
        corners_[i].color = has_color(sources[i])
                                ? vertex_scale_.convert(color_at(sources[i].position))
                                : to_vertex_color(Material().color);
      }
    } else {
      return Coloring::none;
    }
    const auto is_clear = [](const FaceCorner& corner) { return corner.color.a < 65535; };
    return std::ranges::any_of(corners_, is_clear) ? Coloring::clear : Coloring::opaque;
  }

  const IndexedModel& model_;
  SceneBuilder& builder_;
  Parts parts_;
  ColorScale vertex_scale_;
  ColorScale face_scale_;
  Smoothing smoothing_;
  std::vector<FaceCorner> corners_;
};

}  // namespace

void add_model(IndexedModel model, const ModelPath& path, SceneBuilder& builder,
               Progress& progress) {
  progress.begin("Reading meshes and textures");
  if (model.faces.empty() && !model.positions.empty()) throw Error("it has points but no faces");
  check_indices(model);
  builder.rounding = model.clues.rounding();
  FaceFeeder feeder(model, path, builder);
  const auto total = static_cast<double>(model.faces.size());
  std::vector<IndexedModel::Corner> corners;
  // The lists shrink as the builder grows.
  for (; !model.faces.empty(); model.faces.pop_front()) {
    progress.report(1 - static_cast<double>(model.faces.size()) / total);
    corners.resize(model.faces.front().corner_count);
    for (IndexedModel::Corner& corner : corners) {
      corner = model.corners.front();
      model.corners.pop_front();
    }
    feeder.add(model.faces.front(), corners);
  }
}

}  // namespace bspwalk
