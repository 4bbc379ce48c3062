#include <fmt/format.h>

#include "camera/motion.h"
#include "panels/panels.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

void flight_rows(Settings& settings, const Surroundings& around) {
  ui::segments("View", flight_views, settings.flight.view);

  const auto usual = static_cast<float>(flight_scale({}, around.scene, around.world));
  auto scale = static_cast<float>(settings.flight.scale.value_or(usual));
  ui::label("Scale");
  if (ImGui::SliderFloat("##scale", &scale, usual / 20, usual * 20, "× %.3g",
                         ImGuiSliderFlags_Logarithmic | ImGuiSliderFlags_AlwaysClamp |
                             ImGuiSliderFlags_NoRoundToFormat)) {
    settings.flight.scale = scale;
  }
  ui::tooltip("Multiplies the aircraft's size and speeds");

  ui::toggle("Crashes", settings.flight.crashes);
  bool hazy = settings.haze != 0.0;
  if (ui::toggle("Haze", hazy)) settings.haze = hazy ? std::nullopt : std::optional(0.0);
}

}  // namespace

void camera_section(Settings& settings, View& view, Navigation navigation,
                    const Surroundings& around, double speed) {
  if (navigation == Navigation::walk) {
    ui::label("Eye height");
    ImGui::SliderScalar("##eye", ImGuiDataType_Double, &settings.eye_height,
                        &Settings::least_eye_height, &Settings::most_eye_height, "%.2f m",
                        ImGuiSliderFlags_AlwaysClamp);
  }

  auto angle = static_cast<float>(view.view_angle);
  ui::label("View angle");
  if (ImGui::SliderFloat("##angle", &angle, 10, 120, "%.0f°", ImGuiSliderFlags_AlwaysClamp)) {
    view.view_angle = angle;
  }
  ImGui::BeginDisabled(navigation == Navigation::fly);
  if (bool wanted = view.orthographic; ui::toggle("Orthographic", wanted))
    view = with_other_projection(view);
  ImGui::EndDisabled();
  ui::toggle("Antialiasing", settings.look.antialias);
  if (navigation == Navigation::fly) flight_rows(settings, around);

  const Point eye = around.scene.to_file(view.position);
  ui::figure("Speed", fmt::format("{:.3g} m/s", speed * around.world.metres_per_unit));
  ui::figure("Eye", fmt::format("{:.2f}, {:.2f}, {:.2f}", eye.x, eye.y, eye.z),
             "In the file's coordinates");
}

}  // namespace bspwalk
