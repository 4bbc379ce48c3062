#include <fmt/core.h>

#include <map>

#include "base/sorted.h"
#include "cli/commands.h"
#include "cli/json.h"
#include "cli/request_flags.h"

namespace bspwalk::cli {
namespace {

struct Tally {
  Index polygons = 0;
  double area = 0;
  Box bounds;
  Index element = no_index;
  std::vector<std::string> paths;
};

/// By the names of the object and the material.
std::map<std::pair<std::string, std::string>, Tally> tallies_of(const Scene& scene) {
  std::map<std::pair<std::string, std::string>, Tally> tallies;
  std::vector<Tally*> by_part(scene.parts.size());
  for (Index polygon = 0; polygon < count_of(scene.mesh.polygons); ++polygon) {
    const Index part = scene.mesh.polygons[polygon].part;
    Tally*& tally = by_part[part];
    if (!tally) {
      tally =
          &tallies[{name_of_part(scene, part), scene.materials[scene.parts[part].material].name}];
      tally->element = scene.parts[part].element;
      tally->paths.push_back(path_of_part(scene, part));
    }
    ++tally->polygons;
    tally->area += area_of(scene.mesh, polygon);
    tally->bounds.add(bounds_of(scene.mesh, polygon));
  }
  for (auto& [names, tally] : tallies) sort_unique(tally.paths);
  return tallies;
}

Json element_json(const Building& building, Index index) {
  const BuildingElement& element = building.elements[index];
  Json properties = Json::object();
  for (const PropertySet& set : building.properties_of(element)) {
    for (const auto& [name, value] : set.properties) properties[set.name][name] = value;
  }
  return {
      {"id", element.id},
      {"class", element.ifc_class},
      {"storey", element.storey == no_index ? Json() : Json(building.storeys[element.storey].name)},
      {"properties", properties}};
}

}  // namespace

void objects(Flags& flags, Arguments arguments) {
  Request request;
  bool wants_json = false;
  flags.add_switch("--json", "Print JSON", wants_json);
  add_request_flags(flags, request);
  if (!flags.parse(arguments)) return;

  const Model model = load(request);
  const Scene& scene = *model.scene;
  Json list = Json::array();
  std::string table = "object\tmaterial\tpolygons\n";
  for (const auto& [names, tally] : tallies_of(scene)) {
    table += fmt::format("{}\t{}\t{}\n", names.first, names.second, tally.polygons);
    if (!wants_json) continue;
    list.push_back({{"object", names.first},
                    {"material", names.second},
                    {"polygons", tally.polygons},
                    {"area", tally.area},
                    {"bounds", bounds_json(scene, tally.bounds)},
                    {"paths", tally.paths}});
    if (tally.element != no_index) list.back().update(element_json(scene.building, tally.element));
  }
  wants_json ? print_json(list) : print(table);
}

}  // namespace bspwalk::cli
