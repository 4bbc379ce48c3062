#include <fmt/format.h>

#include <algorithm>

#include "panels/panels.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

/// In the unit that keeps the figures short.
std::string format_size(Vector metres) {
  const double longest = metres[longest_axis(metres)];
  const Vector size = longest >= 1000 ? metres / 1000.0 : longest < 0.1 ? metres * 1000.0 : metres;
  const char* unit = longest >= 1000 ? "km" : longest < 0.1 ? "mm" : "m";
  return fmt::format("{:.4g} × {:.4g} × {:.4g} {}", size.x, size.y, size.z, unit);
}

/// Returns its value when it is let go.
std::optional<double> reshaping_row(const char* name, double present, float least, float most,
                                    const char* format, const char* explanation) {
  const auto chosen =
      ui::slider_on_release(name, present, least, most, format, ImGuiSliderFlags_Logarithmic);
  ui::tooltip(explanation);
  return chosen ? std::optional(std::round(100.0 * *chosen) / 100) : std::nullopt;
}

}  // namespace

std::optional<TerrainOptions> terrain_rows(const Model& model) {
  if (!model.scene->terrain || !is_imported(model.source)) return std::nullopt;
  TerrainOptions options = model.terrain;
  options.exaggeration =
      reshaping_row("Heights", options.exaggeration, 0.5F, 20, "× %.1f", "Exaggerates the relief")
          .value_or(options.exaggeration);
  // One drag must not ask for more triangles than there is memory for.
  const auto present = static_cast<float>(model.scene->terrain->error);
  const auto error =
      reshaping_row("Error", present, std::max(present / 4, 0.01F), std::max(20 * present, 1.0F),
                    "%.2f m", "The furthest that a sample is from the surface");
  if (error) options.error = error;
  return options == model.terrain ? std::nullopt : std::optional(options);
}

void model_section(const Scene& scene, Settings& settings) {
  World world = settings.world_of(scene);
  if (ui::drop_down("Up", axes, world.up_axis)) settings.up_axis = world.up_axis;
  if (scene.up_is_guessed) ui::tooltip("The file does not say which way is up");
  const std::string in_metres = fmt::format("{:g} m", world.metres_per_unit);
  if (ui::drop_down("Unit", units, world.metres_per_unit, in_metres.c_str())) {
    settings.metres_per_unit = world.metres_per_unit;
  }
  if (scene.unit_is_guessed) ui::tooltip("The file does not name its unit");
  const bool guessed_up = scene.up_is_guessed && !settings.up_axis;
  const bool guessed_unit = scene.unit_is_guessed && !settings.metres_per_unit;
  if (guessed_up || guessed_unit) {
    ui::figure("Guessed",
               !guessed_unit ? "up"
               : guessed_up  ? "up and unit"
                             : "unit",
               "From the model's shape. Change it above if it is wrong");
  }

  ui::figure("Size", format_size(scene.bounds.size() * world.metres_per_unit));
  ui::figure("Materials", ui::grouped(scene.materials.size()));
  ui::figure("Textures", ui::grouped(scene.textures.size()));
  ui::figure("Faces with no area", ui::grouped(scene.dropped_faces), "These are left out");
}

}  // namespace bspwalk
