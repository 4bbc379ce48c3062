#include "panels/drawing_card.h"

#include <algorithm>

#include "base/files.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

constexpr std::array<Named<std::optional<double>>, 9> scales{
    {{std::nullopt, "standard", "The largest standard scale that fits"},
     {DrawingSettings::fit, "fit", "As large as the paper allows"},
     {10, "1:10", ""},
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
                    std::max(screen.y - em(6), em(8)));
  ui::begin_card("drawing", ui::on_screen(0.5F, 0.52F), {0.5F, 0.5F}, column + room.x + em(2.5F));
  ImGui::BeginChild("choices", {column, std::min(em(30), room.y)});
  ui::heading("Export a drawing");
  choices(brief);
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

void DrawingCard::choices(const DrawingPreview::Brief& brief) {
  ui::toggle("Whole set", is_set_);
  ui::tooltip("Each storey's plan, four elevations, and the saved views that have a cut");
  if (!is_set_) ui::drop_down("View", presets, settings_.preset);
  if (settings_.preset == Preset::section && !brief.settings.cutaway.section) {
    settings_.preset = Preset::camera;
  }
  Point2 paper = settings_.paper.value_or(lines::papers[0].value);
  ui::drop_down("Paper", lines::papers, paper);
  settings_.paper = paper;
  if (is_set_ || settings_.preset != Preset::camera) {
    ui::drop_down("Scale", scales, settings_.scale);
    ui::toggle("Align to walls", settings_.align);
  } else if (brief.view.orthographic) {
    ui::drop_down("Scale", std::span(scales).subspan(1), settings_.scale, "fit");
  } else {
    settings_.scale.reset();
  }

  lines::Options& options = settings_.options;
  auto degrees = static_cast<int>(options.crease_degrees);
  ui::label("Creases over");
  if (ImGui::SliderInt("##crease", &degrees, 1, 90, "%d°")) options.crease_degrees = degrees;
  ui::toggle("Every edge", options.all_edges);
  ui::toggle("Hidden lines", options.hidden_lines);
  ui::toggle("Clear glass", options.see_through_glass);
  ui::toggle("Colour fills", options.fills);
  ui::toggle("Shadows", options.shadows);
  if (is_set_) return page_buttons();
  ui::paragraph("For a floor plan, choose plan with a section or a doll's house.", theme::muted);
}

void DrawingCard::page_buttons() {
  const std::size_t count = preview_.draft() ? preview_.draft()->previews.size() : 0;
  const std::size_t before = page_;
  ui::label("Sheet");
  const float width = (ImGui::GetContentRegionAvail().x - em(0.125F)) / 2;
  if (ui::button("Back", page_ > 0 && count > 0, "", width)) --page_;
  ImGui::SameLine(0, em(0.125F));
  if (ui::button("Next", page_ + 1 < count, "", width)) ++page_;
  if (page_ != before) image_.upload(preview_.draft()->previews[page_]);
}

void DrawingCard::preview(DrawingPreview::Brief brief, ImVec2 room) {
  const glm::ivec2 resolution = resolution_for(settings_, {});
  const float aspect = static_cast<float>(resolution.x) / static_cast<float>(resolution.y);
  const float width = std::min(room.x, room.y * aspect);
  brief.drawing = settings_;
  brief.resolution = resolution;
  brief.preview_width = static_cast<int>(width * ImGui::GetIO().DisplayFramebufferScale.x);
  brief.is_set = is_set_;
  if (preview_.update(brief)) {
    const std::vector<Image>& previews = preview_.draft()->previews;
    page_ = std::min(page_, previews.size() - 1);
    image_.upload(previews[page_]);
  }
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
  const std::string extension = extension_of(path_);
  const bool is_known =
      extension == ".pdf" || (!is_set_ && (extension == ".svg" || extension == ".dxf"));
  ui::paragraph(is_set_ ? "A name that ends in .pdf" : "A name ending .pdf, .svg or .dxf",
                is_known ? theme::muted : theme::attention);
  std::error_code ignored;
  ImGui::BeginDisabled(!is_known || is_busy() || !preview_.draft());
  if (ui::primary_button(std::filesystem::exists(path_, ignored) ? "Replace" : "Save")) {
    try {
      save_drawings(preview_.draft()->sheets, path_);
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
