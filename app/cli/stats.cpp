#include <fmt/core.h>

#include "cli/commands.h"
#include "cli/json.h"
#include "cli/request_flags.h"

namespace bspwalk::cli {
namespace {

Json as_json(const Model& model, const World& world) {
  const TreeStats& stats = model.stats;
  const Scene& scene = *model.scene;
  Json json{
      {"input_polygons", stats.input_polygons},
      {"input_triangles", stats.input_triangles},
      {"dropped_faces", scene.dropped_faces},
  };
  json.update(tree_json(stats));
  json.update(Json{
      {"area", stats.area},
      {"bounds", bounds_json(scene, scene.bounds)},
      {"up", name_of(axes, world.up_axis)},
      {"metres_per_unit", world.metres_per_unit},
      {"memory_bytes", stats.memory_bytes},
      {"load_seconds", model.load_seconds},
      {"build_seconds", model.build_seconds},
      {"warnings", scene.warnings},
  });
  if (scene.terrain) json["terrain_error"] = scene.terrain->error;
  const Site& site = scene.building.site;
  if (site.location) json["location"] = {site.location->latitude, site.location->longitude};
  if (site.north) json["north"] = {site.north->x, site.north->y, site.north->z};
  return json;
}

std::string as_text(const Json& value) {
  if (value.is_string()) return value.get<std::string>();
  if (value.is_number_float()) return fmt::format("{:.7g}", value.get<double>());
  return value.dump();
}

}  // namespace

void stats(Flags& flags, Arguments arguments) {
  Request request;
  bool wants_json = false;
  flags.add_switch("--json", "Print JSON", wants_json);
  add_request_flags(flags, request);
  if (!flags.parse(arguments)) return;

  const auto model = load_and_build(request, Use::tree_alone);
  Json json = as_json(*model, request.settings.world_of(*model->scene));
  if (wants_json) return print_json(json);
  json["warnings"] = model->scene->warnings.size();
  for (const auto& [key, value] : json.items()) {
    std::string label = key;
    std::ranges::replace(label, '_', ' ');
    print(fmt::format("{:17}{}\n", label, as_text(value)));
  }
}

}  // namespace bspwalk::cli
