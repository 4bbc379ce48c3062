#include "gl/surface_programs.h"

#include "appearance/palette.h"

namespace bspwalk::gl {

const Program& SurfacePrograms::use(const SurfaceVariant& variant, const World& world) {
  auto found = programs_.find(variant);
  if (found == programs_.end()) {
    found = programs_.try_emplace(variant, surface_sources(variant, features_)).first;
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
