#include <fmt/core.h>

#include "import/import.h"
#include "support/ray_caster.h"
#include "support/sample_checks.h"
#include "support/shared_folder.h"
#include "support/shared_scenes.h"
#include "support/studio.h"
#include "support/sun_judge.h"
#include "support/test_scenes.h"
#include "support/tree_checks.h"

namespace bspwalk::testing {
namespace {

class RealScene : public SharedFolderTest, public ::testing::WithParamInterface<const char*> {
 protected:
  Scene load() const {
    Progress progress;
    return import_scene(model_in(shared(fmt::format("scenes/{}", GetParam()))), progress);
  }

  /// Over seeded views, half of them from inside.
  static void expect_pixels_right(Studio& studio, int views, Surface surface) {
    const RayCaster caster(studio.scene());
    studio.resolution = {640, 400};
    studio.settings.draw.cull = Cull::off;
    studio.settings.look = {.shading = Shading::unlit, .antialias = false};
    Random random(views);
    std::size_t wrong = 0;
    for (int i = 0; i < views; ++i) {
      const View view = random_view(random, studio.scene(), i % 2 == 0);
      wrong += wrong_pixels(caster, studio.frustum(view), studio.distances(view), surface).size();
    }
    const double millions = 1e-6 * views * studio.resolution.x * studio.resolution.y;
    fmt::print("{} wrong pixels in {:.1f} million\n", wrong, millions);
    EXPECT_LE(static_cast<double>(wrong), device().samples_excused(1e6 * millions));
  }
};

TEST_P(RealScene, IsPaintedAsEmbreeSeesIt) {
  Studio studio(load());
  EXPECT_EQ(check_areas(studio.scene(), studio.model().tree), "");
  EXPECT_EQ(check_sides(studio.model().tree), "");
  expect_pixels_right(studio, 8, Surface::nearest);
  studio.settings.draw.order = Order::reversed;
  expect_pixels_right(studio, 4, Surface::farthest);
}

TEST_P(RealScene, IsScanConvertedAsEmbreeSeesIt) {
  Studio studio(load());
  studio.settings.renderer = RendererKind::scanline;
  studio.settings.draw.order = Order::front_to_back;
  expect_pixels_right(studio, 8, Surface::nearest);
  studio.settings.draw.order = Order::reversed;
  expect_pixels_right(studio, 4, Surface::farthest);
}

TEST_P(RealScene, IsAntialiasedAndCulledAsEmbreeSeesIt) {
  Studio studio(colored_by_plane(load()));
  const RayCaster caster(studio.scene());
  studio.resolution = {400, 250};
  studio.settings = studio.settings.plainly_lit();
  Random random(5);
  std::size_t wrong = 0;
  for (int i = 0; i < 5; ++i) {
    const View view = random_view(random, studio.scene(), i % 2 == 0);
    const Image picture = studio.culled_picture(view);
    wrong += wrong_colors(studio.scene(), caster, studio.frustum(view), picture, studio.sky(view))
                 .size();
  }
  fmt::print("{} wrong pixels in 2 million samples\n", wrong);
  EXPECT_LE(static_cast<double>(wrong), device().samples_excused(2e6));
}

TEST_P(RealScene, LooksTheSameWithOcclusionCulling) {
  Studio studio(load());
  studio.resolution = {640, 400};
  Random random(3);
  for (int i = 0; i < 6; ++i) {
    EXPECT_EQ(studio.pixels_changed_by_occlusion(random_view(random, studio.scene(), i > 1)), 0)
        << i;
  }
}

TEST_P(RealScene, HasTheShadowsThatEmbreeFinds) {
  Studio studio(load());
  const SunJudge judge(studio.scene());
  studio.resolution = {400, 250};
  studio.settings.draw.cull = Cull::off;
  Random random(7);
  int wrong = 0;
  for (int i = 0; i < 6; ++i) {
    studio.settings.sun.direction = random_direction(random) + studio.scene().world.up();
    const int here =
        wrong_shadow_pixels(studio, judge, random_view(random, studio.scene(), i % 2 == 0));
    EXPECT_LE(here, 100) << i;
    wrong += here;
  }
  fmt::print("{} wrong shadow pixels in 600,000\n", wrong);
}

TEST_P(RealScene, HasTheHoursOfSunThatEmbreeFinds) {
  Studio studio(load());
  const SunJudge judge(studio.scene());
  studio.resolution = {80, 50};
  studio.settings.draw.cull = Cull::off;
  studio.settings.sun = {.time = light::parse_time("2027-05-01T12:00Z")};
  Random random(8);
  int wrong = 0;
  for (const bool inside : {true, false})
    wrong += wrong_hours_pixels(studio, judge, random_view(random, studio.scene(), inside));
  fmt::print("{} pixels with wrong hours in 8,000\n", wrong);
  // In so small a picture, filtering moves the edges of masks.
  EXPECT_LE(wrong, 16);
}

INSTANTIATE_TEST_SUITE_P(Shared, RealScene,
                         ::testing::Values("airport-vienna", "city-delft", "cornell-box",
                                           "fzk-haus", "gltf-alpha", "gltf-glass-vase",
                                           "gltf-negative-scale", "gltf-texture-settings",
                                           "gltf-texture-transform", "gltf-vertex-colour", "goblet",
                                           "level-pandora", "mushroom", "protein-1cid", "seashell",
                                           "sh3d-apartment", "sh3d-house", "sibenik",
                                           "sponza-dabrovic", "teapot", "terrain-peaks"),
                         [](const auto& scene) {
                           std::string name = scene.param;
                           std::ranges::replace(name, '-', '_');
                           return name;
                         });

}  // namespace
}  // namespace bspwalk::testing
