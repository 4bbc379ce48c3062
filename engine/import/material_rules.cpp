#include "import/material_rules.h"

#include <algorithm>

namespace bspwalk {
namespace {

/// The share of light that the clearest glass stops, so that it can still be seen.
constexpr float clear_glass_alpha = 0.15F;

float brightest(glm::vec3 color) {
  return std::max({color.r, color.g, color.b});
}

float dimmest(glm::vec3 color) {
  return std::min({color.r, color.g, color.b});
}

glm::vec3 linear_color(glm::vec3 authored) {
  return srgb_to_linear(saturated({authored, 1}));
}

/// Beside a texture, exporters write whatever black or grey their program starts with.
glm::vec3 base_color(const ClassicMaterial& source, bool wants_texture, bool has_texture) {
  const glm::vec3 plain = Material().color;
  const glm::vec3 white(1);
  if (!source.diffuse) return has_texture ? white : plain;
  const glm::vec3 diffuse = *source.diffuse;
  const bool neutral = brightest(diffuse) - dimmest(diffuse) < 0.02F;
  if (has_texture && (neutral || !source.diffuse_tints_texture)) return white;
  return wants_texture && neutral ? plain : linear_color(diffuse);
}

}  // namespace

Material to_material(const ClassicMaterial& source, const TextureRequest& images,
                     const StoredTexture& texture, Coloring coloring) {
  Material material;
  const float opacity = source.opacity > 0 ? std::min(source.opacity, 1.0F) : clear_glass_alpha;
  material.color = {coloring == Coloring::none
                        ? base_color(source, !images.color.empty(), texture.has_color)
                        : glm::vec3(1),
                    opacity};
  // These formats multiply emission by the texture. Added flat, it would bleach it.
  if (!texture.has_color) material.emission = linear_color(source.emission);
  material.texture = texture.index;
  material.alpha = opacity < 1 || coloring == Coloring::clear ? Alpha::blend : texture.alpha;
  return material;
}

glm::vec4 saturated(glm::vec4 color) {
  for (int i = 0; i < 4; ++i) color[i] = color[i] > 0 ? std::min(color[i], 1.0F) : 0;
  return color;
}

VertexColor classic_vertex_color(glm::vec4 color) {
  return to_vertex_color({linear_color(color), saturated(color).a});
}

bool shows_only_emission(glm::vec3 diffuse, std::string_view color_map, glm::vec3 emission,
                         std::string_view emission_map) {
  constexpr float black = 0.02F;
  return !emission_map.empty() && (color_map.empty() || color_map == emission_map) &&
         brightest(diffuse) < black && brightest(emission) >= black;
}

float transmissive_alpha(glm::vec3 color, float transmission) {
  // Blending cannot filter light, so tinted glass shows its colour by being denser.
  return glm::mix(1.0F, glm::mix(0.6F, clear_glass_alpha, dimmest(color)), transmission);
}

}  // namespace bspwalk
