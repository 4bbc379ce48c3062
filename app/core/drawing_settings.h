#pragma once

#include <optional>
#include <string>

#include "camera/view.h"
#include "core/model.h"
#include "core/settings.h"
#include "core/view_book.h"
#include "lines/sheet.h"

namespace bspwalk {

enum class Preset : std::uint8_t { camera, plan, front, back, left, right, isometric, section };
inline constexpr std::array<Named<Preset>, 8> presets{{
    {Preset::camera, "camera", "As the camera sees it"},
    {Preset::plan, "plan", "From above; with a section, a floor plan"},
    {Preset::front, "elevation", "From the front"},
    {Preset::back, "back", "The elevation from behind"},
    {Preset::left, "left", "The elevation from the left"},
    {Preset::right, "right", "The elevation from the right"},
    {Preset::isometric, "isometric", "From above a corner, with three equal axes"},
    {Preset::section, "section", "Square on to the section plane"},
}};

/// What `lines` and the window's export add to the settings of a picture.
struct DrawingSettings {
  lines::Options options;
  Preset preset = Preset::camera;
  std::optional<Point2> paper;  ///< From `lines::papers`.
  /// 100 for 1:100. Unset, a preset on paper takes the largest standard scale that fits.
  std::optional<double> scale;
  bool align = false;  ///< Turns a preset square to the walls.
  std::string title;   ///< In the title block, in place of the model's name.

  static constexpr double fit = 0;  ///< As a scale: as large as fits.

  bool operator==(const DrawingSettings&) const = default;
};

/// The size in pixels that fills the paper, if there is one.
glm::ivec2 resolution_for(const DrawingSettings& drawing, glm::ivec2 otherwise);

/// Throws UsageError for a scale with a perspective view or a section preset with no section, or
/// Cancelled.
lines::SheetDrawing draw_model(const Model& model, const Settings& settings,
                               const DrawingSettings& drawing, View view, glm::ivec2 resolution,
                               Progress& progress);

/// Each storey's plan, the four elevations, and each of `views` that has a cut. Unless a scale is
/// given, all sheets of a kind share the largest that fits them. Needs a paper.
std::vector<lines::SheetDrawing> draw_set(const Model& model, const Settings& settings,
                                          const DrawingSettings& drawing,
                                          std::span<const NamedView> views, glm::ivec2 resolution,
                                          Progress& progress);

/// A PDF or a DXF if the name ends so, or else an SVG. Only a PDF takes more than one sheet. Throws
/// FileError.
void save_drawings(std::span<const lines::SheetDrawing> sheets, const std::string& path);

}  // namespace bspwalk
