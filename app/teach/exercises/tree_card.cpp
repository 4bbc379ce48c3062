#include "teach/diagrams/plan.h"
#include "teach/exercises/cards.h"
#include "ui/widgets.h"

namespace bspwalk::quiz {

void tree_card(Quiz& quiz) {
  plan_tree_heading();
  const Exercise& exercise = quiz.exercise();
  const Quiz::PlanTree& tree = *quiz.tree();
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
