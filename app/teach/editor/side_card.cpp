#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "bsp2d/examples.h"
#include "teach/diagrams/plan.h"
#include "teach/editor/cards.h"
#include "ui/fonts.h"
#include "ui/widgets.h"

namespace bspwalk::editor {
namespace {

/// Puts the next item at the right end of the line, and returns its `width`.
float at_right(float width) {
  ImGui::SameLine(ImGui::GetWindowContentRegionMax().x - width);
  return width;
}

void title_row(const char* title) {
  ImGui::AlignTextToFramePadding();
  ui::heading(title);
}

void examples_list(PlanEditor& editor) {
  const std::string title = editor.title() + (editor.document().has_unsaved_work() ? " •" : "");
  const Point2 corner = cursor_place();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  ImGui::SetNextItemWidth(-1);
  const bool open = ImGui::BeginCombo("##examples", "", ImGuiComboFlags_HeightLarge);
  // Drawn apart, since the list would hide a file's name from "##" on.
  const Point2 start = corner + from_imgui(ImGui::GetStyle().FramePadding);
  const ImVec4 clip(0, 0, list.GetClipRectMax().x - em(2), list.GetClipRectMax().y);
  ui::need_glyphs(title);
  list.AddText(nullptr, 0, to_imgui(start), theme::text, title.c_str(), nullptr, 0, &clip);
  if (!open) return;
  for (const SketchExample& example : sketch_examples()) {
    if (ImGui::Selectable(example.title)) editor.load_example(example.name);
    ImGui::SameLine(em(11.5F));
    ui::text(example.point, theme::muted);
  }
  ImGui::Separator();
  if (ImGui::Selectable("A new, empty plan")) editor.start_new();
  ImGui::EndCombo();
}

void file_section(PlanEditor& editor, bool& wants_file) {
  title_row("Plan editor");
  if (ui::button("Close", true, "Back to the model. The plan is kept.", at_right(em(3.5F)))) {
    editor.close();
  }
  examples_list(editor);
  const float width = ImGui::GetContentRegionAvail().x - em(0.5F);
  const bool has_segments = !editor.document().segments().empty();
  if (ui::button("Open…", true, "Ctrl+O", 0.32F * width)) wants_file = true;
  ImGui::SameLine(0, em(0.25F));
  if (ui::button("Save", has_segments, "Ctrl+S", 0.27F * width)) editor.save();
  ImGui::SameLine(0, em(0.25F));
  if (ui::button("Save as…", has_segments, "Ctrl+Shift+S", 0.41F * width)) editor.save_as();
}

void counts_section(PlanEditor& editor) {
  const Tessellation& tessellation = editor.tessellation();
  const Index segments = count_of(editor.document().segments());
  ui::figure("Segments", ui::grouped(segments));
  ui::figure("Pieces", ui::grouped(tessellation.pieces().size()),
             "What is left of the segments once extended segments have cut them");
  ui::figure("Areas", ui::grouped(tessellation.areas().size()),
             "The tree's leaves: always one more than its extended segments");
  ImGui::Separator();
  ImGui::Checkbox("Maximum tessellation", &editor.show_maximum);
  if (!editor.show_maximum) {
    return ui::tooltip("Extends every segment across the whole region, whatever the order");
  }
  ui::figure("Its areas", ui::grouped(editor.maximum_tessellation().areas().size()));
  ui::figure("Table 2: (n² + n)/2 + 1", ui::grouped(most_areas(segments)),
             "Fuchs's bound for n lines. It is met when every two cross within the region, and no "
             "three at one point.");
}

/// A row that selects its segment, and moves it in the order when dragged or by its arrows.
void order_row(PlanEditor& editor, const Segment& segment, std::size_t place, float top) {
  SketchDocument& document = editor.document();
  const float height = ImGui::GetFrameHeight();
  const Point2 corner = cursor_place();
  const float width = ImGui::GetContentRegionAvail().x - 2 * height - em(0.625F);
  ImGui::Selectable("##row", editor.selected == segment.name, 0, {std::max(width, 1.0F), height});
  if (ImGui::IsItemActive()) {
    editor.selected = segment.name;
    const float row = (ImGui::GetMousePos().y - top) / ImGui::GetFrameHeightWithSpacing();
    if (ImGui::IsMouseDragging(0)) {
      document.move_in_order(segment.name, static_cast<std::size_t>(std::max(row, 0.0F)));
    }
  }
  ImGui::SameLine(0, em(0.5F));
  if (ImGui::ArrowButton("earlier", ImGuiDir_Up) && place > 0) {
    document.move_in_order(segment.name, place - 1);
  }
  ImGui::SameLine(0, em(0.125F));
  if (ImGui::ArrowButton("later", ImGuiDir_Down)) document.move_in_order(segment.name, place + 1);

  const auto pieces = std::ranges::count(editor.tessellation().pieces(), segment.name,
                                         [](const auto& piece) { return piece.segment.name; });
  Badge{{segment.name}, color_of(segment)}.draw(corner + Point2(em(0.75F), height / 2));
  ImGui::GetWindowDrawList()->AddText(
      to_imgui(corner + Point2(em(2), (height - em(1)) / 2)),
      pieces > 1 ? theme::text : theme::muted,
      (pieces > 1 ? fmt::format("cut in {}", pieces) : "whole").c_str());
}

void order_section(PlanEditor& editor) {
  const std::vector<Segment> segments = editor.document().segments();
  title_row("Splitter order");
  if (ui::button("Reverse", segments.size() > 1, "Or drag a row up or down", at_right(em(4.5F)))) {
    editor.document().reverse_order();
  }
  const float top = ImGui::GetCursorScreenPos().y;
  for (std::size_t place = 0; place < segments.size(); ++place) {
    ImGui::PushID(segments[place].name);
    order_row(editor, segments[place], place, top);
    ImGui::PopID();
  }
}

}  // namespace

void side_card(PlanEditor& editor, bool with_remark, bool& wants_file) {
  file_section(editor, wants_file);
  if (with_remark && !editor.remark().empty()) ui::paragraph(editor.remark(), theme::muted);
  ImGui::Separator();
  counts_section(editor);
  ImGui::Separator();
  order_section(editor);
}

}  // namespace bspwalk::editor
