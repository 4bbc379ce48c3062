#include "teach/lessons/wording.h"

namespace bspwalk {
namespace {

std::string three_planks(const Exhibit& exhibit) {
  return fmt::format(
      "Seen from the front, green lies over red, red over grey, and grey over green. Each of the "
      "{} "
      "planks is flat, and none touches another. Which would you paint first?",
      stats_of(exhibit).input_polygons);
}

std::string no_order(const Exhibit& exhibit) {
  if (std::ranges::min(exhibit.tools.side_by_side.wrong_pixels) == 0) {
    return fmt::format(
        "From here the planks are not seen in a cycle, so one order is right: the file's has {}, "
        "and sorting by centroid has {}. Go back to the front, where each lies over the next, and "
        "no order will do.",
        wrong_pixels(exhibit, 0), wrong_pixels(exhibit, 1));
  }
  return fmt::format(
      "Whichever plank is painted first ends up under both the others, yet it should lie over one "
      "of them. The file's order has {}, and sorting by centroid has {}. No better sort can help: "
      "while the planks are seen in a cycle, no right order exists.",
      wrong_pixels(exhibit, 0), wrong_pixels(exhibit, 1));
}

std::string cut(const Exhibit& exhibit) {
  return fmt::format(
      "Take the plane of one plank. Nothing behind a plane can hide anything on the eye's side of "
      "it, so the only trouble is with polygons that cross it. Cut those along the plane (orange): "
      "here, {}. Now every piece is wholly in front (blue) or wholly behind (purple).",
      counted(on_side(exhibit, Side::both), "plank"));
}

std::string pieces(const Exhibit& exhibit) {
  return fmt::format(
      "The {} planks have become {} fragments, with the cuts drawn in orange. One end of a plank "
      "can now be painted early and its other end late, as the numbers show. The cuts are made "
      "once, and serve for every position of the eye.",
      stats_of(exhibit).input_polygons, stats_of(exhibit).fragments);
}

std::string try_cycle(const Exhibit&) {
  return "Say which fragment must come next, then press the full stop to see. Drag round to the "
         "back of the planks and do it again: the numbers change, but the cuts do not. Then set "
         "Order to centroid, and look for a view from which whole planks are enough.";
}

}  // namespace

Lesson cycle_lesson() {
  return {
      "cycle",
      "The cycle that no order can paint",
      {
          {"Which is farthest?", {.scene = "cycle,muted=1"}, three_planks},
          {"Every order is wrong",
           {.scene = "cycle,muted=1",
            .tool = Tool::side_by_side,
            .pair = {Order::file, Order::centroid}},
           no_order},
          {"Cut the cycle",
           {.scene = "cycle,muted=1", .tool = Tool::stepper, .build_steps = 2},
           cut},
          {"Pieces can be ordered",
           {.scene = "cycle,muted=1", .split_edges = true, .tool = Tool::traversal},
           pieces},
          {"Try it",
           {.scene = "cycle,muted=1", .split_edges = true, .tool = Tool::traversal, .painted = 1},
           try_cycle},
      }};
}

}  // namespace bspwalk
