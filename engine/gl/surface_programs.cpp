#include "gl/surface_programs.h"

#include <embedded/bspwalk_shaders.h>
#include <fmt/core.h>

#include "appearance/palette.h"

namespace bspwalk::gl {

const Program& SurfacePrograms::use(const SurfaceVariant& variant, const World& world) {
  auto found = programs_.find(variant);
  if (found == programs_.end()) {
    std::string prelude = fmt::format(
        "{}#define EDGES {}\n#define WRITES_RANKS {}\n#define DISCARDS_HOLES {}\n", macros_,
        int{variant.edges}, int{variant.writes_ranks}, int{variant.discards_holes});
    prelude += fmt::format("#define HAZY {}\n", int{variant.hazy});
    for (const auto& shading : shadings) {
      prelude += fmt::format("#define SHADING_{} {}\n", shading.name,
                             int{shading.value == variant.shading});
    }
    prelude += fmt::format("{}\n{}", embedded::shading_glsl, embedded::surface_glsl);
    found = programs_
                .try_emplace(variant, prelude, embedded::surface_vert,
                             variant.edges ? embedded::edges_geom : "", embedded::surface_frag)
                .first;
  }

  const Program& program = found->second;
  program.use();
  const palette::Daylight light = palette::daylight(world);
  program.set("light.up", light.up);
  program.set("light.to_sun", light.to_sun);
  program.set("light.to_fill", light.to_fill);
  program.set("light.sun", light.sun);
  program.set("light.fill", light.fill);
  program.set("light.from_above", light.from_above);
  program.set("light.from_below", light.from_below);
  program.set("light.lamp", light.lamp);
  program.set("paper", palette::paper);
  program.set("original_ink", palette::original_edge(variant.shading));
  program.set("split_ink", palette::split_edge);
  program.set("section_ink", palette::section_edge);
  return program;
}

}  // namespace bspwalk::gl
