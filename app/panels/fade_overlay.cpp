#include "panels/fade_overlay.h"

#include "ui/pen.h"
#include "ui/widgets.h"

namespace bspwalk {

void FadeOverlay::paint(const std::optional<Afterimage>& afterimage, Settings settings,
                        glm::ivec2 resolution, Canvas& canvas) {
  if (!afterimage) return painted_.reset();
  settings.cutaway = afterimage->cutaway;
  settings.sun = afterimage->sun;
  const Canvas::Subject subject{afterimage->view, settings, resolution};
  if (painted_ == subject) return;
  canvas.update(subject.view, settings, resolution);
  Image picture = canvas.painter().picture();
  for (Pixel& pixel : picture.pixels) pixel.a = 255;
  image_.upload(picture);
  painted_ = subject;
}

void FadeOverlay::lay_out(const Afterimage& afterimage, const Viewport& viewport) const {
  const Point2 screen = from_imgui(ui::on_screen(1, 1));
  ImGui::GetBackgroundDrawList()->AddImage(
      image_.id(), to_imgui(screen * viewport.low), to_imgui(screen * viewport.high), {0, 0},
      {1, 1}, faded(IM_COL32_WHITE, static_cast<float>(afterimage.opacity)));
}

}  // namespace bspwalk
