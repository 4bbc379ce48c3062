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
  if (ui::button("Undo", document.can_undo(), "Ctrl+Z")) document.undo();
  ImGui::SameLine(0, em(0.25F));
  if (ui::button("Redo", document.can_redo(), "Ctrl+Y")) document.redo();
  ImGui::SameLine(0, em(0.75F));
  const std::string flip = "Swaps the selected segment's front and back " + ui::keys("(F)");
  if (ui::button("Flip", has_selection, flip.c_str())) {
    document.flip(editor.selected);
  }
  ImGui::SameLine(0, em(0.25F));
  if (ui::button("Delete", has_selection, "Deletes the selected segment (Delete)")) {
    document.remove(editor.selected);
  }
  ImGui::SameLine(0, em(0.75F));
  ImGui::Checkbox("Snap", &editor.snap);
  ui::tooltip("To the grid, and to the ends of other segments");
}

void painting_order(PlanEditor& editor) {
  const Tessellation& tessellation = editor.tessellation();
  std::vector<Badge> badges;
  for (const Index piece : tessellation.painting_order(editor.document().sketch().eye.position)) {
    const auto& [segment, label] = tessellation.pieces()[piece];
    badges.push_back({label, color_of(segment)});
  }
  badge_row("Far to near", badges,
            ImGui::GetContentRegionAvail().y - 2 * ImGui::GetTextLineHeightWithSpacing());
  ui::tooltip("The order in which the pieces are painted for this eye");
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
  const Sheet sheet = Sheet::place(badge_row_height() + ImGui::GetTextLineHeightWithSpacing() +
                                   ImGui::GetStyle().ItemSpacing.y);
  const Drag pointed = take_pointer(editor, sheet);
  draw_plan(editor, sheet, pointed, view_half_angle);
  painting_order(editor);
  ui::paragraph(hint(editor, pointed), theme::muted);
}

}  // namespace bspwalk::editor
