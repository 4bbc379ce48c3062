#include "import/ifc/ifc_model.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "import/ifc/building_data.h"
#include "import/ifc/meshing.h"
#include "import/ifc/names.h"
#include "import/ifc/units.h"
#include "scene/assembly.h"
#include "scene/faces.h"
#include "scene/guess_world.h"

namespace bspwalk::ifc {
namespace {

/// Exporters round to about six decimals of a metre, and directions magnify that.
constexpr double rounding_metres = 5e-6;

/// Gives the scene a material for each style, and a part for each of an element's materials.
std::vector<SceneCopy> copies_of(const Meshes& meshes, std::span<Element> elements, Scene& scene) {
  std::map<std::pair<std::string_view, std::string_view>, Index> materials;
  std::map<std::pair<Index, Index>, Index> parts;
  std::vector<SceneCopy> copies;
  copies.reserve(meshes.placed.size());
  for (const PlacedBatch& placed : meshes.placed) {
    Element& element = elements[placed.element];
    const Batch& batch = meshes.batches[placed.batch];
    std::ranges::copy(batch.faults, std::back_inserter(element.faults));
    if (!(glm::length(placed.transform[3]) < max_coordinate)) {
      element.faults.push_back({Loss::shape, "it is placed too far away"});
      continue;
    }
    SceneCopy& copy = copies.emplace_back(SceneCopy{&batch.scene, placed.transform});
    for (const Batch::Slot& slot : batch.slots) {
      const Value style =
          slot.style ? slot.style : element.pieces[placed.first_piece + slot.piece].style;
      const auto [material, is_new] = materials.try_emplace(
          {style.spelling(), slot.color_map.spelling()}, count_of(scene.materials));
      if (is_new) {
        Material& made = scene.materials.emplace_back();
        attempt(Loss::data, element.faults, [&] { made = to_material(style, slot.color_map); });
      }
      const auto [part, is_first] =
          parts.try_emplace({placed.element, material->second}, count_of(scene.parts));
      if (is_first) scene.parts.push_back({element.name, material->second, placed.element});
      copy.parts.push_back(part->second);
    }
  }
  return copies;
}

/// By storey from the lowest, and within each by class.
void group_elements(Scene& scene) {
  const Building& building = scene.building;
  std::map<std::tuple<double, Index, std::string>, std::vector<Part*>> members;
  for (Part& part : scene.parts) {
    const BuildingElement& element = building.elements[part.element];
    const bool has_storey = element.storey != no_index;
    members[{has_storey ? building.storeys[element.storey].elevation : HUGE_VAL, element.storey,
             kind_of(element.ifc_class)}]
        .push_back(&part);
  }
  std::map<Index, Index> storey_groups;
  for (const auto& [key, parts] : members) {
    const auto& [elevation, storey, kind] = key;
    const auto [group, is_new] = storey_groups.try_emplace(storey, count_of(scene.groups));
    if (is_new) {
      const std::string name = storey == no_index ? "No storey" : building.storeys[storey].name;
      scene.groups.push_back({name.empty() ? "Storey " + std::to_string(storey + 1) : name});
    }
    for (Part* part : parts) part->group = count_of(scene.groups);
    scene.groups.push_back({kind, group->second});
  }
}

}  // namespace

Scene read_model(std::string text, Progress& progress) {
  const StepFile file(std::move(text));
  const std::vector<Value> projects = file.entities_of("IFCPROJECT");
  if (projects.empty()) throw Error("it holds no IFC project; try exporting it as glTF (.glb)");
  const std::optional<double> unit = exact_unit(unit_of(projects[0], ".LENGTHUNIT.").value_or(0));
  Budget budget(file.bytes(), progress);
  Faults faults;
  const Context context{&budget, &faults, unit.value_or(1),
                        unit_of(projects[0], ".PLANEANGLEUNIT.").value_or(1)};
  const Rounding rounding{.absolute = rounding_metres / context.metres_per_unit};

  const Relations relations(file, faults);
  const Placements placements(file, projects[0], faults);
  const Styles styles(file, relations, context);
  std::vector<Element> elements = elements_of(file, relations, placements, styles, context);
  Scene scene{.building = building_of(file, elements, relations, placements, context),
              .world{Axis::plus_z, context.metres_per_unit},
              .unit_is_guessed = !unit};
  const Meshes meshes = mesh_elements(elements, styles, rounding, context, progress);
  progress.begin("Placing the elements");
  const std::vector<SceneCopy> copies = copies_of(meshes, elements, scene);
  group_elements(scene);

  for (const char* texture : {"IFCIMAGETEXTURE", "IFCBLOBTEXTURE", "IFCPIXELTEXTURE"}) {
    if (!file.entities_of(texture).empty()) faults.push_back({Loss::data, "textures are not read"});
  }
  FaultReport report;
  report.add("", faults);
  for (const Element& element : elements) report.add(element.name, element.faults);
  scene.warnings = report.warnings();
  const auto is_empty = [](const SceneCopy& copy) { return copy.source->mesh.polygons.empty(); };
  if (!scene.warnings.empty() && std::ranges::all_of(copies, is_empty)) {
    throw Error("it has no faces: " + scene.warnings[0]);
  }
  assemble(scene, copies, rounding);
  warn_of_dropped_faces(scene);
  if (!unit) scene.world.metres_per_unit = guess_unit(scene);
  return scene;
}

}  // namespace bspwalk::ifc
