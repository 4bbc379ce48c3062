#include "panels/drawing_card.h"

#include <algorithm>

#include "base/files.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

constexpr std::array<Named<double>, 7> scales{{{0, "fit", "As large as the paper allows"},
                                               {20, "1:20", ""},
                                               {50, "1:50", ""},
                                               {100, "1:100", ""},
                                               {200, "1:200", ""},
                                               {500, "1:500", ""},
                                               {1000, "1:1000", ""}}};

}  // namespace

bool DrawingCard::lay_out(DrawingPreview::Brief brief, Notices& notices) {
  const ImVec2 screen = ui::on_screen(1, 1);
  const float column = em(16);
  const ImVec2 room(std::clamp(screen.x - column - em(5), em(8), em(52)),
                    std::max(screen.y - em(8), em(8)));
  ui::begin_card("drawing", ui::on_screen(0.5F, 0.52F), {0.5F, 0.5F}, column + room.x + em(2.5F));
  ImGui::BeginChild("choices", {column, std::min(em(27), room.y)});
  ui::heading("Export a drawing");
  choices(brief.view.orthographic);
  ImGui::Separator();
  bool stays = !saving(notices);
  ImGui::EndChild();
  ImGui::SameLine();
  try {
    preview(std::move(brief), room);
  } catch (const std::exception& error) {
    notices.error = error.what();
    stays = false;
  }
  ImGui::End();
  return stays;
}

void DrawingCard::choices(bool is_orthographic) {
  ui::drop_down("View", presets, settings_.preset);
  Point2 paper = settings_.paper.value_or(lines::papers[0].value);
  ui::drop_down("Paper", lines::papers, paper);
  settings_.paper = paper;
  double scale = 0;
  if (is_orthographic || settings_.preset != Preset::camera) {
    scale = settings_.scale.value_or(0);
    ui::drop_down("Scale", scales, scale);
  }
  settings_.scale = scale > 0 ? std::optional(scale) : std::nullopt;

  lines::Options& options = settings_.options;
  auto degrees = static_cast<int>(options.crease_degrees);
  ui::label("Creases over");
  if (ImGui::SliderInt("##crease", &degrees, 1, 90, "%d°")) options.crease_degrees = degrees;
  ui::toggle("Every edge", options.all_edges);
  ui::toggle("Hidden lines", options.hidden_lines);
  ui::toggle("Clear glass", options.see_through_glass);
  ui::toggle("Colour fills", options.fills);
  ui::paragraph("For a floor plan, choose plan with a section or a doll's house.", theme::muted);
}

void DrawingCard::preview(DrawingPreview::Brief brief, ImVec2 room) {
  const glm::ivec2 resolution = resolution_for(settings_, {});
  const float aspect = static_cast<float>(resolution.x) / static_cast<float>(resolution.y);
  const float width = std::min(room.x, room.y * aspect);
  brief.drawing = settings_;
  brief.resolution = resolution;
  brief.preview_width = static_cast<int>(width * ImGui::GetIO().DisplayFramebufferScale.x);
  if (preview_.update(brief)) image_.upload(preview_.draft()->preview);
  if (!preview_.draft()) return ui::text("Drawing…", theme::muted);
  ImGui::Dummy({width, width / aspect});
  ImGui::GetWindowDrawList()->AddImage(image_.id(), ImGui::GetItemRectMin(),
                                       ImGui::GetItemRectMax(), {0, 0}, {1, 1},
                                       faded(IM_COL32_WHITE, is_busy() ? 0.5F : 1));
}

/// Returns whether it has saved, or is cancelled.
bool DrawingCard::saving(Notices& notices) {
  bool saved = false;
  ImGui::SetNextItemWidth(-1);
  ui::text_field("##path", path_);
  const bool is_known = extension_of(path_) == ".svg" || extension_of(path_) == ".pdf";
  ui::paragraph("A name that ends in .pdf or .svg", is_known ? theme::muted : theme::attention);
  std::error_code ignored;
  ImGui::BeginDisabled(!is_known || is_busy() || !preview_.draft());
  if (ui::primary_button(std::filesystem::exists(path_, ignored) ? "Replace" : "Save")) {
    try {
      save_drawing(preview_.draft()->drawn, path_);
      notices.tell("Saved " + std::filesystem::absolute(path_, ignored).string());
      saved = true;
    } catch (const Error& error) {
      notices.error = error.what();
    }
  }
  ImGui::EndDisabled();
  ImGui::SameLine();
  return ImGui::Button("Cancel") || saved;
}

}  // namespace bspwalk
