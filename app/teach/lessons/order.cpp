#include "teach/diagrams/overlay.h"
#include "teach/lessons/wording.h"

namespace bspwalk {
namespace {

constexpr Index long_wall = 0;
constexpr Index brown_screen = 1;

double distance_to(const Exhibit& exhibit, Index polygon) {
  return glm::distance(exhibit.frustum.position, centroid_of(exhibit.model.scene->mesh, polygon));
}

void draw_distances(const Exhibit& exhibit, Overlay& overlay) {
  const Mesh& mesh = exhibit.model.scene->mesh;
  overlay.highlight(ring_of(mesh, brown_screen), ink::chosen);
  for (const Index polygon : {long_wall, brown_screen}) {
    overlay.tag(centroid_of(mesh, polygon), fmt::format("{:.1f} m", distance_to(exhibit, polygon)),
                theme::text);
  }
}

std::string file_order(const Exhibit& exhibit) {
  return fmt::format(
      "There is no depth buffer here: whatever is painted last covers what was there. These {} "
      "screens are painted as the file lists them, in the order of their numbers. So the red "
      "screen covers the green wall wherever they overlap, even when it stands behind it.",
      stats_of(exhibit).input_polygons);
}

std::string far_to_near(const Exhibit&) {
  return "A painter starts with the background and ends with the foreground. In that order each "
         "polygon covers only what it really hides, and the picture is right. Press K to watch it "
         "being painted. The whole problem is to find such an order, afresh for every position of "
         "the eye.";
}

std::string by_centroid(const Exhibit& exhibit) {
  return fmt::format(
      "The obvious way is to sort the polygons by the distance from the eye to their centroids. "
      "That is the picture on the left, where stripes mark {}. The picture on the right is in a "
      "BSP tree's order.",
      wrong_pixels(exhibit));
}

/// What the two distances lead to, from wherever the eye now is.
const char* outcome_of_sorting(const Exhibit& exhibit) {
  const Scene& scene = *exhibit.model.scene;
  const Eye eye = exhibit.frustum.eye();
  // The screen is wholly in front of the wall.
  const bool wall_is_farther = eye.in_front_of(scene.planes[long_wall]);
  if (distance_to(exhibit, long_wall) < distance_to(exhibit, brown_screen)) {
    return wall_is_farther
               ? "wall is painted later. But wherever the two overlap, the wall is the farther"
               : "wall is painted later. From this side, that happens to be right";
  }
  return wall_is_farther
             ? "screen is painted later. From this side, that happens to be right"
             : "screen is painted later. But wherever the two overlap, the screen is the farther";
}

std::string why_it_fails(const Exhibit& exhibit) {
  return fmt::format(
      "The wall's centroid is {:.1f} m from the eye and the brown screen's is {:.1f} m, so the {}. "
      "What matters is not distance, but which side of the wall the screen and the eye are on.",
      distance_to(exhibit, long_wall), distance_to(exhibit, brown_screen),
      outcome_of_sorting(exhibit));
}

std::string try_order(const Exhibit&) {
  return "Drag in the picture to go round the screens. Can you find a view in which sorting by "
         "centroid has no wrong pixels? Where is it worst? Would it help to sort by each polygon's "
         "nearest corner, or by its farthest?";
}

}  // namespace

Lesson order_lesson() {
  return {"order",
          "Why order matters",
          {
              {"Paint covers paint",
               {.scene = screens, .order = Order::file, .tool = Tool::traversal},
               file_order},
              {"Far to near", {.scene = screens, .tool = Tool::traversal}, far_to_near},
              {"Sort by distance?", {.scene = screens, .tool = Tool::side_by_side}, by_centroid},
              {"A polygon has no one distance",
               {.scene = screens, .order = Order::centroid, .figure = draw_distances},
               why_it_fails},
              {"Try it",
               {.scene = screens, .toward_eye = Vector(-0.5, 0.4, 1), .tool = Tool::side_by_side},
               try_order},
              exercise_step(ExerciseKind::any_order),
          }};
}

}  // namespace bspwalk
