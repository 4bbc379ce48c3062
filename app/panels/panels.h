#pragma once

#include <span>

#include "camera/fly_camera.h"
#include "core/canvas.h"
#include "floor_plan/storeys.h"
#include "panels/outline_view.h"
#include "session/comparer.h"
#include "session/inspector.h"
#include "session/loader.h"
#include "session/notices.h"
#include "session/object_browser.h"
#include "session/presenter.h"

// Each is called once in each of Dear ImGui's frames, and changes what it is given.
namespace bspwalk {

// Sections of the side panel, a file each.
void painting_section(Settings& settings);
/// Returns whether a comparison is asked for.
bool splitter_section(BuildOptions& build);
void statistics_section(const Model& model, Point eye, const Canvas& canvas);
void inside_section(Settings& settings, Inspector& inspector, const Surroundings& around,
                    std::span<const Storey> storeys, const View& view);
/// `cutaway` is the settings resolved. Returns whether the camera is to go to the chosen node.
bool objects_section(ObjectBrowser& browser, CutawaySettings& settings, const Cutaway& cutaway);
void views_section(Presenter& presenter);
void light_section(Settings& settings, const Surroundings& around, bool& plays_day);
void rendering_section(Settings& settings);
/// `speed` is in file units a second.
void camera_section(Settings& settings, View& view, Navigation navigation,
                    const Surroundings& around, double speed);
void model_section(const Scene& scene, Settings& settings);
/// For a height map. Returns other options when they are asked for.
std::optional<TerrainOptions> terrain_rows(const Model& model);

// Drawn straight on the picture.
/// `covered` is the width on the left that the panel takes.
void head_up_display(const FlyCamera& flight, const Surroundings& around, const Frustum& frustum,
                     float covered);
/// The hours under the pointer, or how far their count has come.
void sun_hours_marks(const Canvas& canvas, const Picker& picker);
void measurement_marks(const Inspector& inspector, const Picker& picker, const World& world);

// Cards, which have windows of their own. One that returns a bool says if its button was pressed.
/// The next two take turns in this one's corner.
void begin_inspector_card(const char* id);
void measurement_card(Inspector& inspector, const World& world);
/// Needs something picked. With `is_over_plan`, it leaves room below for the plan's card.
void object_card(Inspector& inspector, const Surroundings& around, CutawaySettings& cutaway,
                 Notices& notices, bool is_over_plan);
void comparison_card(Comparer& comparer, const Model& model, BuildOptions& build);
/// With no model, these two are in the middle of the window.
bool progress_card(const Loader& loader, bool has_model, OutlineView& outline_view);
bool error_card(const std::string& error, bool has_model);
bool empty_card();
void remark_card(const std::string& remark, float room_below);

struct Shortcut {
  const char* label;
  std::string key_name;
  bool is_for_flight = false;
};
bool help_card(std::span<const Shortcut> shortcuts, bool in_flight);

enum class WayIn : std::uint8_t { none, walk, fly, learn, open_file };
WayIn welcome_card();

}  // namespace bspwalk
