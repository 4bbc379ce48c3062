#include "panels/panels.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

/// In the middle of an empty window, and out of the way of a model.
void begin_status(const char* id, bool has_model) {
  if (has_model) {
    ui::begin_corner_card(id, {1, 0}, em(22));
  } else {
    ui::begin_card(id, ui::on_screen(0.5F, 0.5F), {0.5F, 0.5F}, em(22));
  }
}

bool end_status(const char* button, bool is_primary = false) {
  ImGui::Spacing();
  const bool pressed = is_primary ? ui::primary_button(button) : ImGui::Button(button);
  ImGui::End();
  return pressed;
}

}  // namespace

bool progress_card(const Loader& loader, bool has_model, OutlineView& outline_view) {
  const ModelOutline* outline = loader.outline();
  if (outline && !has_model) outline_view.fill_window(*outline);
  begin_status("progress", has_model || outline);
  ui::heading((loader.is(Loader::Task::rebuilding)  ? "Rebuilding "
               : loader.is(Loader::Task::reloading) ? "Reloading "
                                                    : "Opening ") +
              title_of(loader.source(), loader.other_files().size()));
  if (outline && has_model) outline_view.add_to_card(*outline);
  ui::text(loader.progress()->stage(), theme::muted);
  ImGui::ProgressBar(loader.progress()->fraction(), {-1, em(0.375F)}, "");
  return end_status("Cancel");
}

bool error_card(const std::string& error, bool has_model) {
  begin_status("error", has_model);
  ui::heading("That did not work", theme::attention);
  ui::paragraph(error);
  return end_status("Dismiss");
}

bool empty_card() {
  begin_status("empty", false);
  ui::heading("No model is open");
  ui::paragraph("Drop one on this window, or choose from Scenes.", theme::muted);
  return end_status("Open a model…", true);
}

void remark_card(const std::string& remark, float room_below) {
  const ImVec2 edge = ui::on_screen(0.5F, 1);
  ui::begin_card("remark", {edge.x, edge.y - room_below - em(0.625F)}, {0.5F, 1}, 0,
                 ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_NoFocusOnAppearing);
  ui::text(remark);
  ImGui::End();
}

}  // namespace bspwalk
