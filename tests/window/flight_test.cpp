#include <gmock/gmock.h>

#include "real_window.h"

namespace bspwalk::testing {
namespace {

/// How many pixels right of the panel are of a colour.
int count_pixels(const Image& image, bool (*is_color)(glm::ivec3)) {
  int count = 0;
  for (int y = 40; y < 560; ++y) {
    for (int x = 300; x < 800; ++x) count += is_color(glm::ivec3(image.at(x, y))) ? 1 : 0;
  }
  return count;
}

TEST(FlightWindow, FliesBanksShowsTheAircraftAndStartsAgain) {
  TemporaryFolder folder;
  folder.write("plain.obj", "v -9e3 0 -9e3\nv -9e3 0 9e3\nv 9e3 0 9e3\nv 9e3 0 -9e3\nf 1 2 3 4\n");
  WindowDriver window(folder.path(),
                      {"fly", "plain.obj", "--up=+Y", "--unit=m", "--camera-position=0,900,0",
                       "--camera-focal-point=0,900,-1"},
                      {800, 600});
  window.wait_for_model("plain.obj");
  const auto eye = [&] { return point_after("--camera-position", window.camera_flags()); };
  const auto is_green = [](glm::ivec3 color) { return color.g > std::max(color.r, color.b) + 50; };
  const auto is_reddish = [](glm::ivec3 color) {
    return color.r > std::max(color.g, color.b) + 80;
  };

  EXPECT_TRUE(eventually([&] { return eye().z < -50; }));
  EXPECT_NEAR(eye().y, 900, 0.01);
  EXPECT_GT(count_pixels(window.screen(), is_green), 200) << "the head-up display";
  EXPECT_EQ(count_pixels(window.screen(), is_reddish), 0);

  window.xdotool({"keydown", "d", "sleep", "0.4", "keyup", "d"});
  EXPECT_TRUE(eventually([&] { return eye().x > 1; }));
  window.press({"g"});
  EXPECT_TRUE(eventually([&] { return count_pixels(window.screen(), is_reddish) > 50; }))
      << "the aircraft's livery";

  window.press({"Return"});
  EXPECT_NEAR(eye().x, 0, 0.01);
  window.press({"Tab"});
  EXPECT_THAT(window.camera_flags(), ::testing::Not(::testing::HasSubstr("--camera-view-up")));
  EXPECT_EQ(window.quit(), 0) << window.program().errors();
}

TEST(FlightWindow, PausesWithAClearViewLooksRoundAndSavesTheFlight) {
  TemporaryFolder folder;
  folder.write("land.asc",
               "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 9000\n5 5\n5 50\n");
  WindowDriver window(folder.path(), {"fly", "land.asc"}, {800, 600});
  window.wait_for_model("land.asc");
  const auto eye = [&] { return point_after("--camera-position", window.camera_flags()); };
  const auto sight = [&] {
    return point_after("--camera-focal-point", window.camera_flags()) - eye();
  };
  const auto is_plate = [](glm::ivec3 color) { return color.r + color.g + color.b < 150; };
  const Point first = eye();
  EXPECT_TRUE(eventually([&] { return glm::distance(eye(), first) > 100; }));
  EXPECT_GT(count_pixels(window.screen(), is_plate), 5000) << "the gauges and the map";

  window.press({"k"});
  const Point paused_at = eye();
  const Vector ahead = sight();
  window.xdotool({"mousemove", "500", "300", "mousedown", "3", "sleep", "0.2", "mousemove", "700",
                  "300", "sleep", "0.2", "mouseup", "3"});
  EXPECT_TRUE(eventually([&] { return glm::cross(sight(), ahead).z > 3000; })) << "to the right";
  EXPECT_EQ(eye(), paused_at);
  EXPECT_TRUE(eventually([&] { return count_pixels(window.screen(), is_plate) == 0; }));
  window.press({"ctrl+t"});
  EXPECT_TRUE(eventually([&] { return std::filesystem::exists(folder / "land.asc.views.json"); }));
  EXPECT_THAT(folder.read("land.asc.views.json"), ::testing::HasSubstr("Flight 1"));
  EXPECT_EQ(window.quit(), 0) << window.program().errors();
}

}  // namespace
}  // namespace bspwalk::testing
