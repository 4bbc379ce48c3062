#include "teach/lessons/wording.h"

namespace bspwalk {
namespace {

constexpr int all_steps = 100;

Setup from_above(int build_steps) {
  return {.scene = screens,
          .splitter = "first",
          .toward_eye = Vector(0.1, 1, 0.9),
          .tool = Tool::stepper,
          .build_steps = build_steps};
}

std::string weigh(const Exhibit& exhibit) {
  return fmt::format(
      "A binary space partitioning tree is built once, before there is any eye. It starts from a "
      "list of all {} polygons, shown under the picture. The plane of any of them could divide the "
      "rest, and the table "
      "shows what each would do.",
      stats_of(exhibit).input_polygons);
}

std::string choose(const Exhibit&) {
  return "Any choice gives a right picture, so this splitter just takes the first in the list: the "
         "long wall, a. It becomes the root of the tree. Its plane, drawn in white, goes on "
         "past its ends and divides all of space into a front and a back.";
}

std::string sort_by_side(const Exhibit& exhibit) {
  return fmt::format(
      "Each other polygon is tested against the plane. That finds {} wholly in front (blue), {} "
      "wholly behind (purple), and {} crossing it. A polygon that crosses is cut along the plane "
      "(orange), and each of the root's two lists gets a piece.",
      on_side(exhibit, Side::front), on_side(exhibit, Side::back), on_side(exhibit, Side::both));
}

std::string recurse(const Exhibit& exhibit) {
  return fmt::format(
      "The front list has {}, and is treated in just the same way: choose one, and sort the others "
      "by its plane. This plane stops at the wall's, because it divides only the space in front of "
      "the wall. The rest is dimmed, and waits its turn.",
      counted(exhibit.tools.build_steps().round().pieces.size(), "polygon"));
}

std::string finished(const Exhibit& exhibit) {
  const TreeStats& stats = stats_of(exhibit);
  return fmt::format(
      "When every list is empty, the tree is done. This one has {} nodes on {} levels, and holds "
      "{} fragments of the {} polygons: d was cut into d1 and d2. A purple branch leads to "
      "what is behind a node's plane, and a blue one to what is in front. Click a node to see it "
      "being made.",
      stats.nodes, stats.height, stats.fragments, stats.input_polygons);
}

std::string try_building(const Exhibit&) {
  return "Now you are the splitter. Click a row of the table, or a polygon, to choose it, and "
         "press the full stop to go on. Can you build a tree that cuts nothing? How low can you "
         "make it? Click End to compare your tree with the program's.";
}

}  // namespace

Lesson building_lesson() {
  return {"building",
          "Building the tree",
          {
              {"Start with all the polygons", from_above(0), weigh},
              {"Choose a plane", from_above(1), choose},
              {"Sort the rest by side", from_above(2), sort_by_side},
              {"Do the same on each side", from_above(5), recurse},
              {"The finished tree", from_above(all_steps), finished},
              {"Try it", from_above(0), try_building},
              exercise_step(ExerciseKind::cuts),
              exercise_step(ExerciseKind::build),
          }};
}

}  // namespace bspwalk
