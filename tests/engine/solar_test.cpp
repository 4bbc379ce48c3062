#include <fmt/core.h>
#include <gmock/gmock.h>

#include <sstream>

#include "base/error.h"
#include "core/sun_settings.h"
#include "support/program.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

using light::parse_time;

double degrees_between(Vector a, Vector b) {
  return glm::degrees(std::atan2(glm::length(glm::cross(a, b)), glm::dot(a, b)));
}

TEST(Solar, TheSunIsWherePyEphemHasIt) {
  Random random(1);
  const auto whole = [&](int low, int high) {
    return static_cast<int>(std::floor(random.between(low, high + 1)));
  };
  std::vector<std::string> command{"/usr/bin/python3", BSPWALK_TESTS "/engine/pyephem_sun.py"};
  std::vector<Vector> ours;
  for (int i = 0; i < 1000; ++i) {
    const Site::Location place{random.between(-90, 90), random.between(-180, 180)};
    const std::string time =
        fmt::format("{}-{:02}-{:02}T{:02}:{:02}:{:02}{:+03}:30",
                    whole(light::CivilTime::first_year, light::CivilTime::last_year), whole(1, 12),
                    whole(1, 28), whole(0, 23), whole(0, 59), whole(0, 59), whole(-11, 12));
    command.push_back(fmt::format("{:f},{:f},{}", place.latitude, place.longitude, time));
    ours.push_back(light::sun_in_the_sky(place, parse_time(time)));
  }
  const Outcome judged = run_command(command);
  ASSERT_EQ(judged.status, 0) << judged.err;
  std::istringstream lines(judged.out);
  double worst = 0;
  for (const Vector sun : ours) {
    Point2 angles;
    ASSERT_TRUE(lines >> angles.x >> angles.y);
    const Point2 sine = glm::sin(glm::radians(angles));
    const Point2 cosine = glm::cos(glm::radians(angles));
    worst = std::max(worst, degrees_between(sun, {cosine.y * sine.x, cosine.y * cosine.x, sine.y}));
  }
  fmt::print("{:.3f} degrees at worst\n", worst);
  EXPECT_LT(worst, 0.05);
}

TEST(Solar, ATimeIsReadAndWrittenBack) {
  EXPECT_EQ(parse_time("1970-01-02T06:30Z"), light::CivilTime({1, 6.5, 0}));
  EXPECT_EQ(parse_time("1969-12-31T00:00:00-03:30"), light::CivilTime({-1, 0, -210}));
  for (const char* text : {"2028-02-29T23:59:59+14:00", "1500-01-01T00:00Z"}) {
    EXPECT_EQ(parse_time(light::format_time(parse_time(text))), parse_time(text));
  }
}

TEST(Solar, ATimeThatIsNotOneIsRefused) {
  for (const char* text : {"", "noon", "2027-06-21", "2027-06-21T16:00", "2027-02-29T12:00Z",
                           "2027-13-01T12:00Z", "2027-06-21T25:00Z", "2027-06-21T12:60Z",
                           "2027-06-21T12:00Zx", "2027-06-21T12:00+", "0001-01-01T12:00Z"}) {
    EXPECT_THROW(parse_time(text), Error) << text;
  }
}

TEST(SunSettings, NorthTurnsTheSunWhicheverAxisIsUp) {
  Scene scene = scene_of({square_at(0)});
  SunSettings noon{.time = parse_time("2027-03-20T12:07:30Z"), .location = Site::Location{45, 0}};
  const auto to_sun = [&](Axis up) { return resolve(noon, scene, {up, 1}).direction; };
  EXPECT_LT(degrees_between(to_sun(Axis::plus_y), {0, 1, 1}), 0.3);
  EXPECT_LT(degrees_between(to_sun(Axis::plus_z), {0, -1, 1}), 0.3);
  scene.building.site.north = Vector(1, 0, 0);
  EXPECT_LT(degrees_between(to_sun(Axis::plus_z), {-1, 0, 1}), 0.3);
  noon.north = Vector(-5, 0, 2);
  EXPECT_LT(degrees_between(to_sun(Axis::plus_z), {1, 0, 1}), 0.3);
}

TEST(SunSettings, NoNightComesBetweenTwoAfternoons) {
  const Scene scene = scene_of({square_at(0)});
  const SunSettings june{.time = parse_time("2027-06-21T16:00+01:00")};
  const SunSettings december{.time = parse_time("2027-12-21T13:00Z")};
  const SunSettings placed{.direction = Vector(1, 0.1, 0)};
  for (const auto& to : {december, placed}) {
    Vector before = resolve(june, scene, scene.world).direction;
    for (int i = 1; i <= 100; ++i) {
      const Vector now =
          resolve(sun_between(june, to, i / 100.0, scene, scene.world), scene, scene.world)
              .direction;
      EXPECT_GT(glm::dot(now, scene.world.up()), 0);
      EXPECT_LT(degrees_between(before, now), 3);
      before = now;
    }
    EXPECT_EQ(before, resolve(to, scene, scene.world).direction);
  }
}

}  // namespace
}  // namespace bspwalk::testing
