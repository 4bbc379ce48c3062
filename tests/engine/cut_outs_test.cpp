#include <gtest/gtest.h>

#include "image/srgb_tables.h"
#include "support/studio.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

/// A card that fills the view, before a wall. Its texels are green, or else clear and red.
Studio card_before(glm::vec4 wall, int side, Alpha alpha, bool (*is_leaf)(int, int)) {
  SceneBuilder builder;
  add_ring(builder, square_at(-0.1, 2), {.color = wall});
  Image image(glm::ivec2(side), Pixel(255, 0, 0, 0));
  for (int y = 0; y < side; ++y) {
    for (int x = 0; x < side; ++x) {
      if (is_leaf(x, y)) image.at(x, y) = {0, 255, 0, 255};
    }
  }
  const Index material = builder.add_material(
      {.color = glm::vec4(1), .texture = builder.add_texture({"card", image}), .alpha = alpha});
  std::vector<FaceCorner> corners = face_through(square_at(0));
  for (FaceCorner& corner : corners) corner.uv = Point2(corner.position) / 2.0 + 0.5;
  builder.add_face(builder.add_part("card", material), corners);
  Studio studio(std::move(builder).finish());
  studio.settings.look.shading = Shading::unlit;
  return studio;
}

Image picture_of_card(Studio& studio, int pixels) {
  studio.resolution = glm::ivec2(pixels);
  return studio.picture(
      {studio.scene().to_local({0, 0, 1}), studio.scene().to_local(Point(0)), 90, true});
}

bool is_fence_wire(int x, int y) {
  return x % 8 == 0 || y % 8 == 0;
}

bool is_foliage(int x, int y) {
  return Random(x / 3 * 1000 + y / 3).between(0, 1) < 15.0 / 64;
}

TEST(CutOuts, KeepTheirCoverAtAnySizeInBothRenderersAndOrders) {
  for (const auto pattern : {is_fence_wire, is_foliage}) {
    Studio studio =
        card_before({0, 0, 0, 1}, pattern == is_foliage ? 200 : 128, Alpha::mask, pattern);
    for (const auto& renderer : renderers) {
      for (const int pixels : {2, 9, 40, 100, 300}) {
        studio.settings.renderer = renderer.value;
        studio.settings.draw.order = pixels % 20 == 0 ? Order::front_to_back : Order::back_to_front;
        double light = 0;
        for (const Pixel pixel : picture_of_card(studio, pixels).pixels)
          light += srgb_tables().decode(pixel).g;
        EXPECT_NEAR(light / (pixels * pixels), 15.0 / 64, 0.025) << renderer.name << ' ' << pixels;
      }
    }
  }
}

TEST(CutOuts, ShowNoneOfTheColourOfTheirClearTexels) {
  for (const Alpha alpha : {Alpha::mask, Alpha::blend}) {
    Studio studio = card_before({0, 1, 0, 1}, 50, alpha, is_foliage);
    for (const auto& renderer : renderers) {
      studio.settings.renderer = renderer.value;
      for (const int pixels : {3, 20, 200}) {
        const Image green(glm::ivec2(pixels), Pixel(0, 255, 0, 255));
        EXPECT_EQ(count_different(picture_of_card(studio, pixels), green, 3), 0)
            << renderer.name << ' ' << pixels;
      }
    }
  }
}

TEST(CutOuts, HaveASharpEdgeFromCloseTo) {
  Studio studio = card_before({0, 0, 0, 1}, 4, Alpha::mask, [](int x, int) { return x == 1; });
  for (const auto& renderer : renderers) {
    studio.settings.renderer = renderer.value;
    const Image picture = picture_of_card(studio, 100);
    for (const int x : {23, 26, 48, 51})
      EXPECT_EQ(picture.at(x, 50).g, x > 25 && x < 50 ? 255 : 0) << renderer.name << ' ' << x;
  }
}

}  // namespace
}  // namespace bspwalk::testing
