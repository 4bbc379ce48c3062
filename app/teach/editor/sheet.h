#pragma once

#include "teach/diagrams/plan.h"
#include "teach/editor/plan_editor.h"

namespace bspwalk::editor {

/// Call just after the item that covers the sheet. Returns what a press would drag, or is dragging.
PlanEditor::Drag take_pointer(PlanEditor& editor, const Sheet& sheet);

void draw_plan(PlanEditor& editor, const Sheet& sheet, const PlanEditor::Drag& pointed,
               double view_half_angle);

/// A square badge, lit if the eye is in the area.
inline Badge area_badge(std::string label, bool holds_eye) {
  return {std::move(label), holds_eye ? theme::text : theme::raised, Badge::Shape::square};
}

}  // namespace bspwalk::editor
