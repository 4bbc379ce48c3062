#include "gl/stage.h"

#include "appearance/palette.h"

namespace bspwalk::gl {

void Stage::bind(const Program& program, double cell_size) const {
  program.set("orthographic", int{frustum.orthographic});
  program.set("forward", glm::vec3(frustum.forward));
  program.set("cell_size", static_cast<float>(cell_size));
  program.set("haze_density", look.haze > 0 ? 1 / look.haze : 0);
  const palette::Daylight daylight = palette::daylight(world, look.sun);
  program.set("light.up", daylight.up);
  program.set("light.to_sun", daylight.to_sun);
  program.set("light.to_fill", daylight.to_fill);
  program.set("light.sun", daylight.sun);
  program.set("light.fill", daylight.fill);
  program.set("light.from_above", daylight.from_above);
  program.set("light.from_below", daylight.from_below);
  program.set("light.lamp", daylight.lamp);
  if (light) light->bind(program, frustum, cell_size);
}

}  // namespace bspwalk::gl
