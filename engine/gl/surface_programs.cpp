#include "gl/surface_programs.h"

#include "appearance/palette.h"

namespace bspwalk::gl {

const Program& SurfacePrograms::use(const SurfaceVariant& variant) {
  auto found = programs_.find(variant);
  if (found == programs_.end()) {
    found = programs_.try_emplace(variant, surface_sources(variant, features_)).first;
  }

  const Program& program = found->second;
  program.use();
  program.set("paper", palette::paper);
  program.set("split_ink", palette::split_edge);
  program.set("section_ink", palette::section_edge);
  return program;
}

}  // namespace bspwalk::gl
