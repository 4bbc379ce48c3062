#include "scene/subject.h"

#include <gtest/gtest.h>

#include "bsp/build.h"
#include "camera/first_view.h"
#include "core/drawing_settings.h"
#include "floor_plan/storeys.h"
#include "scene/guess_world.h"
#include "support/sites.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

Faces stray_at(Point place, double side = 1) {
  return sides_of({place, place + side});
}

/// What may lie about the cottage, and be no part of it.
std::vector<std::pair<const char*, Faces>> distractions() {
  const Faces plain = ground(200, 1);
  return {{"a stray", stray_at({2000, 0, -1500})},
          {"a stray overhead", stray_at({5, 900, 4})},
          {"a great stray", stray_at({2500, 0, 0}, 10)},
          {"strays", stray_at({90, 0, 0}) + stray_at({-700, 30, 0}, 2) + stray_at({0, -9, 9000})},
          {"a plain", plain},
          {"a welded mesh", ground(200, 50)},
          {"rolling ground", ground(200, 30, 2)},
          {"a slab", sides_of({{-30, -1, -20}, {170, -0.2, 130}})},
          {"a road", plain + sides_of({{-100, -0.2, 20}, {100, -0.1, 27}})},
          {"a lawn on a plain", plain + ground(9000, 1)},
          {"strays on and off a plain", plain + stray_at({90, 0, 80}) + stray_at({5000, 0, 0})}};
}

TEST(Subject, IsTheBuildingWhateverLiesAboutItAndHoweverItIsPlaced) {
  for (const auto& [name, extra] : distractions()) {
    for (const World world :
         {World{Axis::plus_y, 1}, {Axis::plus_z, 0.01}, {Axis::plus_y, 0.001}}) {
      for (const double turn : {0.0, 0.6}) {
        const glm::dmat4 placement = standing_in(world, turn);
        Scene scene = scene_of(cottage() + extra, placement);
        const double size = scene_of(cottage(), placement).bounds.diagonal();
        EXPECT_NEAR(find_subject(scene, world.up_axis).bounds.diagonal(), size, 1e-6 * size)
            << name;
        EXPECT_EQ(scene.world.up_axis = guess_up_axis(scene), world.up_axis) << name;
        EXPECT_EQ(guess_unit(scene), world.metres_per_unit) << name;
      }
    }
  }
}

TEST(Subject, IsAllOfATownALandscapeAnAirfieldOrTwoBuildings) {
  Faces town = ground(400, 1);
  for (int i = 0; i < 25; ++i) town = town + cottage({80 * (i % 5 - 2), 0, 80 * (i / 5 - 2)});
  const Faces runway = sides_of({{-1500, 0, 100}, {1500, 0.1, 145}});
  const Faces mast = sides_of({{0, 2.9, 0}, {0.1, 60, 0.1}});
  const Faces podium = sides_of({{-60, -6, -60}, {60, -0.2, 60}});
  for (const Faces& faces :
       {town, ground(3000, 30, 100) + cottage(), runway + cottage(), cottage() + mast,
        cottage() + podium, cottage() + cottage({3000, 0, 0}), ground(200, 10)}) {
    const Scene scene = scene_of(faces);
    EXPECT_EQ(find_subject(scene, Axis::plus_y).polygons.size(), scene.mesh.polygons.size())
        << faces.size();
  }
  const Scene pair = scene_of(ground(5000, 1) + cottage() + cottage({100, 0, 0}));
  EXPECT_NEAR(find_subject(pair, Axis::plus_y).bounds.size().x, 112, 1e-6);
}

TEST(Subject, IsWhatTheFirstViewAndTheStoreysHold) {
  for (const auto& [name, extra] : distractions()) {
    const Scene scene = scene_of(cottage() + extra);
    const Tree tree = build_tree(scene);
    const View view = first_view({scene, tree, {}}, 1.5).view;
    EXPECT_LT(glm::distance(scene.to_file(view.position), Point(6, 1, 4)), 25) << name;
    const std::vector<Storey> storeys = find_storeys({scene, tree, {}});
    ASSERT_EQ(storeys.size(), 1) << name;
    EXPECT_LT(storeys[0].rooms.diagonal(), 20) << name;
  }
}

TEST(Subject, LeavesOutWhatIsHiddenUnlessAllIs) {
  const Scene scene = scene_of(cottage() + cottage({100, 0, 0}));
  const Tree tree = build_tree(scene);
  Cutaway cutaway{.parts = std::vector(cottage().size(), Presence::hidden)};
  const auto centre = [&] {
    return scene.to_file(first_view({scene, tree, {}, &cutaway}, 1.5).view.focal_point).x;
  };
  EXPECT_NEAR(centre(), 106, 1e-6);
  cutaway.parts.resize(scene.parts.size(), Presence::hidden);
  EXPECT_NEAR(centre(), 56, 1e-6);
}

TEST(Subject, IsInTheMiddleOfItsSheet) {
  Progress progress;
  const auto scene =
      std::make_shared<const Scene>(scene_of(cottage({70, 0, -60}) + ground(200, 1)));
  const Model model = build_model({.scene = scene}, {}, progress);
  const lines::SheetDrawing drawn =
      draw_model(model, {}, {.preset = Preset::plan, .paper = Point2(420, 297), .scale = 100}, {},
                 {420, 297}, progress);
  Box ink;
  for (const auto& kind : drawn.drawing.strokes) {
    for (const lines::Polyline& stroke : kind) {
      for (const Point2 point : stroke) ink.add({point, 0});
    }
  }
  EXPECT_LT(glm::distance(ink.low, Point(150, 108.5, 0)), 1);
  EXPECT_LT(glm::distance(ink.high, Point(270, 188.5, 0)), 1);
}

}  // namespace
}  // namespace bspwalk::testing
