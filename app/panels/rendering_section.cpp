#include "gl/device.h"
#include "panels/panels.h"
#include "ui/widgets.h"

namespace bspwalk {

void rendering_section(Settings& settings) {
  ui::drop_down("Shading", shadings, settings.look.shading);
  ui::segments("Renderer", renderers, settings.renderer);
  ui::toggle("Skip hidden", settings.draw.occlusion);
  ui::tooltip(
      "Occlusion culling: the picture is the same. It is used where that makes a frame quicker");
  const gl::Device& device = gl::device();
  ui::figure("OpenGL", device.is_software ? "in software" : "on a GPU", device.name);
}

}  // namespace bspwalk
