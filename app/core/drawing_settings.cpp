#include "core/drawing_settings.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/files.h"
#include "core/dolls_house.h"
#include "core/paper_fonts.h"
#include "core/sheet_layout.h"
#include "floor_plan/floor_plan.h"

namespace bspwalk {
namespace {

/// As the model names the level nearest its floor, or else by its number.
std::string storey_name(std::span<const Storey> storeys, std::size_t index, const Scene& scene,
                        const World& world) {
  std::string name = fmt::format("Storey {}", index + 1);
  if (world.up_axis != Axis::plus_z) return name;
  double least = world.from_metres(1);
  for (const BuildingStorey& level : scene.building.storeys) {
    const double gap = std::abs(level.elevation - scene.origin().z - storeys[index].floor);
    if (gap < least && !level.name.empty()) std::tie(least, name) = std::pair(gap, level.name);
  }
  return name;
}

/// With the storey that it cuts through, if it looks down into one.
std::string title_for(const SheetLayout& layout, std::span<const Storey> storeys,
                      const Scene& scene, const World& world) {
  const auto height = layout.plan_height();
  const std::size_t below =
      std::ranges::count_if(storeys, [&](const Storey& storey) { return height > storey.floor; });
  return layout.kind_of_view() +
         (below == 0 ? "" : ": " + storey_name(storeys, below - 1, scene, world));
}

struct SetSheet {
  SheetLayout layout;
  Preset family;
  std::string title;  ///< Empty for the usual one.
};

}  // namespace

glm::ivec2 resolution_for(const DrawingSettings& drawing, glm::ivec2 otherwise) {
  return drawing.paper ? glm::ivec2(glm::round(5.0 * *drawing.paper)) : otherwise;
}

lines::SheetDrawing draw_model(const Model& model, const Settings& settings,
                               const DrawingSettings& drawing, View view, glm::ivec2 resolution,
                               Progress& progress) {
  const Scene& scene = *model.scene;
  const World world = settings.world_of(scene);
  const SheetLayout layout(model, settings, drawing, view, resolution);
  std::vector<Storey> storeys;
  if (drawing.paper && layout.plan_height())
    storeys = find_storeys({scene, model.tree, world}, progress);
  return layout.draw(title_for(layout, storeys, scene, world), "", progress);
}

std::vector<lines::SheetDrawing> draw_set(const Model& model, const Settings& settings,
                                          const DrawingSettings& drawing,
                                          std::span<const NamedView> views, glm::ivec2 resolution,
                                          Progress& progress) {
  const Scene& scene = *model.scene;
  const World world = settings.world_of(scene);
  CutawaySettings uncut = settings.cutaway;
  uncut.section.reset();
  std::vector<SetSheet> sheets;
  const auto add = [&](Preset preset, const CutawaySettings& cutaway, const NamedView& view = {}) {
    Settings own = settings;
    own.cutaway = cutaway;
    if (view.sun) own.sun = combined(*view.sun, settings.sun);
    DrawingSettings choices = drawing;
    choices.preset = preset;
    View local = view.camera;
    if (preset == Preset::camera) {
      local.position = scene.to_local(local.position);
      local.focal_point = scene.to_local(local.focal_point);
      if (!local.orthographic) choices.scale.reset();
    }
    const bool is_elevation = preset >= Preset::front && preset <= Preset::right;
    sheets.push_back({{model, own, choices, local, resolution},
                      is_elevation ? Preset::front : preset,
                      view.name});
  };

  const std::vector<Storey> storeys = find_storeys({scene, model.tree, world}, progress);
  for (const Storey& storey : storeys) {
    const double height = storey.floor + world.from_metres(plan_cut_height);
    const Section section = section_at(height, scene, world);
    const auto& box = uncut.box;
    const int axis = longest_axis(world.up());
    if (box && (section.position() < box->low[axis] || section.position() > box->high[axis]))
      continue;
    add(Preset::plan, combined(uncut, {.section = section}));
  }
  if (sheets.empty()) add(Preset::plan, uncut);
  for (const Preset side : {Preset::front, Preset::right, Preset::back, Preset::left})
    add(side, uncut);
  for (const NamedView& view : views) {
    if (!view.cutaway.is_cut()) continue;
    add(view.cutaway.section ? Preset::section : Preset::camera, combined(uncut, view.cutaway),
        view);
  }

  std::vector<lines::SheetDrawing> drawn;
  for (SetSheet& sheet : sheets) {
    for (const SetSheet& other : sheets) {
      const bool shares = sheet.family != Preset::camera && other.family == sheet.family;
      if (shares && other.layout.scale() > sheet.layout.scale())
        sheet.layout.set_scale(*other.layout.scale());
    }
    drawn.push_back(sheet.layout.draw(
        sheet.title.empty() ? title_for(sheet.layout, storeys, scene, world) : sheet.title,
        fmt::format("Sheet {} of {}", drawn.size() + 1, sheets.size()), progress));
  }
  return drawn;
}

void save_drawings(std::span<const lines::SheetDrawing> sheets, const std::string& path) {
  const std::string extension = extension_of(path);
  write_file(path, extension == ".pdf" || sheets.size() > 1
                       ? lines::format_pdf(sheets, paper_fonts())
                   : extension == ".dxf" ? lines::format_dxf(sheets.front())
                                         : lines::format_svg(sheets.front()));
}

}  // namespace bspwalk
