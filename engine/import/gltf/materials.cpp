#include "import/gltf/materials.h"

#include <fmt/core.h>

#include <cmath>

#include "import/placed/bytes.h"
#include "import/placed/classic_look.h"

namespace bspwalk::gltf {
namespace {

std::size_t uv_set_of(const Json& use) {
  return whole(extension(use, "KHR_texture_transform"), "texCoord", whole(use, "texCoord"));
}

glm::dmat3 uv_transform_of(const Json& use) {
  const Json& transform = extension(use, "KHR_texture_transform");
  // Its v runs down, so the turn that looks anticlockwise is negative.
  return uv_moved(vector<2>(transform, "offset", {0, 0})) *
         uv_turned(-number(transform, "rotation", 0)) *
         uv_scaled(vector<2>(transform, "scale", {1, 1}));
}

Wrap wrap_of(const Json& sampler, const char* key) {
  constexpr std::size_t clamp_to_edge = 33071;
  constexpr std::size_t mirrored_repeat = 33648;
  const std::size_t mode = whole(sampler, key);
  return mode == clamp_to_edge     ? Wrap::clamp
         : mode == mirrored_repeat ? Wrap::mirror
                                   : Wrap::repeat;
}

/// Of a texture's images, the one likeliest to be read.
const Json& source_of(const Json& texture) {
  for (const Json* holder : {&texture, &extension(texture, "EXT_texture_webp")}) {
    if (holder->contains("source")) return member(*holder, "source");
  }
  for (const Json& other : member(texture, "extensions")) {
    if (other.contains("source")) return member(other, "source");
  }
  return member(texture, "source");
}

}  // namespace

const Paint& Materials::paint_of(const Json& index) {
  const auto [entry, is_new] =
      paints_.try_emplace(index.is_null() ? no_index : document_.index_in("materials", index));
  if (is_new)
    entry->second = convert(index.is_null() ? index : document_.entry("materials", index));
  return entry->second;
}

std::string Materials::image_of(const Json& use) {
  if (use.is_null()) return "";
  const Json& source = source_of(document_.entry("textures", member(use, "index")));
  if (source.is_null()) {
    model_.leave_out("textures that name no image");
    return "";
  }
  const auto [entry, is_new] = image_names_.try_emplace(document_.index_in("images", source));
  auto& [index, name] = *entry;
  if (!is_new) return name;
  const Json& image = document_.entry("images", source);
  name = text(image, "uri");
  std::optional<std::string> bytes = data_in_uri(name);
  if (image.contains("bufferView")) bytes = document_.view(member(image, "bufferView"));
  if (bytes) {
    const std::string title = text(image, "name");
    name = title.empty() ? fmt::format("*{}", index) : fmt::format("*{} ({})", index, title);
    model_.images.push_back({.name = name, .bytes = std::move(*bytes)});
  }
  return name;
}

void Materials::lay_texture(const Json& use, Finish& finish) const {
  constexpr std::size_t nearest = 9728;
  if (use.is_null()) return;
  finish.uv_transform = glm::dmat3x2(uv_transform_of(use));
  const Json& index = member(document_.entry("textures", member(use, "index")), "sampler");
  if (index.is_null()) return;
  const Json& sampler = document_.entry("samplers", index);
  finish.material.wrap_u = wrap_of(sampler, "wrapS");
  finish.material.wrap_v = wrap_of(sampler, "wrapT");
  finish.images.pixelated = whole(sampler, "magFilter") == nearest;
}

void Materials::add_transmission(const Json& transmission, const Json*& leading, Finish& finish) {
  const auto factor =
      static_cast<float>(std::min(number(transmission, "transmissionFactor", 0), 1.0));
  if (factor <= 0) return;
  Material& material = finish.material;
  const float alpha = transmissive_alpha(material.color, factor);
  const Json* map = &member(transmission, "transmissionTexture");
  if (leading->is_null()) leading = map;
  const bool is_mapped = !map->is_null() && uv_set_of(*map) == uv_set_of(*leading) &&
                         uv_transform_of(*map) == uv_transform_of(*leading);
  TextureRequest& images = finish.images;
  images.keeps_color_alpha = material.alpha != Alpha::opaque;
  images.channel = Channel::red;
  images.alpha_at_least = 255;
  if (is_mapped) {
    images.opacity = image_of(*map);
    images.alpha_at_most = static_cast<std::uint8_t>(std::lround(255 * alpha));
  } else {
    if (!map->is_null()) model_.leave_out("transmission textures with coordinates of their own");
    material.color.a *= alpha;
    // As an opacity map that is even, the colour's image loses an alpha that meant nothing.
    if (!images.keeps_color_alpha) images.opacity = images.color;
  }
  material.alpha = Alpha::blend;
}

Paint Materials::convert(const Json& source) {
  const Json& glossy = extension(source, "KHR_materials_pbrSpecularGlossiness");
  const Json& base = glossy.is_null() ? member(source, "pbrMetallicRoughness") : glossy;
  const Json* leading = &member(base, glossy.is_null() ? "baseColorTexture" : "diffuseTexture");
  const std::string mode = text(source, "alphaMode");
  Finish finish{.material = {.name = text(source, "name"),
                             .color = saturated(vector<4>(
                                 base, glossy.is_null() ? "baseColorFactor" : "diffuseFactor",
                                 glm::dvec4(1))),
                             .alpha = mode == "MASK"    ? Alpha::mask
                                      : mode == "BLEND" ? Alpha::blend
                                                        : Alpha::opaque,
                             .alpha_cutoff = static_cast<float>(
                                 std::clamp(number(source, "alphaCutoff", 0.5), 0.0, 2.0)),
                             .one_sided = !flag(source, "doubleSided"),
                             .unlit = !extension(source, "KHR_materials_unlit").is_null()},
                .images = {.color = image_of(*leading)}};
  Material& material = finish.material;
  const bool uses_alpha = material.alpha != Alpha::opaque;
  if (!uses_alpha) material.color.a = 1;

  if (!material.unlit) {  // Otherwise the rest is only a fallback.
    const double strength =
        number(extension(source, "KHR_materials_emissive_strength"), "emissiveStrength", 1);
    const glm::vec3 glow =
        saturated({vector<3>(source, "emissiveFactor", Vector(0)) * strength, 1});
    const Json& glow_map = member(source, "emissiveTexture");
    if (glow_map.is_null()) {
      material.emission = glow;
    } else if (shows_only_emission(material.color, finish.images.color, glow, image_of(glow_map))) {
      leading = &glow_map;
      finish.images.color = image_of(glow_map);
      material.color = {glow, material.color.a};
      material.unlit = true;
    } else if (glow != glm::vec3(0)) {
      model_.leave_out(kinds::glow);
    }
    add_transmission(extension(source, "KHR_materials_transmission"), leading, finish);
    if (source.contains("normalTexture")) model_.leave_out(kinds::bumps);
    if (source.contains("occlusionTexture")) model_.leave_out(kinds::occlusion);
  }
  lay_texture(*leading, finish);
  return {model_.add(std::move(finish)), uv_set_of(*leading), uses_alpha};
}

}  // namespace bspwalk::gltf
