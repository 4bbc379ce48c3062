#include "import/placed/palette.h"

#include <algorithm>

#include "import/images/texture_image.h"

namespace bspwalk {
namespace {

constexpr std::size_t max_group_depth = 32;

std::optional<Image> embedded_image(const PlacedModel& model, const std::string& name) {
  const auto source = std::ranges::find(model.images, name, &PlacedModel::EmbeddedImage::name);
  if (source == model.images.end()) return std::nullopt;
  if (source->size == glm::ivec2(0)) return decode_texture(source->bytes);
  check_image_size(source->size);
  Image image(source->size);
  for (std::size_t i = 0; i < image.pixels.size(); ++i) {
    const char* bgra = &source->bytes[4 * i];
    image.pixels[i] = Pixel(bgra[2], bgra[1], bgra[0], bgra[3]);
  }
  return image;
}

}  // namespace

Palette::Palette(const PlacedModel& model, const ModelPath& path, SceneBuilder& builder)
    : model_(model),
      builder_(builder),
      textures_(builder, path ? std::optional(path->parent_path()) : std::nullopt,
                [&model](const std::string& name) { return embedded_image(model, name); }) {}

Index Palette::part_of(const std::string& object, Index group, Index finish, Coloring coloring) {
  if (!model_.finishes[finish].classic) coloring = Coloring::none;
  const auto [material, is_new] = materials_.try_emplace({finish, coloring});
  if (is_new) {
    material->second = builder_.add_material(material_of(model_.finishes[finish], coloring));
  }
  const auto [part, is_first] = parts_.try_emplace({material->second, group, object});
  if (is_first) part->second = builder_.add_part(object, material->second, group);
  return part->second;
}

Index Palette::group_of(std::span<const std::string_view> names) {
  Index group = no_index;
  for (const std::string_view name : names.first(std::min(names.size(), max_group_depth))) {
    const auto [entry, is_new] = groups_.try_emplace({group, name});
    if (is_new) entry->second = builder_.add_group({std::string(name), group});
    group = entry->second;
  }
  return group;
}

Material Palette::material_of(const Finish& finish, Coloring coloring) {
  Material material = finish.material;
  const StoredTexture texture = textures_.load(finish.images);
  material.texture = texture.index;
  if (finish.classic) {
    const Material seen = to_material(*finish.classic, finish.images, texture, coloring);
    material.color = seen.color;
    material.emission = seen.emission;
    material.alpha = seen.alpha;
  }
  material.color = saturated(material.color);
  material.emission = saturated({material.emission, 1});
  return material;
}

}  // namespace bspwalk
