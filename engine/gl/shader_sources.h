// The text of each variant of the programs in shaders/. None of this needs a context.

#pragma once

#include <compare>
#include <string>

#include "appearance/look.h"

namespace bspwalk::gl {

/// Whole GLSL 3.30 sources.
struct ShaderSources {
  std::string vertex, fragment;
};

/// What a scene's materials need, so that the shaders can leave out the rest.
struct MaterialFeatures {
  int texture_arrays = 0;
  bool wraps = false;  ///< Some texture is clamped or mirrored.
  bool masks = false;
  int table_row_bits = 10;
};

/// Where a program learns what light reaches a point.
struct LightSources {
  unsigned shadow_maps = 0;  ///< A bit for each of light::SunViews.
  bool clearance = false;
  bool traced = false;

  // NOLINTNEXTLINE(modernize-use-nullptr): as below.
  auto operator<=>(const LightSources&) const = default;
};

struct SurfaceVariant {
  Shading shading = Shading::smooth;
  bool edges = false;
  bool writes_ranks = false;    ///< In place of colour: each polygon's place in the list, plus 1.
  bool discards_holes = false;  ///< So that an alpha mask's holes write no depth.
  bool hazy = false;
  bool casts_shadows = false;  ///< It writes nothing but depth.
  bool xray = false;
  int texture_taps = 1;
  LightSources light;

  bool needs_ranks() const { return writes_ranks || shading == Shading::priority; }
  /// Whether it reads vertices from a table, as edges and ranks need.
  bool is_pulled() const { return edges || needs_ranks(); }
  bool is_all_opaque() const {
    return needs_ranks() || is_line_art(shading) || is_sun_study(shading);
  }
  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of the implied comparison for a pointer.
  auto operator<=>(const SurfaceVariant&) const = default;
};

struct ComposeVariant {
  int samples = 1;
  bool counts_layers = false;
  bool ground = false;
  LightSources light;  ///< For the ground.

  // NOLINTNEXTLINE(modernize-use-nullptr): as above.
  auto operator<=>(const ComposeVariant&) const = default;
};

ShaderSources surface_sources(const SurfaceVariant& variant, const MaterialFeatures& features);
ShaderSources compose_sources(const ComposeVariant& variant);
/// The same program in GLSL ES 3.00, which has no multisample textures.
ShaderSources for_webgl(ShaderSources sources);

}  // namespace bspwalk::gl
