#pragma once

#include <optional>
#include <string_view>

#include "import/texture_store.h"
#include "scene/material.h"

namespace bspwalk {

/// A material as formats older than glTF give it: colours in sRGB, and no word on what alpha means.
struct ClassicMaterial {
  std::optional<glm::vec3> diffuse;  ///< Unset if the file gives none.
  glm::vec3 emission{0};
  float opacity = 1;
  bool diffuse_tints_texture = true;  ///< In some formats a texture replaces the colour.
};

/// Whether faces bring colours of their own, which stand in for the diffuse colour, and whether any
/// of those lets light through.
enum class Coloring : std::uint8_t { none, opaque, clear };

/// Sets the colour, emission, texture and alpha mode that the author of `source` will have seen.
/// `texture` is what came of asking for `images`.
Material to_material(const ClassicMaterial& source, const TextureRequest& images = {},
                     const StoredTexture& texture = {}, Coloring coloring = Coloring::none);

/// Each part brought within 0 to 1. One that is not a number becomes 0.
glm::vec4 saturated(glm::vec4 color);

/// From sRGB and alpha.
VertexColor classic_vertex_color(glm::vec4 color);

/// Whether a material is black but for its emission map, which is how baked lighting is exported.
/// The map is then drawn as an unlit colour texture.
bool shows_only_emission(glm::vec3 diffuse, std::string_view color_map, glm::vec3 emission,
                         std::string_view emission_map);

/// The alpha of glass of this linear colour that lets through `transmission` (0 to 1) of the light.
float transmissive_alpha(glm::vec3 color, float transmission);

}  // namespace bspwalk
