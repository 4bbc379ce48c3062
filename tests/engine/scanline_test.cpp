// The scan-line renderer against OpenGL, and against itself in other orders.

#include <gmock/gmock.h>

#include "base/threads.h"
#include "support/studio.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

/// Crossing quads with every kind of material, and attributes that no one plane fits.
Scene varied_scene() {
  Random random(3);
  SceneBuilder builder;
  Image image({32, 32});
  for (int i = 0; i < 32 * 32; ++i) {
    image.pixels[i] = Pixel(i % 32 * 8, i / 32 * 8, 128, i % 32 < 20 ? 255 : 0);
  }
  const Index texture = builder.add_texture({"", image});
  for (int i = 0; i < 18; ++i) {
    const Material material{.color = {random_point(random, {Point(0.3), Point(1)}), 0.7},
                            .emission = glm::vec3(i % 5 == 0 ? 0.1F : 0),
                            .texture = i % 2 == 0 ? texture : no_index,
                            .wrap_u = static_cast<Wrap>(i / 6),
                            .alpha = static_cast<Alpha>(i % 3),
                            .unlit = i % 7 == 0};
    const Point centre = random_point(random, {Point(-1), Point(1)});
    const Vector u = random_direction(random);
    const Vector v = glm::cross(u, random_direction(random));
    std::vector<FaceCorner> corners;
    for (const Point p : square_at(0)) {
      corners.push_back({centre + p.x * u + p.y * v,
                         glm::normalize(glm::cross(u, v)) + 0.3 * random_direction(random),
                         0.6 * Point2(p) + 0.5 + 0.1 * Point2(random_direction(random))});
    }
    builder.add_face(builder.add_part("", builder.add_material(material)), corners);
  }
  return std::move(builder).finish();
}

void use_scanline(Studio& studio, Order order) {
  studio.settings.renderer = RendererKind::scanline;
  studio.settings.draw.order = order;
}

TEST(Scanline, PaintsWhatOpenGlPaints) {
  Studio studio(varied_scene());
  studio.settings = studio.settings.plainly_lit();
  studio.settings.look.antialias = false;
  studio.resolution = {400, 300};
  View view = studio.view_from({0.5, 0.8, 2});
  const auto expect_alike = [&] {
    studio.settings.renderer = RendererKind::gl;
    const Image expected = studio.picture(view);
    studio.settings.renderer = RendererKind::scanline;
    const Image picture = studio.picture(view);
    SCOPED_TRACE(std::string(name_of(shadings, studio.settings.look.shading)) + ' ' +
                 name_of(orders, studio.settings.draw.order));
    const FlatDifference flat = difference_away_from_edges(expected, picture);
    EXPECT_GT(flat.share, 0.5);
    EXPECT_LE(flat.over_two, expected.pixels.size() / 2000);
    // OpenGL softens the edges of masks, and keeps further from a clamped texture's border.
    EXPECT_LE(count_different(expected, picture, 8), expected.pixels.size() / 100);
  };
  for (const auto& shading : shadings) {
    if (is_sun_study(shading.value)) continue;  // Rays make their stills.
    studio.settings.look.shading = shading.value;
    for (const bool orthographic : {true, false}) {
      view.orthographic = orthographic;
      expect_alike();
    }
  }
  studio.settings.look.shading = Shading::smooth;
  studio.settings.look.split_edges = true;
  for (const auto& order : orders) {
    studio.settings.draw.order = order.value;
    expect_alike();
  }
}

TEST(Scanline, BothDirectionsGiveOnePicture) {
  Studio studio(varied_scene());
  const View view = studio.view_from({0.2, 0.3, 1.2});
  for (const auto& shading : shadings) {
    if (shading.value == Shading::overdraw) continue;
    studio.settings.look = {.shading = shading.value, .split_edges = true};
    use_scanline(studio, Order::back_to_front);
    const Image over = studio.picture(view);
    use_scanline(studio, Order::front_to_back);
    EXPECT_EQ(count_different(over, studio.picture(view), 1), 0) << shading.name;
  }
}

TEST(Scanline, AnyNumberOfThreadsGivesOnePicture) {
  Studio studio(varied_scene());
  const View view = studio.view_from({1, 1, 2});
  for (const Order order : {Order::back_to_front, Order::front_to_back}) {
    use_scanline(studio, order);
    studio.settings.build.threads = 1;
    const Image alone = studio.picture(view);
    const auto counts = studio.painter().scanline_counts();
    for (const int threads : {2, 3, 9}) {
      studio.settings.build.threads = threads;
      with_threads(threads, [&] { EXPECT_TRUE(studio.picture(view) == alone); });
      EXPECT_EQ(studio.painter().scanline_counts(), counts);
    }
  }
}

TEST(Scanline, FrontToBackShadesEachCoveredPixelOnce) {
  Studio studio(scene_of(messy_faces(5, 200)));
  const View view = studio.view_from({1, 2, 3});
  use_scanline(studio, Order::front_to_back);
  const auto covered = std::ranges::count_if(studio.distances(view), [](float d) { return d > 0; });
  const auto counts = [&] {
    return studio.painter().scanline_counts().value_or(scanline::Counts{});
  };
  EXPECT_GT(covered, 1000);
  EXPECT_EQ(counts().pixels_shaded, covered);
  EXPECT_EQ(counts().pixels_covered, covered);
  use_scanline(studio, Order::back_to_front);
  studio.picture(view);
  EXPECT_EQ(counts().pixels_covered, covered);
  EXPECT_GT(counts().overdraw(), 1);
}

TEST(Scanline, ATextureIsSteadyOnTwoHundredKilometresOfGround) {
  Image image({2, 1}, Pixel(255, 0, 0, 255));
  image.at(1, 0) = Pixel(0, 255, 0, 255);
  SceneBuilder builder;
  const Material material{.color = glm::vec4(1), .texture = builder.add_texture({"", image, true})};
  std::vector<FaceCorner> corners;
  for (const Point p : square_at(0, 1e5)) corners.push_back({{p.x, 0, -p.y}, {}, Point2(p)});
  builder.add_face(builder.add_part("", builder.add_material(material)), corners);
  Studio studio(std::move(builder).finish());
  use_scanline(studio, Order::front_to_back);
  studio.settings.up_axis = Axis::plus_y;
  studio.settings.look.shading = Shading::unlit;
  const View view = studio.view_from({7e4, 1.6, 0}, {7e4 + 1, 0, -2});
  const Image picture = studio.picture(view);
  for (int x = 0; x < picture.size.x; ++x) {
    const Ray ray = studio.frustum(view).ray_through({x + 0.5, 100.5});
    const double u = ray.at(-1.6 / ray.direction.y).x;
    EXPECT_EQ(picture.at(x, 100), image.at(u - std::floor(u) < 0.5 ? 0 : 1, 0)) << x;
  }
}

}  // namespace
}  // namespace bspwalk::testing
