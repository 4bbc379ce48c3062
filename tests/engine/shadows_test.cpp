#include <gtest/gtest.h>

#include <glm/gtc/matrix_transform.hpp>

#include "catalogue.h"
#include "core/flight.h"
#include "support/sun_judge.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

Ring level_square(double half, double y = 0) {
  return {{-half, y, -half}, {-half, y, half}, {half, y, half}, {half, y, -half}};
}

/// Seen from above, with the sun 45 degrees high toward +X.
class FromAbove : public Studio {
 public:
  FromAbove(Scene scene, double half_side) : Studio(std::move(scene)) {
    settings = {.draw = {.cull = Cull::off},
                .look = {.shading = Shading::flat, .ambient_occlusion = false},
                .up_axis = Axis::plus_y,
                .metres_per_unit = 1,
                .sun = {Vector(1, 1, 0)}};
    resolution = {200, 200};
    view = view_from({0, half_side, 0});
    view.view_angle = 90;
    view.orthographic = true;
  }

  /// In the still, and in the moving frame too unless that is excused.
  void expect_shade(Point2 place, bool is_shaded, bool only_at_rest = false) {
    const glm::ivec2 pixel =
        frustum(view).view_to_pixel(frustum(view).to_view(scene().to_local({place.x, 0, place.y})));
    settings.look.shadows = false;
    const int in_the_sun = picture(view).at(pixel.x, pixel.y).g;
    settings.look.shadows = true;
    for (const Image& lit : {still(view), only_at_rest ? still(view) : picture(view)}) {
      const int darkening = in_the_sun - lit.at(pixel.x, pixel.y).g;
      EXPECT_TRUE(is_shaded ? darkening > 20 : std::abs(darkening) <= 1)
          << place.x << "," << place.y << " is darkened by " << darkening;
    }
  }

  View view;
};

Scene roofed_floor(const Material& roof, Image texture = {}) {
  SceneBuilder builder;
  add_ring(builder, level_square(10), {"floor", {0.5, 0.5, 0.5, 1}});
  if (!texture.pixels.empty()) builder.add_texture({.image = std::move(texture)});
  std::vector<FaceCorner> face = face_through(level_square(1, 3));
  for (FaceCorner& corner : face) corner.uv = glm::vec2(corner.position.x + 1, 1) / 2.0F;
  builder.add_face(builder.add_part("roof", builder.add_material(roof)), face);
  return std::move(builder).finish();
}

TEST(Shadows, OfMessyScenesAreEmbrees) {
  for (std::uint64_t seed = 1; seed <= 6; ++seed) {
    Random random(seed);
    Studio studio(scene_of(messy_faces(seed, 120), random_placement(random)));
    const SunJudge judge(studio.scene());
    studio.settings.draw.cull = Cull::off;
    studio.settings.renderer = seed % 3 == 0 ? RendererKind::scanline : RendererKind::gl;
    for (const bool inside : {true, false}) {
      studio.settings.sun.direction = random_direction(random);
      View view = random_view(random, studio.scene(), inside);
      view.orthographic = !inside && seed % 2 == 0;
      EXPECT_LE(wrong_shadow_pixels(studio, judge, view), 2) << seed;
      EXPECT_LE(wrong_drawn_shadow_pixels(studio, judge, view), 2) << seed;
    }
  }
}

TEST(Shadows, TheJudgeNoticesASunThatIsADegreeOut) {
  Studio studio(generate_scene("yard"));
  studio.settings = {.look = {.shading = Shading::sunlit}, .sun = {Vector(-1, 0.5, 0)}};
  const View view = studio.view_from({0, 8, 1});
  studio.resolution = {400, 300};
  const Image picture = studio.still(view);
  const std::array to_sun{glm::normalize(Vector(-1, 0.52, 0))};
  EXPECT_GT(SunJudge(studio.scene())
                .wrong_pixels(studio.frustum(view), to_sun,
                              [&](glm::ivec2 pixel, std::optional<int> suns) {
                                return (picture.at(pixel.x, pixel.y).g > 0) == (suns == 1);
                              }),
            120);
}

TEST(Shadows, APegOnAWideSiteHasOne) {
  for (const double east : {0.0, 9'000.0}) {
    std::vector<Ring> faces = sides_of({{east - 0.005, 0, -0.005}, {east + 0.005, 0.05, 0.005}});
    faces.push_back(level_square(10'000));
    FromAbove site(scene_of_one_material(faces), 0.1);
    site.view.position.x += east;
    site.view.focal_point.x += east;
    site.expect_shade({east - 0.007, 0}, true, /*only_at_rest=*/true);
    site.expect_shade({east - 0.05, 0}, true);
    site.expect_shade({east - 0.06, 0}, false);
    site.expect_shade({east - 0.03, 0.01}, false);
  }
}

TEST(Shadows, GlassCastsNoneNorDoesWhatIsHiddenOrCutAway) {
  FromAbove(roofed_floor({.color = {1, 1, 1, 0.9}, .alpha = Alpha::blend}), 5)
      .expect_shade({-3, 0}, false);
  FromAbove yard(roofed_floor({"roof"}), 5);
  yard.expect_shade({-3, 0}, true);
  for (const CutawaySettings& cutaway :
       {CutawaySettings{.section = Section{{0, 2, 0}, {0, 1, 0}}},
        CutawaySettings{.hidden = {"roof"}}, CutawaySettings{.translucent = {"roof"}}}) {
    yard.settings.cutaway = cutaway;
    yard.expect_shade({-3, 0}, false);
  }
  yard.settings.cutaway = {};
  yard.settings.sun.direction = Vector(0, 1, 1);
  yard.expect_shade({-3, 0}, false);
  yard.expect_shade({0, -3}, true);
}

TEST(Shadows, AMaskCastsItsShape) {
  Image leaf({8, 8}, Pixel(0, 200, 0, 255));
  for (std::size_t i = 0; i < leaf.pixels.size(); ++i) leaf.pixels[i].a = i % 8 < 4 ? 255 : 0;
  FromAbove yard(roofed_floor({.texture = 0, .alpha = Alpha::mask}, leaf), 5);
  yard.expect_shade({-3.5, 0}, true);
  yard.expect_shade({-2.5, 0}, false);
}

TEST(Shadows, AnAircraftCastsOneThoughItIsNotSeen) {
  FromAbove field(scene_of_one_material({level_square(500)}), 50);
  Mover aircraft{.body = build_aircraft(), .position = {0, 20, 0}};
  for (const bool is_seen : {true, false}) {
    aircraft.is_seen = is_seen;
    aircraft.position.z += 12;
    field.painter().set_movers({&aircraft, 1});
    field.expect_shade({-20, aircraft.position.z}, true);
    field.expect_shade({-20, aircraft.position.z - 12}, false);
  }
}

TEST(Shadows, TheFacetsOfASmoothBallDoNotShadeEachOther) {
  Studio studio(scene_of_one_material(sphere_faces(500)));
  studio.settings = {.look = {.ambient_occlusion = false}, .sun = {Vector(1, 0.3, 0.2)}};
  const View view = studio.view_from({0, 0, 2.5});
  const Image shadowed = studio.still(view);
  studio.settings.look.shadows = false;
  EXPECT_LE(count_different(shadowed, studio.still(view), 4), 5);
}

TEST(Shadows, RollingGroundThatFacesTheSunHasNoSpeckle) {
  const auto at = [](int x, int z) {
    return Point(x, 1.5 * std::sin(x / 3.0) * std::sin(z / 3.0), z);
  };
  std::vector<Ring> faces;
  for (int x = -10; x < 10; ++x) {
    for (int z = -10; z < 10; ++z) {
      faces.push_back({at(x, z), at(x, z + 1), at(x + 1, z + 1)});
      faces.push_back({at(x, z), at(x + 1, z + 1), at(x + 1, z)});
    }
  }
  FromAbove hills(scene_of_one_material(faces), 9);
  hills.settings.look.shading = Shading::smooth;
  hills.settings.sun.direction = Vector(1, 0.6, 0);  // The steepest slope is 0.5.
  const Image shadowed = hills.still(hills.view);
  hills.settings.look.shadows = false;
  EXPECT_EQ(count_different(shadowed, hills.still(hills.view), 1), 0);
}

TEST(Shadows, NoSunGetsIntoAClosedRoom) {
  for (std::uint64_t seed = 1; seed <= 30; ++seed) {
    Random random(seed);
    Studio studio(
        scene_of(sides_of({Point(-1), Point(1)}), random_placement(random), {.relative = 1e-6}));
    studio.settings = {.draw = {.cull = Cull::off},
                       .look = {.shading = Shading::sunlit},
                       .sun = {random_direction(random)}};
    studio.resolution = {640, 480};
    const Image room = studio.still({Point(0), random_direction(random), 120});
    EXPECT_EQ(std::ranges::count_if(room.pixels, [](Pixel pixel) { return pixel.g > 0; }), 0)
        << seed;
  }
}

TEST(Shadows, TheRealSunCastsNoLightFromUnderTheHorizon) {
  Studio studio(scene_of(sides_of({Point(-1), Point(1)})));
  studio.settings = {.look = {.shading = Shading::sunlit},
                     .sun = {.time = light::parse_time("2027-12-21T20:00Z")}};
  const Image night = studio.still(studio.view_from({-3, -3, -3}));
  EXPECT_TRUE(std::ranges::all_of(night.pixels, [](Pixel pixel) { return pixel.g == 0; }));
}

TEST(Shadows, AMovingFrameIsMuchLikeTheStill) {
  Studio studio(generate_scene("house"));
  studio.settings.look = {.shading = Shading::sunlit, .antialias = false};
  studio.resolution = {320, 200};
  Random random(2);
  for (int i = 0; i < 4; ++i) {
    const View view = random_view(random, studio.scene(), i % 2 == 0);
    for (int map = 0; map < 3; ++map) studio.picture(view);
    const Image moving = studio.picture(view);
    EXPECT_LT(count_different(moving, studio.still(view), 200), moving.pixels.size() / 50) << i;
  }
}

TEST(SunHours, AreEmbrees) {
  for (const char* recipe : {"yard", "solids"}) {
    Studio studio(generate_scene(recipe));
    studio.settings.sun = {.time = light::parse_time("2027-08-01T09:00-05:00"),
                           .location = Site::Location{40, -74}};
    studio.resolution = {90, 70};
    const View view = studio.view_from(studio.scene().bounds.diagonal() * Vector(0.2, 0.5, 0.5));
    EXPECT_LE(wrong_hours_pixels(studio, SunJudge(studio.scene()), view), 2) << recipe;
    EXPECT_GT(std::ranges::max(studio.painter().sun_hours()), 13);
  }
}

TEST(SunHours, FillAPolarDayAndNoneOfAPolarNight) {
  FromAbove field(scene_of_one_material({level_square(10)}), 5);
  field.settings.look.shading = Shading::sun_hours;
  for (const auto& [latitude, hours] : {std::pair(80.0, 24.0F), std::pair(-80.0, 0.0F)}) {
    field.settings.sun = {.time = light::parse_time("2027-06-21T12:00Z"),
                          .location = Site::Location{latitude, 0}};
    field.still(field.view);
    EXPECT_FLOAT_EQ(field.painter().sun_hours()[0], hours);
  }
}

}  // namespace
}  // namespace bspwalk::testing
