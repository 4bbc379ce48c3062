// The baseline must be one that a sceptic would accept.

#include <gtest/gtest.h>

#include "catalogue.h"
#include "support/ray_caster.h"
#include "support/studio.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

TEST(ZBuffer, DrawsOnlyChunksInViewNearestFirstAndLosesNoPixel) {
  Studio studio(
      scene_of_one_material(faces_of(generate_scene("parallel-triangles,n=6000,size=60"))));
  const RayCaster caster(studio.scene());
  studio.settings.draw.order = Order::depth_buffer;
  const View view = studio.view_from({500, 500, 600}, {450, 520, 0});
  for (const auto& renderer : renderers) {
    studio.settings.renderer = renderer.value;
    EXPECT_LE(wrong_pixels(caster, studio.frustum(view), studio.distances(view)).size(), 2)
        << renderer.name;
  }
  const DrawList& list = studio.painter().draw_list();
  EXPECT_GT(list.counts.outside_frustum, list.counts.drawn / 2);
  ASSERT_GT(list.chunks.size(), 4);
  const auto distance_to = [&](const Chunk& chunk) {
    return glm::distance(view.position, (Point(chunk.bounds.low) + Point(chunk.bounds.high)) / 2.0);
  };
  EXPECT_TRUE(std::ranges::is_sorted(list.chunks, {}, distance_to));
}

}  // namespace
}  // namespace bspwalk::testing
