#include <algorithm>

#include "teach/diagrams/plan.h"
#include "teach/exercises/cards.h"
#include "ui/widgets.h"

namespace bspwalk::quiz {

bool has_tree(const Exercise& exercise) {
  return exercise.kind == ExerciseKind::tree_order || exercise.kind == ExerciseKind::build;
}

// The walls not yet chosen come last, so the nodes of the chosen ones are the top of the tree.
PlanTree plan_tree(const Quiz& quiz) {
  const Exercise& exercise = quiz.exercise();
  const bool is_given = exercise.kind == ExerciseKind::tree_order;
  const std::vector<Index>& picks = quiz.answer().picks;
  PlanTree tree{Tessellation(is_given ? exercise.sketch.segments
                                      : exercise.segments_of(with_the_rest(exercise, picks)))};
  const std::vector<Segment> chosen = exercise.segments_of(picks);
  for (const Tessellation::Extension& node : tree.tessellation.extensions()) {
    tree.is_made.push_back(is_given ||
                           std::ranges::count(chosen, node.segment.name, &Segment::name) > 0);
  }
  return tree;
}

void tree_card(Quiz& quiz) {
  plan_tree_heading();
  const Exercise& exercise = quiz.exercise();
  const PlanTree tree = plan_tree(quiz);
  std::vector<TreeItem> items;
  std::vector<Index> place_of(tree.is_made.size(), no_index);
  for (TreeItem item : tree_items(tree.tessellation, WallColors::muted)) {
    if (item.node > 0 && !tree.is_made[item.parent]) continue;
    if (item.node > 0) item.parent = place_of[item.parent];
    if (!tree.is_made[item.node])
      item.badge = {.label = "…", .fill = ink::dark, .rim = theme::raised};
    item.branch = ink::of_side(item.on_right);
    place_of[item.node] = count_of(items);
    items.push_back(std::move(item));
  }
  const Point2 room = from_imgui(ImGui::GetContentRegionAvail());
  const auto pointed = quiz.diagram.show(items, 0, room - Point2(0, em(2.5F)));
  if (exercise.kind == ExerciseKind::build) {
    return ui::paragraph("Click the walls in the plan. Each is tried before those after it.",
                         theme::muted);
  }
  if (pointed.is_clicked) quiz.pick(exercise.item_named(items[pointed.node].badge.label));
  ui::paragraph("Click the pieces here, or in the plan.", theme::muted);
}

}  // namespace bspwalk::quiz
