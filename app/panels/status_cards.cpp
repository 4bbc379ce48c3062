#include "panels/panels.h"
#include "panels/widgets.h"
#include "teaching/teaching.h"

namespace bspwalk {
namespace {

/// In the middle of an empty window, and out of the way of a model.
void begin_status(const char* id, const Workspace& workspace) {
  if (workspace.has_model()) {
    ui::begin_corner_card(id, {1, 0}, em(22));
  } else {
    ui::begin_card(id, ui::on_screen(0.5F, 0.5F), {0.5F, 0.5F}, em(22));
  }
}

void progress_card(Workspace& workspace, const Progress& progress) {
  begin_status("progress", workspace);
  const Loader& loader = workspace.loader();
  ui::heading((loader.is_rebuilding() ? "Rebuilding " : "Opening ") +
              title_of(loader.source(), loader.other_files().size()));
  ui::text(progress.stage(), theme::muted);
  ImGui::ProgressBar(progress.fraction(), {-1, em(0.375F)}, "");
  ImGui::Spacing();
  if (ImGui::Button("Cancel")) workspace.cancel_loading();
  ImGui::End();
}

void error_card(Workspace& workspace) {
  begin_status("error", workspace);
  ui::heading("That did not work", theme::attention);
  ui::paragraph(workspace.notices.error);
  ImGui::Spacing();
  if (ImGui::Button("Dismiss")) workspace.notices.error.clear();
  ImGui::End();
}

void empty_card(Workspace& workspace) {
  begin_status("empty", workspace);
  ui::heading("No model is open");
  ui::paragraph("Drop one on this window, or choose from Scenes.", theme::muted);
  ImGui::Spacing();
  if (ui::primary_button("Open a model…")) workspace.shown.file_picker = true;
  ImGui::End();
}

void remark_card(const std::string& remark, float room_below) {
  const ImVec2 edge = ui::on_screen(0.5F, 1);
  ui::begin_card("remark", {edge.x, edge.y - room_below - em(0.625F)}, {0.5F, 1}, 0,
                 ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_NoFocusOnAppearing);
  ui::text(remark);
  ImGui::End();
}

}  // namespace

void status_cards(Workspace& workspace) {
  if (const Progress* progress = workspace.loader().progress()) {
    progress_card(workspace, *progress);
  } else if (!workspace.notices.error.empty()) {
    error_card(workspace);
  } else if (!workspace.has_model()) {
    empty_card(workspace);
  } else if (workspace.shown.welcome) {
    welcome_card(workspace);
  }
  if (workspace.notices.time_left() > 0) {
    remark_card(workspace.notices.remark(), workspace.teaching().room_below);
  }
}

}  // namespace bspwalk
