#include "teach/lessons/wording.h"

namespace bspwalk {
namespace {

constexpr std::array against_tree{Order::depth_buffer, Order::back_to_front};

std::string glass(const Exhibit& exhibit) {
  return fmt::format(
      "A depth buffer keeps the nearest surface at each pixel, so opaque polygons may come in any "
      "order. But glass is blended with what is already there, and blue over yellow is not yellow "
      "over blue. On the left the panes come in the file's order, which gives {}.",
      wrong_pixels(exhibit));
}

std::string sorted_glass(const Exhibit& exhibit) {
  return fmt::format(
      "The usual remedy is to sort the glass by centroid. But the blue and yellow panes pass "
      "through each other, so each is in front on one side of the crossing. Whichever comes last, "
      "the other side is wrong: {} here.",
      wrong_pixels(exhibit));
}

std::string cut_glass(const Exhibit& exhibit) {
  return fmt::format(
      "The tree has cut the {} panes into {} fragments, and its order is right for every layer at "
      "every pixel, not only for the nearest. So glass needs nothing special: it is blended as it "
      "comes. Press K to watch.",
      stats_of(exhibit).input_polygons, stats_of(exhibit).fragments);
}

std::string coplanar(const Exhibit& exhibit) {
  return fmt::format(
      "These posters lie exactly in the plane of their wall. Their depths should equal the wall's, "
      "but each is rounded a little differently, so the depth buffer picks the winner pixel by "
      "pixel. This is z-fighting, and here it makes {}.",
      wrong_pixels(exhibit));
}

std::string one_node(const Exhibit& exhibit) {
  return fmt::format(
      "The tree compares no depths. Polygons in one plane share a node, so these {} make just {}. "
      "Within a node they are painted in the file's order, as the numbers show: the wall, then "
      "each poster over the last, from wherever you look.",
      stats_of(exhibit).input_polygons, counted(stats_of(exhibit).nodes, "node"));
}

std::string try_depth_buffer(const Exhibit&) {
  return "Drag slowly: the left picture shimmers and the right one holds "
         "still. Is there any view in which the depth buffer is right? What would go wrong if you "
         "cured it by lifting each poster a little off the wall, and then walked far away?";
}

}  // namespace

Lesson depth_buffer_lesson() {
  return {"depth-buffer",
          "What a depth buffer gets wrong",
          {
              {"Glass needs an order",
               {.scene = "glass", .tool = Tool::side_by_side, .pair = against_tree},
               glass},
              {"Sorting whole panes is not enough",
               {.scene = "glass", .tool = Tool::side_by_side},
               sorted_glass},
              {"The tree orders every layer",
               {.scene = "glass", .split_edges = true, .tool = Tool::traversal},
               cut_glass},
              {"Faces in one plane",
               {.scene = "posters",
                .tool = Tool::side_by_side,
                .pair = against_tree,
                .marks_wrong = false},
               coplanar},
              {"One plane, one node", {.scene = "posters", .tool = Tool::traversal}, one_node},
              {"Try it",
               {.scene = "posters",
                .toward_eye = Vector(-0.3, 0.2, 1),
                .tool = Tool::side_by_side,
                .pair = against_tree,
                .marks_wrong = false},
               try_depth_buffer},
          }};
}

}  // namespace bspwalk
