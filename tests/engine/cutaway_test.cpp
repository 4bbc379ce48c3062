#include <gmock/gmock.h>

#include "catalogue.h"
#include "support/ray_caster.h"
#include "support/studio.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

class Cutaways : public ::testing::TestWithParam<RendererKind> {
 protected:
  /// Crossing triangles, named by their numbers.
  static Scene triangles() {
    SceneBuilder builder;
    Random random(4);
    const Box space{Point(-1.5), Point(1.5)};
    for (int i = 0; i < 20; ++i) {
      const Material material{.color = {random_point(random, {Point(0), Point(1)}), 0.5},
                              .alpha = i % 5 == 0 ? Alpha::blend : Alpha::opaque};
      builder.add_face(builder.add_part(std::to_string(i), builder.add_material(material)),
                       face_through({random_point(random, space), random_point(random, space),
                                     random_point(random, space)}));
    }
    return std::move(builder).finish();
  }

  void SetUp() override {
    studio.settings.renderer = GetParam();
    studio.settings.look = {.shading = Shading::unlit, .antialias = false};
  }

  /// Against a ray caster that skips what is cut away or hidden, and blends the rest over the sky.
  int count_wrong_pixels(bool skip_section_ink = false) {
    const View view = studio.view_from({0.2, 0.1, 3});
    const Image picture = studio.picture(view);
    const CutawaySettings settings = studio.settings.cutaway;
    studio.settings.cutaway = {.section = Section{Axis::plus_x, -9}, .xray = settings.xray};
    const Image sky = studio.picture(view);
    studio.settings.cutaway = settings;

    const Scene& scene = studio.scene();
    const RayCaster caster(scene);
    int wrong = 0;
    for (int y = 0; y < picture.size.y; ++y) {
      for (int x = 0; x < picture.size.x; ++x) {
        const Ray ray = studio.frustum(view).ray_through({x + 0.5, y + 0.5});
        glm::vec3 light(0);
        float open = 1;
        bool near_cut = false;
        for (auto hit = caster.nearest(ray); hit; hit = caster.nearest(ray, hit->distance + 1e-5)) {
          const std::string name = std::to_string(hit->polygon);
          const double past = settings.section ? scene.to_file(ray.at(hit->distance)).x -
                                                     settings.section->position()
                                               : -1;
          near_cut |= std::abs(past) < 0.15;
          if (settings.hidden.contains(name) || past > 0) continue;
          const Material& material = scene.materials[hit->polygon];
          const auto alpha = static_cast<float>((material.alpha == Alpha::blend ? 0.5 : 1) *
                                                std::pow(0.04, settings.xray) *
                                                (settings.translucent.contains(name) ? 0.25 : 1));
          light += open * alpha * glm::vec3(material.color);
          open *= 1 - alpha;
        }
        light += open * srgb_to_linear(glm::vec3(sky.at(x, y)) / 255.0F);
        const glm::vec3 seen = srgb_to_linear(glm::vec3(picture.at(x, y)) / 255.0F);
        wrong += glm::distance(seen, light) > 0.02 && !(skip_section_ink && near_cut);
      }
    }
    return wrong;
  }

  Studio studio{triangles()};
};

TEST_P(Cutaways, XrayMatchesARayCastersSortedBlend) {
  for (const Order order : {Order::back_to_front, Order::front_to_back}) {
    studio.settings.draw.order = order;
    studio.settings.cutaway.xray = 0.4;
    EXPECT_LE(count_wrong_pixels(), 10);
  }
}

TEST_P(Cutaways, ObjectsCanBeHiddenOrTranslucent) {
  const Image before = studio.picture(studio.view_from({0.2, 0.1, 3}));
  studio.settings.cutaway = {.hidden = {"1", "2", "3"}, .translucent = {"4", "5", "6", "7"}};
  EXPECT_LE(count_wrong_pixels(), 10);
  EXPECT_GT(count_different(before, studio.picture(studio.view_from({0.2, 0.1, 3}))), 500);
}

TEST_P(Cutaways, ASectionCutsAwayOneSideAndIsOutlined) {
  studio.settings.cutaway.section = Section{Axis::plus_x, 0.2};
  EXPECT_LE(count_wrong_pixels(true), 40);
  EXPECT_GT(count_wrong_pixels(false), 100);

  const View view = studio.view_from({3, 1, 2});
  const std::vector<float> sorted = studio.distances(view);
  studio.settings.draw.order = Order::depth_buffer;
  const std::vector<float> unsorted = studio.distances(view);
  int different = 0;
  for (std::size_t i = 0; i < sorted.size(); ++i)
    different += std::abs(sorted[i] - unsorted[i]) > 1e-3;
  EXPECT_LE(different, 10);
}

TEST_P(Cutaways, OcclusionCullingChangesNothing) {
  Studio house(generate_scene("house"));
  house.settings.renderer = GetParam();
  const View view = house.view_from({9, 12, 14}, {0, 1, 0});
  const std::string largest = name_of_part(house.scene(), 0);
  for (const CutawaySettings& cutaway :
       {CutawaySettings{.section = Section{Axis::plus_y, 1.2}}, CutawaySettings{.xray = 0.3},
        CutawaySettings{.hidden = {largest}}, CutawaySettings{.translucent = {largest}}}) {
    house.settings.cutaway = cutaway;
    EXPECT_EQ(house.pixels_changed_by_occlusion(view), 0);
  }
}

INSTANTIATE_TEST_SUITE_P(BothRenderers, Cutaways,
                         ::testing::Values(RendererKind::gl, RendererKind::scanline));

}  // namespace
}  // namespace bspwalk::testing
