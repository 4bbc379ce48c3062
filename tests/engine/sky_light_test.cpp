// Ambient occlusion, the plain ground, and how light leaves other pictures alone.

#include <gtest/gtest.h>

#include "catalogue.h"
#include "light/footing.h"
#include "support/studio.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

const Box cabin{{-3, 0, -3}, {3, 3, 3}};

Scene in_metres(const std::vector<Box>& boxes) {
  std::vector<Ring> faces;
  for (const Box& box : boxes) std::ranges::copy(sides_of(box), std::back_inserter(faces));
  Scene scene = scene_of_one_material(faces);
  scene.world = {Axis::plus_y, 1};
  return scene;
}

int green_at(const Studio& studio, const View& view, const Image& picture, Point point) {
  const Frustum frustum = studio.frustum(view);
  const glm::ivec2 pixel = frustum.view_to_pixel(frustum.to_view(studio.scene().to_local(point)));
  return picture.at(pixel.x, pixel.y).g;
}

TEST(SkyLight, DarkensACornerSmoothlyAndLeavesARoomBright) {
  Studio studio(in_metres({cabin}));
  studio.settings.draw.cull = Cull::off;
  studio.resolution = {320, 240};
  const View view = studio.view_from({1, 1.6, 2}, {-1, 0, -1});
  for (const Image& picture : {studio.picture(view), studio.still(view)}) {
    const auto floor_at = [&](double x) { return green_at(studio, view, picture, {x, 0, x}); };
    EXPECT_GT(floor_at(0), 150);
    EXPECT_LT(floor_at(-2.9), floor_at(0) - 25);
    for (int i = 0; i < 28; ++i) EXPECT_LE(floor_at(-0.1 * (i + 1)), floor_at(-0.1 * i) + 1) << i;
  }
}

TEST(SkyLight, LeavesNoHaloRoundWhatIsFarInFront) {
  Studio studio(in_metres({{{-9, 0, -9}, {9, 9, -8}}, {{-0.3, 4, 0}, {0.3, 5, 0.6}}}));
  studio.settings = {.look = {.shadows = false}, .ground = false};
  const View view = studio.view_from({0, 4.5, 4}, {0, 4.5, 0});
  const Image moving = studio.picture(view);
  const Image still = studio.still(view);
  studio.settings.look.ambient_occlusion = false;
  const Image plain = studio.picture(view);
  EXPECT_EQ(count_different(still, plain, 1), 0);
  EXPECT_EQ(difference_away_from_edges(moving, plain).over_two, 0);
}

TEST(SkyLight, OnAPointIsTheSameFromWhereverItIsSeen) {
  Studio studio(in_metres({cabin}));
  studio.settings.draw.cull = Cull::off;
  studio.resolution = {321, 241};
  const Point spot(-2.5, 0, -2);
  std::vector<int> moving;
  std::vector<int> still;
  for (int step = 0; step < 6; ++step) {
    const View view = studio.view_from({0.03 * step, 1.6, 0.01 * step}, spot);
    moving.push_back(centre_of(studio.picture(view)).g);
    still.push_back(centre_of(studio.still(view)).g);
  }
  EXPECT_LE(std::ranges::max(moving) - std::ranges::min(moving), 1);
  EXPECT_LE(std::ranges::max(still) - std::ranges::min(still), 3);
}

TEST(SkyLight, SunlitWhiteKeepsItsDetail) {
  int darker = 0;
  for (const float grey : {0.7F, 0.85F, 1.0F}) {
    SceneBuilder builder;
    add_ring(builder, square_at(0), {"wall", {grey, grey, grey, 1}});
    Studio studio(std::move(builder).finish());
    studio.settings.sun.direction = Vector(0, 0.3, 1);
    const Pixel seen = centre_of(studio.still(studio.view_from({0, 0, 2})));
    EXPECT_GT(seen.r, darker + 2);
    EXPECT_LT(seen.r, 253);
    darker = seen.r;
  }
}

TEST(Ground, IsPutUnderABuildingOrSceneryThatHasNone) {
  const auto floats = [](const Scene& scene) {
    return light::find_footing(scene, scene.world, {}).floats;
  };
  EXPECT_TRUE(floats(in_metres({cabin})));
  EXPECT_TRUE(floats(in_metres({cabin, {{300, 0, 300}, {320, 9, 320}}})));
  EXPECT_FALSE(floats(in_metres({cabin, {{-30, -0.1, -30}, {30, 0, 30}}})));
  EXPECT_FALSE(floats(in_metres({{Point(0), Point(0.5)}})));
  for (const char* recipe : {"airfield", "aircraft"})
    EXPECT_FALSE(floats(generate_scene(recipe))) << recipe;
}

TEST(Ground, TakesTheShadowAndIsNoPartOfTheModel) {
  Studio studio(in_metres({cabin}));
  studio.settings.sun.direction = Vector(1, 0.5, 0);
  for (const bool orthographic : {false, true}) {
    View view = studio.view_from({0, 12, 16});
    view.orthographic = orthographic;
    for (const Image& picture : {studio.picture(view), studio.still(view)}) {
      EXPECT_LT(green_at(studio, view, picture, {-8, 0, 0}),
                green_at(studio, view, picture, {8, 0, 0}) - 30);
      EXPECT_NEAR(green_at(studio, view, picture, {-10.5, 0, 0}),
                  green_at(studio, view, picture, {10.5, 0, 0}), 1);
    }
    EXPECT_EQ(studio.distances(view).back(), 0);
  }
}

TEST(Ground, StripesThatRunAwayFromALowEyeStaySharpInFlightAndAtRest) {
  if (device().filters_anisotropically())
    GTEST_SKIP() << "the device keeps them sharp in any frame";
  Image stripes({64, 64}, Pixel(255));
  for (std::size_t i = 0; i < stripes.pixels.size(); ++i) {
    if (i % 8 < 4) stripes.pixels[i] = {0, 0, 0, 255};
  }
  SceneBuilder builder;
  std::vector<FaceCorner> face =
      face_through({{-500, 0, -500}, {-500, 0, 500}, {500, 0, 500}, {500, 0, -500}});
  for (FaceCorner& corner : face)
    corner.uv = glm::vec2(corner.position.x, corner.position.z) / 16.0F;
  const Material field{.texture = builder.add_texture({.image = stripes})};
  builder.add_face(builder.add_part("field", builder.add_material(field)), face);
  Studio studio(std::move(builder).finish());
  studio.settings = {.up_axis = Axis::plus_y, .haze = 0};
  const View view = studio.view_from({0, 3, 22});
  const auto contrast = [](const Image& picture) {
    int sum = 0;
    for (int x = 70; x < 90; ++x) sum += difference(picture.at(x, 60), picture.at(x + 1, 60));
    return sum;
  };
  const int plain = contrast(studio.picture(view));
  studio.settings.navigation = Navigation::fly;
  EXPECT_GT(contrast(studio.picture(view)), 2 * plain + 100);
  EXPECT_GT(contrast(studio.still(view)), 2 * plain + 100);
}

TEST(Light, LeavesUnlitAndTheTeachingShadingsAlone) {
  Studio studio(in_metres({cabin, {{4, 0, 0}, {5, 6, 1}}}));
  const View view = studio.view_from({9, 7, 12});
  for (const auto& shading : shadings) {
    if (is_sun_study(shading.value)) continue;
    studio.settings = {.look = {.shading = shading.value}, .ground = true};
    const Image lit = studio.still(view);
    studio.settings = studio.settings.plainly_lit();
    studio.settings.sun.direction = Vector(1, 0, 0);
    EXPECT_EQ(studio.picture(view) == lit, !is_lit(shading.value)) << shading.name;
  }
}

TEST(Light, IsTheSameInEveryOrderAndForTheDepthBuffer) {
  Studio studio(in_metres({cabin, {{4, 0, 0}, {5, 6, 1}}}));
  const View view = studio.view_from({-9, 7, 12});
  const Image still = studio.still(view);
  for (int map = 0; map < 3; ++map) studio.picture(view);
  const Image moving = studio.picture(view);
  for (const Order order : {Order::front_to_back, Order::depth_buffer}) {
    studio.settings.draw.order = order;
    EXPECT_LE(count_different(studio.picture(view), moving, 2), 10);
    EXPECT_LE(count_different(studio.still(view), still, 2), 10);
  }
}

TEST(Light, AnXRayShowsASurfaceMoreAsItTurnsAway) {
  Studio studio(scene_of_one_material({square_at(0)}));
  studio.settings.cutaway.xray = 0.8;
  for (const auto& renderer : renderers) {
    studio.settings.renderer = renderer.value;
    const int face_on = centre_of(studio.picture(studio.view_from({0, 0, 3}))).g;
    EXPECT_GT(centre_of(studio.picture(studio.view_from({3, 0, 0.6}))).g, face_on + 20);
  }
}

TEST(Light, AnXRayDrawsCreasesAndNotWhereFacesGoOnFlat) {
  const Point a(-1, -1, 0);
  const Point b(0, -1, 0);
  const Point c(0, 1, 0);
  for (const auto& [depth, is_drawn] : {std::pair(0.2, false), std::pair(1.0, true)}) {
    Studio studio(scene_of_one_material({{a, b, c}, {b, {1, -1, depth}, c}}));
    studio.settings.cutaway.xray = 0.8;
    studio.resolution = {161, 121};
    for (const auto& renderer : renderers) {
      studio.settings.renderer = renderer.value;
      const Image picture = studio.picture(studio.view_from({0, 0, 3}));
      EXPECT_EQ(picture.at(80, 60).g > std::max(picture.at(77, 60).g, picture.at(83, 60).g) + 20,
                is_drawn);
    }
  }
}

}  // namespace
}  // namespace bspwalk::testing
