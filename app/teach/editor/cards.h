#pragma once

#include "teach/editor/plan_editor.h"
#include "ui/pen.h"
#include "ui/theme.h"

namespace bspwalk {

/// Lays out the open editor within `area`, and returns the part that is for the 3D view.
/// `wants_file` is set if the user asks to open one.
Rect editor_cards(PlanEditor& editor, Rect area, bool with_remark, bool& wants_file);

namespace editor {

// The contents of the cards, a file each.
void side_card(PlanEditor& editor, bool with_remark, bool& wants_file);
void sheet_card(PlanEditor& editor, double view_half_angle);
void tree_card(PlanEditor& editor);
void question_card(PlanEditor& editor);

}  // namespace editor
}  // namespace bspwalk
