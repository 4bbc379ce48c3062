#include "core/camera_flags.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/flight.h"
#include "core/groundwork.h"

namespace bspwalk {
namespace {

/// With as many decimals as tell apart points a billionth of `scale` from each other.
std::string format_point(Point point, double scale) {
  const double steps = std::pow(10.0, std::ceil(9 - std::log10(scale)));
  point = glm::round(point * steps) / steps + 0.0;
  return fmt::format("{:.15g},{:.15g},{:.15g}", point.x, point.y, point.z);
}

}  // namespace

View with_flags(View view, const CameraFlags& flags, const Scene& scene) {
  if (flags.position) view.position = scene.to_local(*flags.position);
  if (flags.focal_point) view.focal_point = scene.to_local(*flags.focal_point);
  if (flags.position || flags.view_angle) {
    view.view_angle = flags.view_angle.value_or(View().view_angle);
  }
  if (flags.view_up) view.up = *flags.view_up;
  view.orthographic = flags.orthographic;
  if (!(glm::distance(view.position, view.focal_point) > 0)) {
    throw UsageError("--camera-position and --camera-focal-point must differ");
  }
  return view;
}

FirstView requested_view(const Model& model, const Settings& settings, const CameraFlags& flags,
                         glm::ivec2 resolution) {
  const Scene& scene = *model.scene;
  const Cutaway cutaway = resolve(settings.cutaway, scene);
  const Groundwork* known = groundwork_for(model, settings.world_of(scene), cutaway);
  FirstView first =
      first_view({scene, model.tree, settings.world_of(scene), &cutaway},
                 static_cast<double>(resolution.x) / resolution.y,
                 flags.view_angle.value_or(View().view_angle), known ? &known->shape : nullptr);
  if (opens_in_flight(model)) first.navigation = Navigation::fly;
  View& view = first.view;
  if (settings.navigation == Navigation::fly && !flags.position && !flags.focal_point) {
    const World world = settings.world_of(scene);
    view = approach_view(view, {for_flight({scene, model.tree, world}, model, settings,
                                           find_footing(model, world, cutaway)),
                                settings.flight});
  }
  view = with_flags(view, flags, scene);
  // Walking would move an eye that was asked for by name.
  if (flags.position && first.navigation == Navigation::walk) first.navigation = Navigation::free;
  first.navigation = settings.navigation.value_or(first.navigation);
  return first;
}

std::string format_camera_flags(const View& view, const Scene& scene, const Settings& settings) {
  const double scale =
      std::min(scene.bounds.diagonal(), glm::distance(view.position, view.focal_point));
  std::string line =
      fmt::format("--camera-position={} --camera-focal-point={} --camera-view-angle={:.9g}",
                  format_point(scene.to_file(view.position), scale),
                  format_point(scene.to_file(view.focal_point), scale), view.view_angle);
  if (view.up != Vector(0)) line += " --camera-view-up=" + format_point(view.up, 1);
  if (view.orthographic) line += " --camera-orthographic";
  if (settings.up_axis) line += fmt::format(" --up={}", name_of(axes, *settings.up_axis));
  return line;
}

}  // namespace bspwalk
