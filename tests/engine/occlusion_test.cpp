#include <gmock/gmock.h>

#include "catalogue.h"
#include "support/studio.h"
#include "support/test_scenes.h"
#include "visibility/sorter.h"

namespace bspwalk::testing {
namespace {

TEST(Occlusion, LeavesThePictureOfTheHouseAsItIs) {
  Studio studio(generate_scene("house"));
  Random random(1);
  Index hidden = 0;
  for (const SceneCamera& camera : studio.scene().cameras) {
    studio.settings.look.antialias = random.below(4) > 0;
    studio.settings.look.split_edges = random.below(4) == 0;
    studio.settings.draw.order = random.below(2) ? Order::back_to_front : Order::front_to_back;
    EXPECT_EQ(studio.pixels_changed_by_occlusion({camera.position, camera.focal_point}), 0)
        << camera.name;
    hidden += studio.painter().draw_list().counts.occluded;
  }
  EXPECT_GT(hidden, studio.model().stats.fragments);
}

TEST(Occlusion, LeavesThePicturesOfMessyScenesAsTheyAre) {
  for (int seed = 0; seed < 4; ++seed) {
    Studio studio(scene_of(messy_faces(seed, 300)));
    studio.settings.draw.cull = seed % 2 ? Cull::on : Cull::off;
    Random random(seed);
    for (const auto& shading : shadings) {
      if (shading.value == Shading::overdraw) continue;  // It shows what is painted.
      studio.settings.look.shading = shading.value;
      View view = random_view(random, studio.scene(), random.below(2));
      view.orthographic = random.below(3) == 0;
      EXPECT_EQ(studio.pixels_changed_by_occlusion(view), 0) << seed << shading.name;
    }
  }
}

/// A square behind a wall of 800 triangles that fills the view.
Scene square_behind_wall(const Material& wall) {
  SceneBuilder builder;
  add_ring(builder, square_at(-1), {});
  const auto point = [](int x, int y) { return Point(0.31 * x, 0.27 * y, 0.01 * (x * y % 3)); };
  for (int x = -10; x < 10; ++x) {
    for (int y = -10; y < 10; ++y) {
      add_ring(builder, {point(x, y), point(x + 1, y), point(x, y + 1)}, wall);
      add_ring(builder, {point(x + 1, y), point(x + 1, y + 1), point(x, y + 1)}, wall);
    }
  }
  return std::move(builder).finish();
}

bool square_is_drawn(Studio& studio) {
  studio.painter().keep_order(false);
  studio.picture(studio.view_from({0.01, 0.02, 2}));
  const DrawList& list = studio.painter().draw_list();
  return std::ranges::any_of(list.polygons, [&](Index i) { return list.scene_polygon(i) == 0; });
}

TEST(Occlusion, NeighboursCloseTheirSeams) {
  Studio studio(square_behind_wall({}));
  EXPECT_FALSE(square_is_drawn(studio));
  studio.settings.draw.occlusion = false;
  EXPECT_TRUE(square_is_drawn(studio));
}

TEST(Occlusion, GlassMasksAndCulledBackFacesHideNothing) {
  for (const Alpha alpha : {Alpha::blend, Alpha::mask}) {
    Studio studio(square_behind_wall({.alpha = alpha}));
    EXPECT_TRUE(square_is_drawn(studio));
  }
  Ring turned = square_at(0, 9);
  std::ranges::reverse(turned);
  Studio studio(scene_of({square_at(-1), turned}));
  EXPECT_FALSE(square_is_drawn(studio));
  studio.settings.draw.cull = Cull::on;
  EXPECT_TRUE(square_is_drawn(studio));
}

TEST(Occlusion, IsGivenUpWhenItsTimeIsOut) {
  const Scene scene = square_behind_wall({});
  const Tree tree = build_tree(scene);
  Sorter sorter(scene, tree);
  const Frustum frustum = frustum_of({{0, 0, 9}, Point(0)}, scene.world, scene.bounds, {160, 120});
  EXPECT_FALSE(sorter.sort_within(0, frustum, {}, {}));
  ASSERT_TRUE(sorter.sort_within(HUGE_VAL, frustum, {}, {}));
  const std::vector<Index> in_time = sorter.list().polygons;
  EXPECT_EQ(in_time, sorter.sort(frustum, {}).polygons);
}

}  // namespace
}  // namespace bspwalk::testing
