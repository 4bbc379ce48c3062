#include "light/cascades.h"
#include "lines/visible_surface.h"
#include "teach/diagrams/overlay.h"
#include "teach/lessons/wording.h"

namespace bspwalk {
namespace {

const Vector to_sun(-1, 0.8, 0.25);

/// A ring of what the sun sees, back on its polygon.
struct LitRing {
  Index polygon;
  std::vector<Point> corners;
};

std::vector<LitRing> rings_in_the_sun(const Exhibit& exhibit) {
  const Scene& scene = *exhibit.model.scene;
  const Tree& tree = exhibit.model.tree;
  const Frustum sun = light::view_from_sun(exhibit.painter.look().sun.direction_in(scene.world),
                                           scene.bounds.centre(), 1.1 * scene.bounds.diagonal(),
                                           1024, scene.bounds);
  Progress progress;
  const lines::VisibleSurface seen =
      lines::find_visible_surface({scene, tree, sun, scene.world, {}, Cull::off}, {}, progress);
  std::vector<LitRing> lit;
  for (const auto& [fragment, rings] : seen.polygons) {
    const Index polygon = tree.mesh.polygons[fragment].source;
    const Plane& plane = scene.planes[polygon];
    for (const lines::Polyline& ring : rings) {
      lit.push_back({polygon});
      for (const Point2 pixel : ring) {
        const Ray ray = sun.ray_through(pixel);
        lit.back().corners.push_back(
            ray.at(-plane.distance(ray.origin) / glm::dot(plane.normal, ray.direction)));
      }
    }
  }
  return lit;
}

void draw_lit_rings(const Exhibit& exhibit, Overlay& overlay) {
  for (const LitRing& ring : rings_in_the_sun(exhibit)) overlay.highlight(ring.corners, ink::eye);
}

std::string question(const Exhibit& exhibit) {
  return fmt::format(
      "Here are {} polygons in the afternoon sun. A point is in shadow if something stands between "
      "it and the sun. Put \"eye\" for \"sun\", and that is the question that every lesson so far "
      "has answered. A shadow is what the sun cannot see.",
      stats_of(exhibit).input_polygons);
}

std::string from_the_sun(const Exhibit&) {
  return "So look from the sun. It is far enough away for a parallel view, and the same tree gives "
         "the order, with a direction in place of the eye. The shadows are still switched on, but "
         "each hides exactly behind what casts it. Drag a little, and they come out.";
}

std::string put_back(const Exhibit& exhibit) {
  double lit_area = 0;
  for (const auto& [polygon, corners] : rings_in_the_sun(exhibit)) {
    for (std::size_t i = 0; polygon == 0 && i < corners.size(); ++i)
      lit_area += glm::cross(corners[i], corners[(i + 1) % corners.size()]).y / 2;
  }
  return fmt::format(
      "Atherton, Weiler and Greenberg clip the sun's view into visible polygons, as in the last "
      "lesson, and lay each back on its surface: the yellow outlines. All else is shadow. The sun "
      "sees {:.0f}% of the floor. No pixel was involved, so a drawing gets its shadows this way.",
      100 * std::abs(lit_area) / area_of(exhibit.model.scene->mesh, 0));
}

std::string rays(const Exhibit&) {
  return "A picture needs the answer only at its pixels. From the surface in each, a ray goes "
         "toward the sun, and the tree finds whether it meets anything: white if not. A side that "
         "faces away from the sun needs no ray, since its own polygon hides it.";
}

std::string try_shadows(const Exhibit&) {
  return "While you drag there is no time for rays. The sun's view is painted once, in the tree's "
         "order, and each pixel looks itself up in that shadow map. Zoom far in on an edge. Why "
         "is it blurred until you stop? Which needs a new map: moving the eye, or the sun?";
}

}  // namespace

Lesson shadows_lesson() {
  return {"shadows",
          "A shadow is what the sun cannot see",
          {
              {"Where does the sun fall?", {.scene = "yard", .sun = to_sun}, question},
              {"Look from the sun",
               {.scene = "yard", .toward_eye = to_sun, .orthographic = true, .sun = to_sun},
               from_the_sun},
              {"Put back what it sees",
               {.scene = "yard", .sun = to_sun, .figure = draw_lit_rings},
               put_back},
              {"Or ask at each pixel",
               {.scene = "yard", .shading = Shading::sunlit, .sun = to_sun},
               rays},
              {"Try it", {.scene = "yard", .sun = to_sun}, try_shadows},
          }};
}

}  // namespace bspwalk
