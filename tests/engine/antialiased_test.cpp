// The guarantee, on the picture that users get.

#include <gtest/gtest.h>

#include "support/sample_checks.h"
#include "support/studio.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

TEST(Antialiased, EverySampleOfACulledPictureShowsWhatEmbreeSees) {
  const std::size_t excused = excused_by_coarse_grid(4 * 160 * 120);
  Index occluded = 0;
  for (std::uint64_t seed = 1; seed <= 4; ++seed) {
    Studio studio(colored_by_plane(scene_of(messy_faces(seed, 150))));
    const RayCaster caster(studio.scene());
    Random random(seed);
    const View view = random_view(random, studio.scene(), seed % 2 == 0);
    const Image sky = studio.sky(view);
    const auto wrong_in = [&](Order order) {
      studio.settings.draw.order = order;
      return wrong_colors(studio.scene(), caster, studio.frustum(view), studio.culled_picture(view),
                          sky)
          .size();
    };
    EXPECT_LE(wrong_in(Order::back_to_front), excused) << seed;
    EXPECT_LE(wrong_in(Order::front_to_back), excused) << seed;
    occluded += studio.painter().draw_list().counts.occluded;
    if (seed > 1) continue;
    EXPECT_GT(wrong_in(Order::centroid), 100) << "the judge sees a wrong order";
    if (device().multisamples.count == 1) continue;
    studio.settings.look.antialias = false;
    EXPECT_GT(wrong_in(Order::back_to_front), 100) << "and a lack of antialiasing";
  }
  EXPECT_GT(occluded, 100);
}

}  // namespace
}  // namespace bspwalk::testing
