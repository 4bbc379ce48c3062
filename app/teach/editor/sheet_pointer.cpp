// What the pointer does in the plan.

#include "teach/editor/sheet.h"

namespace bspwalk::editor {
namespace {

using Drag = PlanEditor::Drag;

double reach_on(const Sheet& sheet) {
  return sheet.metres(em(0.5F));
}

/// Where an end of the segment `name` goes if the pointer is at `place`.
Point2 end_at(PlanEditor& editor, const Sheet& sheet, Point2 place, char name) {
  if (editor.snap) place = snapped(place, editor.document().segments(), reach_on(sheet), name);
  return within_margin(place);
}

/// Only the selected segment has handles, so that a new one can begin at the end of any other.
Drag drag_at(PlanEditor& editor, const Sheet& sheet, Point2 place) {
  const SketchDocument& document = editor.document();
  const Standpoint& eye = document.sketch().eye;
  double reach = reach_on(sheet);
  const auto is_near = [&](Point2 point) { return glm::distance(point, place) < reach; };
  if (glm::distance(eye.position, place) < 1.5 * reach) return {Drag::Of::eye};
  if (is_near(sheet.knob_of(eye))) return {Drag::Of::bearing};
  if (const Segment* selected = document.find(editor.selected)) {
    if (is_near(selected->from)) return {Drag::Of::from, *selected};
    if (is_near(selected->to)) return {Drag::Of::to, *selected};
  }
  const Point2 start = end_at(editor, sheet, place, 0);
  const Drag drawing{Drag::Of::new_segment, {document.free_name(), start, start}};
  for (const Segment& segment : document.segments()) {
    if (is_near(segment.from) || is_near(segment.to)) return drawing;
  }
  Drag drag = drawing;
  for (const Segment& segment : document.segments()) {
    if (distance_to(segment, place) >= reach) continue;
    reach = distance_to(segment, place);
    drag = {Drag::Of::segment, segment, place};
  }
  return drag;
}

Segment shifted(Segment segment, Point2 shift, bool snap) {
  if (snap) shift = snapped(shift, {}, 0);
  for (const Point2 end : {segment.from, segment.to}) {
    if (const Point2 kept = within_margin(end + shift); kept != end + shift) shift = kept - end;
  }
  return {segment.name, within_margin(segment.from + shift), within_margin(segment.to + shift)};
}

void drag_to(PlanEditor& editor, const Sheet& sheet, Point2 place) {
  SketchDocument& document = editor.document();
  const Segment& before = editor.drag.segment;
  const Point2 end = end_at(editor, sheet, place, before.name);
  Standpoint eye = document.sketch().eye;
  switch (editor.drag.of) {
    case Drag::Of::new_segment:
      document.remove(before.name);
      [[fallthrough]];
    case Drag::Of::to:
      return document.put({before.name, before.from, end});
    case Drag::Of::from:
      return document.put({before.name, end, before.to});
    case Drag::Of::segment:
      return document.put(shifted(before, place - editor.drag.start, editor.snap));
    case Drag::Of::eye:
      return document.set_eye({place, eye.bearing});
    case Drag::Of::bearing:
      eye.face(place - eye.position);
      return document.set_eye(eye);
    case Drag::Of::nothing:
      return;
  }
}

/// A click that draws nothing selects the segment under it, even at an end.
char name_at(const SketchDocument& document, const Sheet& sheet, Point2 place) {
  for (const Segment& segment : document.segments()) {
    if (distance_to(segment, place) < reach_on(sheet)) return segment.name;
  }
  return 0;
}

}  // namespace

Drag take_pointer(PlanEditor& editor, const Sheet& sheet) {
  const Point2 place = sheet.to_plan(ImGui::GetMousePos());
  Drag& drag = editor.drag;
  if (ImGui::IsItemActivated()) {
    drag = drag_at(editor, sheet, place);
    if (drag.of == Drag::Of::segment) editor.selected = drag.segment.name;
    if (drag.of == Drag::Of::new_segment)
      editor.selected = name_at(editor.document(), sheet, place);
  }
  if (!ImGui::IsItemActive()) {
    drag = {};
    return ImGui::IsItemHovered() ? drag_at(editor, sheet, place) : drag;
  }
  if (ImGui::IsMouseDragging(ImGuiMouseButton_Left, em(0.2F))) {
    if (drag.of == Drag::Of::new_segment) editor.selected = 0;
    drag_to(editor, sheet, place);
  }
  return drag;
}

}  // namespace bspwalk::editor
