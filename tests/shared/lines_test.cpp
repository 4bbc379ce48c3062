#include <fmt/core.h>

#include "import/import.h"
#include "support/clipping_checks.h"
#include "support/ink_checks.h"
#include "support/shared_folder.h"
#include "support/shared_scenes.h"
#include "support/studio.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

class RealLines : public SharedFolderTest, public ::testing::WithParamInterface<const char*> {};

TEST_P(RealLines, AgreeWithEmbreeAndTheRenderedCoverage) {
  Progress progress;
  Scene loaded = import_scene(model_in(shared(fmt::format("scenes/{}", GetParam()))), progress);
  // Embree knows nothing of the holes in textures.
  for (Material& material : loaded.materials) {
    if (material.texture != no_index) material.alpha = Alpha::opaque;
  }
  Studio studio(std::move(loaded));
  studio.resolution = {640, 400};
  studio.settings.draw.cull = Cull::off;
  studio.settings.look.antialias = false;
  const Scene& scene = studio.scene();
  const RayCaster caster(scene);
  Random random(2);
  InkErrors total;
  for (int i = 0; i < 4; ++i) {
    View view = random_view(random, scene, i < 2);
    // An elevation, where a building's edges fall on each other by the thousand.
    if (i == 3) view = {scene.bounds.diagonal() * 0.6 * scene.world.south(), Point(0), 60, true};
    const lines::Subject subject{
        scene, studio.model().tree, studio.frustum(view), scene.world, {}, Cull::off};
    const InkErrors errors = check_ink(subject, caster, lines::make_drawing(subject, progress));
    total = {total.outline_points + errors.outline_points, total.missing + errors.missing,
             total.ink_points + errors.ink_points, total.stray + errors.stray};

    const Areas areas = areas_of(lines::find_visible_surface(subject, {}, progress));
    const auto covered =
        std::ranges::count_if(studio.distances(view), [](float d) { return d > 0; });
    EXPECT_NEAR(areas.sum, areas.of_union, 1e-5 * areas.sum);
    // Counting pixel centres misjudges a level border by up to half a pixel all along it.
    EXPECT_NEAR(areas.sum, static_cast<double>(covered), i == 3 ? 600 : 100);
  }
  fmt::print("{} of {} outline points missing, {} of {} ink points stray\n", total.missing,
             total.outline_points, total.stray, total.ink_points);
  EXPECT_LE(total.missing, 0.002 * total.outline_points);
  EXPECT_LE(total.stray, 0.005 * total.ink_points);
}

INSTANTIATE_TEST_SUITE_P(Shared, RealLines,
                         ::testing::Values("airport-vienna", "city-delft", "fzk-haus",
                                           "level-pandora", "sh3d-apartment", "sh3d-house",
                                           "sibenik", "sponza-dabrovic", "teapot"));

}  // namespace
}  // namespace bspwalk::testing
