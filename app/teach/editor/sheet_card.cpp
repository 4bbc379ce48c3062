#include <algorithm>
#include <cmath>

#include "teach/editor/cards.h"
#include "teach/editor/sheet.h"
#include "ui/key_layout.h"
#include "ui/widgets.h"

namespace bspwalk::editor {
namespace {

using Drag = PlanEditor::Drag;

void tools(PlanEditor& editor) {
  SketchDocument& document = editor.document();
  const bool has_selection = document.find(editor.selected) != nullptr;
  if (button("Undo", document.can_undo(), "Ctrl+Z")) document.undo();
  ImGui::SameLine(0, em(0.25F));
  if (button("Redo", document.can_redo(), "Ctrl+Y")) document.redo();
  ImGui::SameLine(0, em(0.75F));
  const std::string flip = "Swaps the selected segment's front and back " + ui::keys("(F)");
  if (button("Flip", has_selection, flip.c_str())) {
    document.flip(editor.selected);
  }
  ImGui::SameLine(0, em(0.25F));
  if (button("Delete", has_selection, "Deletes the selected segment (Delete)")) {
    document.remove(editor.selected);
  }
  ImGui::SameLine(0, em(0.75F));
  ImGui::Checkbox("Snap", &editor.snap);
  ui::tooltip("To the grid, and to the ends of other segments");
}

/// The pieces in a row. If there are too many for their labels, each is a bar of its colour.
void painting_order(PlanEditor& editor) {
  const Tessellation& tessellation = editor.tessellation();
  const auto order = tessellation.painting_order(editor.document().sketch().eye.position);
  ImGui::AlignTextToFramePadding();
  ui::text("Far to near", theme::muted);
  ui::tooltip("The order in which the pieces are painted for this eye");
  ImGui::SameLine();
  const double room = ImGui::GetContentRegionAvail().x;
  Point2 next = cursor_place() + Point2(0, ImGui::GetFrameHeight() / 2);
  ImGui::Dummy({1, ImGui::GetFrameHeight()});
  const double gap = em(0.125F);
  double needed = 0;
  for (const Index piece : order) needed += mark_size(tessellation.pieces()[piece].label).x + gap;
  for (const Index piece : order) {
    const auto& [segment, label] = tessellation.pieces()[piece];
    if (needed <= room) {
      piece_mark(next + Point2(mark_size(label).x / 2, 0), label, segment);
      next.x += mark_size(label).x + gap;
    } else {
      const double step = room / static_cast<double>(order.size());
      ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(next - Point2(0, em(0.625F))),
                                                to_imgui(next + Point2(0.85 * step, em(0.625F))),
                                                color_of(segment));
      if (step > em(0.75F)) centred_text(next + Point2(0.425 * step, 0), {&segment.name, 1}, paper);
      next.x += step;
    }
  }
}

const char* hint(const PlanEditor& editor, const Drag& pointed) {
  if (pointed.of == Drag::Of::from || pointed.of == Drag::Of::to) return "Drag to move this end.";
  if (pointed.of == Drag::Of::segment) return "Drag to move. Click to select, flip or delete.";
  if (pointed.of == Drag::Of::bearing) return "Drag to turn the eye.";
  if (editor.show_maximum) return "Dots have the eye's order: they fill whole areas.";
  if (pointed.of == Drag::Of::new_segment && pointed.segment.name == 0) {
    return "A plan holds 26 segments, a to z.";
  }
  return "Drag to draw a segment, or drag the eye.";
}

}  // namespace

void sheet_card(PlanEditor& editor, double view_half_angle) {
  tools(editor);
  const Point2 room = from_imgui(ImGui::GetContentRegionAvail());
  const double below = ImGui::GetFrameHeightWithSpacing() + ImGui::GetTextLineHeightWithSpacing();
  const double side = std::floor(std::max<double>(std::min(room.x, room.y - below), em(2)));
  const Point2 inset(std::floor((room.x - side) / 2), 0);
  const Sheet sheet{cursor_place() + inset, side};
  ImGui::SetCursorScreenPos(to_imgui(sheet.corner));
  ImGui::InvisibleButton("sheet", to_imgui(Point2(side)));
  const Drag pointed = take_pointer(editor, sheet);
  draw_plan(editor, sheet, pointed, view_half_angle);
  painting_order(editor);
  ui::paragraph(hint(editor, pointed), theme::muted);
}

}  // namespace bspwalk::editor
