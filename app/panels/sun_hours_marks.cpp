#include <fmt/core.h>

#include "panels/marks.h"
#include "panels/panels.h"
#include "ui/widgets.h"

namespace bspwalk {

void sun_hours_marks(const Canvas& canvas, const Picker& picker) {
  const std::span<const float> hours = canvas.painter().sun_hours();
  if (hours.empty()) {
    const float done = canvas.tracing() ? canvas.tracing()->fraction() : 0;
    return marks::caption(from_imgui(ui::on_screen(0.5F, 0.93F)),
                          fmt::format("Counting hours of sun: {:.0f}%", 100 * done));
  }
  if (!ImGui::IsMousePosValid() || ImGui::GetIO().WantCaptureMouse) return;
  const Point2 place = pointer_place() / from_imgui(ui::on_screen(1, 1));
  if (glm::clamp(place, 0.0, 0.99999) != place || !picker.surface_at(place)) return;
  const glm::ivec2 size = canvas.painter().frustum().resolution;
  const glm::ivec2 pixel = place * Point2(size);
  marks::caption(
      pointer_place() - Point2(0, em(1.5F)),
      fmt::format("{:.1f} h", hours[static_cast<std::size_t>(pixel.y) * size.x + pixel.x]));
}

}  // namespace bspwalk
