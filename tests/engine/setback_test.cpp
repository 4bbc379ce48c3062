#include "camera/setback.h"

#include <gtest/gtest.h>

#include "core/drawing_settings.h"
#include "core/picking.h"
#include "support/sites.h"
#include "support/studio.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

/// Its south wall is at z = 8.
Faces terrace(Vector shift = Vector(0)) {
  return room_in({shift, shift + Vector(40, 9, 8)});
}

View parallel_view(const Studio& studio, Point eye, Point target, const glm::dmat4& placement) {
  View view = studio.view_from(transformed(placement, eye), transformed(placement, target));
  view.orthographic = true;
  return view;
}

double setback_of(const Faces& faces, Point eye, Point target,
                  const CutawaySettings& cutaway = {}) {
  Studio studio(scene_of(faces));
  studio.settings = {.cutaway = cutaway};
  studio.settings.up_axis = Axis::plus_y;
  const View view = parallel_view(studio, eye, target, glm::dmat4(1));
  return glm::distance(studio.frustum(view).position, view.position);
}

TEST(Setback, KeepsAWallWholeInEveryOutputAndMeasuresFromTheEye) {
  const Faces eaves = sides_of({{0, 9, 8}, {40, 9.2, 12}});
  for (const World world : {World{}, {Axis::plus_z, 0.01}}) {
    const glm::dmat4 placement = standing_in(world, 0.5);
    Studio studio(scene_of(terrace() + eaves + ground(600, 1) + terrace({0, 0, 90}), placement));
    studio.settings.up_axis = world.up_axis;
    const View view = parallel_view(studio, {26, 4.5, 10.5}, {20, 4.5, 8}, placement);
    const Frustum from_eye = frustum_of(view, world, studio.scene().bounds, studio.resolution);
    const Plane wall = Plane::through(view.focal_point, glm::normalize(Vector(placement[2])));
    const Point2 pixel(150.5, 60.5);
    const Ray ray = from_eye.ray_through(pixel);
    const double behind = -wall.distance(ray.origin) / glm::dot(wall.normal, ray.direction);
    ASSERT_LT(behind, 0);
    for (const auto& renderer : renderers) {
      studio.settings.renderer = renderer.value;
      studio.picture(view);
      EXPECT_NEAR(studio.painter().distances_from_eye()[60 * 160 + 150] / behind, 1, 1e-4);
    }
    const auto pick = Picker(studio.model(), studio.settings, view, studio.resolution)
                          .surface_at(pixel / Point2(studio.resolution));
    EXPECT_LT(glm::distance(pick.value_or(Pick()).point(), ray.at(behind)), 1e-6);
    Progress progress;
    const lines::SheetDrawing drawn =
        draw_model(studio.model(), studio.settings, {}, view, studio.resolution, progress);
    EXPECT_TRUE(std::ranges::all_of(drawn.drawing.strokes, std::ranges::empty));
  }
}

TEST(Setback, IsNoneIndoorsEvenWithAnOpeningBehindTheEye) {
  EXPECT_EQ(setback_of(terrace(), {26, 4.5, 6}, {20, 4.5, 1}), 0);
  Faces open_to_the_south = terrace();
  open_to_the_south.resize(open_to_the_south.size() - 6);
  EXPECT_EQ(setback_of(open_to_the_south, {3, 4.5, 1}, {0, 4.5, 0}), 0);
}

TEST(Setback, NeverBringsInWhatIsBehindTheEye) {
  const Faces street = terrace() + terrace({0, 0, 14}) + ground(600, 1);
  EXPECT_EQ(setback_of(street, {20, 2, 13}, {20, 2, 8}), 0);
  EXPECT_EQ(setback_of(street, {25, 4.5, 11}, {18, 4.5, 8}), 0);
}

TEST(Setback, TakesNoAccountOfWhatIsCutAway) {
  const Point eye(20, 12, 4);
  const Point target(14, 9, 4);
  EXPECT_GT(setback_of(terrace(), eye, target), 0);
  EXPECT_EQ(setback_of(terrace(), eye, target, {.section = Section{Axis::plus_y, 1}}), 0);
}

}  // namespace
}  // namespace bspwalk::testing
