#include "teach/lessons/wording.h"

namespace bspwalk {
namespace {

/// "a, b, c", or the start of a long one.
std::string splitter_order(const Exhibit& exhibit) {
  constexpr std::size_t most_listed = 6;
  const std::vector<Segment>& segments = exhibit.editor.document().segments();
  std::string order;
  for (std::size_t i = 0; i < std::min(segments.size(), most_listed); ++i) {
    order += (i == 0 ? "" : ", ") + std::string{segments[i].name};
  }
  return segments.size() > most_listed ? order + ", …" : order;
}

std::string areas(const Exhibit& exhibit) {
  const Tessellation& tessellation = exhibit.editor.tessellation();
  return fmt::format(
      "Seen from above, a wall is a segment and its plane is a line. Fuchs, Kedem and Naylor "
      "extend each segment in turn, until it meets an earlier line or the edge. The order {} turns "
      "{} into {}, and makes {}: the leaves of the tree.",
      splitter_order(exhibit), counted(exhibit.editor.document().segments().size(), "segment"),
      counted(tessellation.pieces().size(), "piece"),
      counted(tessellation.areas().size(), "convex area"));
}

std::string location(const Exhibit& exhibit) {
  const Point2 eye = exhibit.editor.document().sketch().eye.position;
  return fmt::format(
      "To find the eye's area, start at the root and ask which side of each line the eye is on. "
      "Here that takes {}, along the lit path in the tree. Drag the eye across a line, and see the "
      "path and the order from far to near follow it.",
      counted(exhibit.editor.tessellation().locate(eye).path.size(), "test"));
}

std::string reversed(const Exhibit& exhibit) {
  const Tessellation& tessellation = exhibit.editor.tessellation();
  return fmt::format(
      "Now the order is {}, which gives {} and {}. The eye sees just the same picture in any "
      "order, but the tree is not the same: the order of choosing decides the cost, and never the "
      "result. Click Reverse to compare.",
      splitter_order(exhibit), counted(tessellation.pieces().size(), "piece"),
      counted(tessellation.areas().size(), "area"));
}

std::string maximum(const Exhibit& exhibit) {
  PlanEditor& editor = exhibit.editor;
  const Index segments = count_of(editor.document().segments());
  return fmt::format(
      "Extend every segment all the way, and there are {} areas; Fuchs shows that {} lines can "
      "never make more than {}. No line passes through an area, so one painting order serves all "
      "of it: the dots share the eye's. Schumacker's flight simulator relied on that to work out "
      "its orders in advance.",
      editor.maximum_tessellation().areas().size(), segments, most_areas(segments));
}

std::string try_plan(const Exhibit& exhibit) {
  return fmt::format(
      "These {} segments are in {} pieces. Reorder the pinwheel in the list: is there any order "
      "that cuts none? Then drag one until there is. Drag from an empty place to draw a wall of "
      "your own. The Teach menu takes your plan into any tool.",
      exhibit.editor.document().segments().size(), exhibit.editor.tessellation().pieces().size());
}

}  // namespace

Lesson plan_lesson() {
  return {
      "plan",
      "The tree in a plan",
      {
          {"Lines make areas", {.plan = "fuchs"}, areas},
          {"Where is the eye?", {.plan = "fuchs"}, location},
          {"Another order, another tree", {.plan = "fuchs", .segment_order = "cba"}, reversed},
          {"The maximum tessellation", {.plan = "fuchs", .maximum_tessellation = true}, maximum},
          {"Try it", {.plan = "pinwheel"}, try_plan},
          exercise_step(ExerciseKind::eye),
      }};
}

}  // namespace bspwalk
