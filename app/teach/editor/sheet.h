#pragma once

#include "teach/editor/marks.h"
#include "teach/editor/plan_editor.h"

namespace bspwalk::editor {

/// The square of the screen on which the region is drawn.
struct Sheet {
  Point2 corner;  ///< Top left.
  double side = 1;

  double metres(double pixels) const { return pixels * Sketch::side / side; }
  Point2 to_screen(Point2 place) const {
    return corner + Point2(place.x, Sketch::side - place.y) / metres(1);
  }
  ImVec2 operator()(Point2 place) const { return to_imgui(to_screen(place)); }
  Point2 to_plan(ImVec2 pixel) const {
    const Point2 offset = (from_imgui(pixel) - corner) * metres(1);
    return {offset.x, Sketch::side - offset.y};
  }
  /// The knob that turns the eye.
  Point2 knob_of(const Standpoint& eye) const {
    return eye.position + metres(em(2.25F)) * eye.forward();
  }
};

/// Call just after the item that covers the sheet. Returns what a press would drag, or is dragging.
PlanEditor::Drag take_pointer(PlanEditor& editor, const Sheet& sheet);

void draw_plan(PlanEditor& editor, const Sheet& sheet, const PlanEditor::Drag& pointed,
               double view_half_angle);

}  // namespace bspwalk::editor
