#include "teach/lessons/wording.h"

namespace bspwalk {
namespace {

std::string no_good_choice(const Exhibit& exhibit) {
  return fmt::format(
      "Every cut is one more fragment to paint in every frame, so a good splitter takes the plane "
      "that cuts the fewest. But look at the table for these {} rectangles. Each upright's plane "
      "cuts every shelf, and each shelf's cuts every upright. The best of them cuts {}.",
      stats_of(exhibit).input_polygons, on_side(exhibit, Side::both));
}

std::string all_cut(const Exhibit& exhibit) {
  return fmt::format(
      "It goes on like that to the end, and {} rectangles become {} fragments. The cuts are drawn "
      "in orange. Krishnaswamy, Alijani and Su built this scene to show that no order of the "
      "polygons' own planes escapes them.",
      stats_of(exhibit).input_polygons, stats_of(exhibit).fragments);
}

std::string quadratic(const Exhibit& exhibit) {
  return fmt::format(
      "Double the scene to {} rectangles, and there are {} fragments. Every upright meets every "
      "shelf once, so twice the polygons make four times the cuts: {} of them. With thousands of "
      "polygons, there would be millions.",
      stats_of(exhibit).input_polygons, stats_of(exhibit).fragments, stats_of(exhibit).splits);
}

std::string dividing_plane(const Exhibit& exhibit) {
  return fmt::format(
      "Nothing says that a node's plane must belong to a polygon. The default splitter also tries "
      "planes through the gaps, and finds one that parts the uprights from the shelves with {} "
      "cuts. After that nothing is in anything's way, and {} rectangles stay {} fragments.",
      on_side(exhibit, Side::both), stats_of(exhibit).input_polygons, stats_of(exhibit).fragments);
}

std::string try_splitters(const Exhibit& exhibit) {
  return fmt::format(
      "Ordinary scenes are kinder: taking the first polygon each time makes {} fragments of these "
      "{}. Click End to rank all the splitters. Does the one with the fewest fragments also have "
      "the lowest tree? Choose another under Splitter, and see where its cuts fall.",
      stats_of(exhibit).fragments, stats_of(exhibit).input_polygons);
}

}  // namespace

Lesson splitters_lesson() {
  return {"splitters",
          "Choosing splitters",
          {
              {"No good choice",
               {.scene = "theorem-1,muted=1",
                .splitter = "h1",
                .tool = Tool::stepper,
                .build_steps = 2},
               no_good_choice},
              {"The cuts add up",
               {.scene = "theorem-1,muted=1", .splitter = "h1", .split_edges = true},
               all_cut},
              {"The quadratic case",
               {.scene = "theorem-1,n=24,muted=1", .splitter = "h1", .split_edges = true},
               quadratic},
              {"One dividing plane cures it",
               {.scene = "theorem-1,muted=1", .tool = Tool::stepper, .build_steps = 2},
               dividing_plane},
              {"Try it",
               {.scene = "solids,muted=1",
                .splitter = "first",
                .split_edges = true,
                .tool = Tool::stepper},
               try_splitters},
              exercise_step(ExerciseKind::build, 2),
          }};
}

}  // namespace bspwalk
