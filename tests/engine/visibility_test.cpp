// The right surface is left in each pixel.

#include <gmock/gmock.h>

#include <glm/ext/matrix_transform.hpp>

#include "support/ray_caster.h"
#include "support/studio.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

std::size_t count_wrong(Order order, Surface surface, RendererKind renderer = RendererKind::gl) {
  std::size_t wrong = 0;
  for (int seed = 0; seed < 3; ++seed) {
    Studio studio(scene_of(messy_faces(seed, 150)));
    studio.settings.draw.order = order;
    studio.settings.renderer = renderer;
    const RayCaster caster(studio.scene());
    Random random(seed);
    for (int i = 0; i < 4; ++i) {
      View view = random_view(random, studio.scene(), i % 2 == 0);
      view.orthographic = i >= 2;
      wrong += wrong_pixels(caster, studio.frustum(view), studio.distances(view), surface).size();
    }
  }
  return wrong;
}

TEST(Visibility, TheTreesOrdersAgreeWithEmbree) {
  for (const auto& [renderer, name, help] : renderers) {
    const std::size_t excused =
        renderer == RendererKind::gl ? excused_by_coarse_grid(12 * 160 * 120) : 0;
    EXPECT_LE(count_wrong(Order::back_to_front, Surface::nearest, renderer), excused) << name;
    EXPECT_LE(count_wrong(Order::front_to_back, Surface::nearest, renderer), excused) << name;
    EXPECT_LE(count_wrong(Order::reversed, Surface::farthest, renderer), excused) << name;
  }
}

TEST(Visibility, TheOtherOrdersAreAsGoodAsTheyCanBe) {
  const std::size_t by_centroid = count_wrong(Order::centroid, Surface::nearest);
  EXPECT_LT(count_wrong(Order::depth_buffer, Surface::nearest), 50);
  EXPECT_EQ(count_wrong(Order::depth_buffer, Surface::nearest, RendererKind::scanline), 0);
  EXPECT_GT(by_centroid, 1000);
  EXPECT_GT(count_wrong(Order::file, Surface::nearest), by_centroid);
}

TEST(Visibility, TurnedMovedAndScaledInputGivesTheSamePicture) {
  const auto picture_at = [](const std::vector<Ring>& faces, const glm::dmat4& placement) {
    Studio studio(scene_of(faces, placement));
    studio.settings.look.shading = Shading::unlit;
    return studio.picture(studio.view_from(placement * glm::dvec4(0.3, 0.4, 2.5, 1), placement[3]));
  };
  for (int seed = 0; seed < 6; ++seed) {
    Random random(seed);
    std::vector<Ring> faces = messy_faces(seed, 80);
    faces.push_back(square_at(-3, 50));  // Hides the sky.
    glm::dmat4 placement = random_placement(random);
    // The camera keeps +Y up, so the turn is about that; a tilt is tested by distances below.
    const glm::dmat4 upright =
        glm::scale(glm::rotate(glm::translate(glm::dmat4(1), Point(placement[3])), 1.0 + seed,
                               Vector(0, 1, 0)),
                   Vector(glm::length(placement[0])));
    EXPECT_LE(count_different(picture_at(faces, glm::dmat4(1)), picture_at(faces, upright), 1), 30);

    Studio tilted(scene_of(faces, placement));
    const View view = tilted.view_from(placement * glm::dvec4(0.3, 0.4, 2.5, 1), placement[3]);
    EXPECT_THAT(
        wrong_pixels(RayCaster(tilted.scene()), tilted.frustum(view), tilted.distances(view)),
        ::testing::IsEmpty());
  }
}

Index polygon_on_top(Studio& studio, Point eye, Point target) {
  studio.settings.look.shading = Shading::unlit;
  const Pixel seen = centre_of(studio.picture(studio.view_from(eye, target)));
  for (Index i = 0; i < count_of(studio.scene().materials); ++i) {
    const glm::vec3 color = studio.scene().materials[i].color;
    if (glm::distance(srgb_to_linear(glm::vec3(seen) / 255.0F), color) < 0.015) return i;
  }
  return no_index;
}

TEST(Visibility, PostersOnARoundedWallKeepFileOrder) {
  for (int seed = 0; seed < 25; ++seed) {
    Random random(seed);
    std::vector<Ring> faces{square_at(0, 8), square_at(0, 0.5), square_at(0, 0.05)};
    for (Ring ring : messy_faces(seed, 20)) {
      for (Point& point : ring) point += Vector(4, 0, 0);
      faces.push_back(ring);
    }
    const glm::dmat4 placement = glm::rotate(glm::translate(glm::dmat4(1), Vector(9, 5, 7)),
                                             random.between(0, 6), random_direction(random));
    Studio studio(scene_of(faces, placement, Rounding::floats()), {.seed = random.next()});
    const auto at = [&](double x, double z) { return Point(placement * glm::dvec4(x, 0, z, 1)); };
    for (const double side : {1, -1}) {
      EXPECT_EQ(polygon_on_top(studio, at(0.1, side), at(0, 0)), 2) << seed;
      EXPECT_EQ(polygon_on_top(studio, at(0.1, side), at(0.3, 0)), 1) << seed;
    }
  }
}

TEST(Visibility, OfOppositeCoplanarFacesTheOneFacingTheEyeIsOnTop) {
  Ring back = square_at(0);
  std::ranges::reverse(back);
  Studio studio(scene_of({square_at(0), back}));
  for (const Order order : {Order::back_to_front, Order::front_to_back}) {
    studio.settings.draw.order = order;
    EXPECT_EQ(polygon_on_top(studio, {0, 0, 2}, Point(0)), 0);
    EXPECT_EQ(polygon_on_top(studio, {0, 0, -2}, Point(0)), 1);
  }
}

TEST(Visibility, ACentimetrePlateStaysAboveTwoHundredKilometresOfGround) {
  // The plate comes first, so that file order cannot save it.
  const std::vector<Ring> faces{square_at(0.01, 0.5), square_at(0, 1e5)};
  const glm::dmat4 level(1);
  const glm::dmat4 tilted = glm::rotate(level, 0.7, Vector(1, 2, 3));
  for (const auto& [placement, rounding] :
       {std::pair(level, Rounding::floats()), std::pair(tilted, Rounding{})}) {
    Studio studio(scene_of(faces, placement, rounding));
    for (const Point eye : {Point(1, 0, 1.6), Point(0, 6, 6), Point(0.1, 0, 0.05)}) {
      EXPECT_EQ(polygon_on_top(studio, placement * glm::dvec4(eye, 1), Point(0)), 0);
    }
    EXPECT_EQ(polygon_on_top(studio, placement * glm::dvec4(1, 0, -2, 1), Point(0)), 1);
  }
}

TEST(Visibility, WideGroundFillsThePictureToItsBorder) {
  Studio studio(scene_of({square_at(0, 1e5)}));
  studio.resolution = {400, 300};
  Random random(1);
  for (int i = 0; i < 10; ++i) {
    const View view = studio.view_from(random_point(random, {{-1, -1, 2}, {1, 1, 3}}));
    EXPECT_GT(std::ranges::min(studio.distances(view)), 1) << i;
  }
}

TEST(Visibility, CullingFollowsTheSettingAndTheFile) {
  for (const Order order : {Order::back_to_front, Order::centroid, Order::depth_buffer}) {
    for (const bool one_sided : {false, true}) {
      SceneBuilder builder;
      add_ring(builder, square_at(0), {.one_sided = one_sided});
      Studio studio(std::move(builder).finish());
      const auto is_seen = [&](Cull cull, double z) {
        studio.settings.draw = {.order = order, .cull = cull};
        return std::ranges::max(studio.distances(studio.view_from({0, 0, z}))) > 0;
      };
      EXPECT_TRUE(is_seen(Cull::on, 2));
      EXPECT_FALSE(is_seen(Cull::on, -2));
      EXPECT_TRUE(is_seen(Cull::off, -2));
      EXPECT_EQ(is_seen(Cull::automatic, -2), !one_sided);
    }
  }
}

TEST(Visibility, WhatIsOutsideTheFrustumIsCulledAndCounted) {
  Studio studio(scene_of({square_at(-1), square_at(1), square_at(2)}));
  studio.picture(studio.view_from({0, 0, 0}, {0, 0, -1}));
  EXPECT_EQ(studio.painter().draw_list().counts.drawn, 1);
  EXPECT_EQ(studio.painter().draw_list().counts.outside_frustum, 2);
}

}  // namespace
}  // namespace bspwalk::testing
