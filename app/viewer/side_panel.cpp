#include "panels/marks.h"
#include "panels/panels.h"
#include "ui/widgets.h"
#include "viewer/layout.h"

namespace bspwalk {
namespace {

void warnings_section(const std::vector<std::string>& warnings, const std::string& shortfall) {
  if (!shortfall.empty()) {
    ui::paragraph("Warning: " + shortfall, theme::attention);
    ImGui::Separator();
  }
  if (warnings.empty()) return;
  const std::string title = ui::counted(warnings.size(), "warning");
  if (ui::fold(title.c_str(), false, theme::attention)) {
    for (const std::string& warning : warnings) ui::paragraph(warning, theme::muted);
  }
  ImGui::Separator();
}

}  // namespace

bool side_panel(Session& session, Settings& settings, const Canvas& canvas,
                std::map<std::string, bool>& open_sections) {
  bool shows_handles = false;
  int count = 0;
  // The first two start open. One that has just been opened or has grown scrolls into sight.
  const auto section = [&](const char* title, const auto& lay_out) {
    if (count++ > 0) ImGui::Separator();
    const bool was_open = open_sections.contains(title) ? open_sections[title] : count <= 2;
    const float top = ImGui::GetCursorPosY();
    const bool open = ui::fold(title, was_open);
    if (open != was_open) open_sections[title] = open;
    if (open) lay_out();
    ui::keep_growth_in_sight(title, top, !session.presenter.gliding());
  };
  const Surroundings around = session.surroundings();
  const Point eye = session.view().position;

  ui::begin_corner_card("panel", {0, 0}, em(side_panel_width),
                        ImGuiWindowFlags_NoBringToFrontOnFocus);
  warnings_section(around.scene.warnings, canvas.painter().shortfall());
  section("Painting", [&] { painting_section(settings); });
  section("Statistics", [&] { statistics_section(session.model(), eye, canvas); });
  section("Views and tours", [&] { views_section(session.presenter); });
  section("See inside", [&] {
    const CutawaySettings before = settings.cutaway;
    inside_section(settings, session.inspector, around, session.floor_plans().storeys(),
                   session.view());
    if (!session.flight() && !session.presenter.gliding() && !session.inspector.measuring()) {
      shows_handles = settings.cutaway.is_cut();
    }
    if (settings.cutaway != before) session.presenter.stop();
  });
  section("Objects", [&] {
    ObjectBrowser& browser = session.objects();
    const CutawaySettings before = settings.cutaway;
    const bool goes = objects_section(browser, settings.cutaway, *around.cutaway);
    if (settings.cutaway != before) session.presenter.stop();
    if (browser.chosen == no_index) return;
    const Box& bounds = browser.tree().nodes()[browser.chosen].bounds;
    if (goes) session.go_to(bounds);
    marks::box(session.frustum(session.view()), bounds, theme::attention);
  });
  section("Rendering", [&] { rendering_section(settings); });
  section("Tree", [&] {
    if (splitter_section(settings.build)) session.compare();
  });
  section("Camera", [&] {
    View view = session.view();
    camera_section(settings, view, session.navigation(), around, session.speed());
    session.set_view(view);
  });
  section("Sun and sky", [&] {
    const SunSettings before = settings.sun;
    bool plays_day = session.plays_day();
    light_section(settings, around, plays_day);
    if (settings.sun != before) session.presenter.stop();
    if (plays_day != session.plays_day()) session.play_day(plays_day);
  });
  section("Model", [&] {
    if (const auto terrain = terrain_rows(session.model())) session.reload(*terrain);
    model_section(around.scene, settings);
  });
  ImGui::End();
  return shows_handles;
}

}  // namespace bspwalk
