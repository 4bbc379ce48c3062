#include "gl/shader_sources.h"

#include <embedded/bspwalk_shaders.h>
#include <fmt/core.h>

#include <algorithm>

#include "light/clearance.h"

namespace bspwalk::gl {
namespace {

std::string define(std::string_view name, int value) {
  return fmt::format("#define {} {}\n", name, value);
}

/// GLSL 3.30's character set has no quotation marks, and makes no exception for comments.
std::string without_comments(std::string_view text) {
  std::string code;
  for (std::size_t start = 0; (start = text.find("//")) != std::string_view::npos;) {
    code += text.substr(0, start);
    text.remove_prefix(std::min(text.find('\n', start), text.size()));
  }
  return code.append(text);
}

constexpr std::string_view desktop_version = "#version 330 core\n";

std::string stage_source(const std::string& prelude, std::string_view body) {
  return without_comments(fmt::format("{}{}\n#line 1\n{}", desktop_version, prelude, body));
}

std::string light_macros(const LightSources& light) {
  std::string macros = define("SHADOW_MAPS", light.shadow_maps != 0) +
                       define("CLEARANCE", light.clearance) + define("TRACED", light.traced) +
                       fmt::format("#define PROBES_TO_FULL {:f}\n#define EACH_MAP(DO)",
                                   light::Clearance::probes_to_full);
  for (int map = 3; map >= 0; --map) {
    if (light.shadow_maps >> map & 1) macros += fmt::format(" DO({0}, map_place{0})", map);
  }
  return macros + '\n';
}

ShaderSources lit_sources(std::string prelude, const LightSources& light, std::string_view vertex,
                          std::string_view fragment) {
  prelude += light_macros(light);
  return {stage_source(prelude + std::string(embedded::light_places_glsl), vertex),
          stage_source(prelude + std::string(embedded::light_glsl), fragment)};
}

}  // namespace

ShaderSources surface_sources(const SurfaceVariant& variant, const MaterialFeatures& features) {
  std::string prelude =
      define("TEXTURE_ARRAYS", features.texture_arrays) + define("WRAPS", features.wraps) +
      define("MASKS", features.masks) + define("TABLE_ROW_BITS", features.table_row_bits) +
      define("PULLED", variant.is_pulled()) + define("EDGES", variant.edges) +
      define("WRITES_RANKS", variant.writes_ranks) +
      define("DISCARDS_HOLES", variant.discards_holes) + define("HAZY", variant.hazy) +
      define("CASTS_SHADOWS", variant.casts_shadows) + define("XRAY", variant.xray) +
      define("TAPS", variant.texture_taps);
  for (const auto& shading : shadings) {
    std::string name = fmt::format("SHADING_{}", shading.name);
    std::ranges::replace(name, '-', '_');
    prelude += define(name, shading.value == variant.shading);
  }
  // An array of samplers takes only constant indices.
  prelude += "#define EACH_ARRAY(DO)";
  for (int i = 0; i < features.texture_arrays; ++i) prelude += fmt::format(" DO({})", i);
  prelude += fmt::format("\n{}\n{}", embedded::shading_glsl, embedded::surface_glsl);
  const std::string_view edges = variant.edges ? embedded::edges_glsl : "";
  return lit_sources(prelude, variant.light,
                     fmt::format("{}#line 1\n{}", edges, embedded::surface_vert),
                     embedded::surface_frag);
}

ShaderSources compose_sources(const ComposeVariant& variant) {
  const std::string prelude =
      define("SAMPLES", variant.samples) + define("COUNTS_LAYERS", variant.counts_layers) +
      define("GROUND", variant.ground) + std::string(embedded::shading_glsl);
  return lit_sources(prelude, variant.light, embedded::compose_vert, embedded::compose_frag);
}

ShaderSources for_webgl(ShaderSources sources) {
  std::string heading = "#version 300 es\n";
  for (const char* type : {"float", "int", "sampler2D", "usampler2D", "sampler3D", "sampler2DArray",
                           "sampler2DArrayShadow"}) {
    heading += fmt::format("precision highp {};\n", type);
  }
  sources.vertex.replace(0, desktop_version.size(), heading);
  sources.fragment.replace(0, desktop_version.size(), heading);
  return sources;
}

}  // namespace bspwalk::gl
