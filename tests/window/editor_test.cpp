#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "bsp2d/sketch_file.h"
#include "editor_question.h"
#include "support/program.h"
#include "support/temporary_folder.h"
#include "window_driver.h"

namespace bspwalk::testing {
namespace {

constexpr glm::ivec2 window_size{1280, 720};
constexpr glm::ivec2 middle_of_3d_view{1063, 180};

glm::ivec2 pixel_of(Point2 place) {
  return Point2(290, 81) + 543.0 * Point2(place.x, Sketch::side - place.y) / Sketch::side;
}

TEST(PlanEditorWindow, DrawsASegmentWithTheMouseAndAsksBeforeLosingIt) {
  const TemporaryFolder folder;
  const std::string path = folder / "room.bspplan";
  const Segment first{'a', {3, 9}, {9, 9}};
  write_sketch(path, {{first}, {{6, 1}, 0}});
  WindowDriver window(folder.path(), {"room.bspplan", "--shading=unlit"}, window_size);
  window.wait_for_model("room.bspplan");
  const auto eye_sees = [&](glm::ivec3 color) {
    return eventually([&] {
      const Pixel pixel = window.screen().at(middle_of_3d_view.x, middle_of_3d_view.y);
      return glm::distance(glm::vec3(pixel), glm::vec3(color)) < 4;
    });
  };
  constexpr glm::ivec3 orange{230, 159, 0};
  constexpr glm::ivec3 sky_blue{86, 180, 233};
  ASSERT_TRUE(eye_sees(orange));

  window.drag(pixel_of({4.1, 4.9}), pixel_of({7.9, 6.1}));
  EXPECT_TRUE(eye_sees(sky_blue));
  window.press({"ctrl+z"});
  EXPECT_TRUE(eye_sees(orange));
  window.press({"ctrl+y"});
  EXPECT_TRUE(eye_sees(sky_blue));

  // Quitting asks, and Enter answers that the plan is to be saved.
  window.press({"ctrl+q"});
  ASSERT_TRUE(question_becomes(window, true));
  window.press({"Return"});
  ASSERT_TRUE(eventually([&] { return window.program().exit_status().has_value(); }));
  EXPECT_EQ(window.program().exit_status(), 0) << window.program().errors();
  EXPECT_THAT(read_sketch(path).segments,
              ::testing::ElementsAre(first, Segment{'b', {4, 5}, {8, 6}}));
  EXPECT_THAT(run_program({"stats", path, "--json"}).out,
              ::testing::ContainsRegex("\"input_polygons\": ?2,"));
}

}  // namespace
}  // namespace bspwalk::testing
