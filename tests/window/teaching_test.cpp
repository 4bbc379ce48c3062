#include <gtest/gtest.h>

#include <filesystem>

#include "support/temporary_folder.h"
#include "window_driver.h"

namespace bspwalk::testing {
namespace {

constexpr glm::ivec2 teach_menu{435, 15};
constexpr glm::ivec2 traversal_entry{470, 50};
constexpr glm::ivec2 exercises_entry{470, 146};
constexpr glm::ivec2 painting_mode{60, 75};
constexpr glm::ivec2 sides_mode{240, 75};
/// With the tool and its tree open: a place on both cards, and one on the far card alone.
constexpr glm::ivec2 on_both{577, 187};
constexpr glm::ivec2 on_far{615, 162};

/// The line of the procedure that is lit, counted from 0; -1 if none is.
int lit_line(const Image& screen) {
  constexpr int top = 208;
  for (int line = 0; line < 7; ++line) {
    if (screen.at(17, top + 16 * line).b > 120) return line;
  }
  return -1;
}

TEST(TeachingTools, StepThroughAFrameAndFindAPolygonsNode) {
  const TemporaryFolder folder;
  folder.write("two.mtl", "newmtl red\nKd 1 0 0\nnewmtl green\nKd 0 1 0\n");
  folder.write("two.obj",
               "mtllib two.mtl\nv -1 -1 1\nv 1 -1 1\nv 1 1 1\nv -1 1 1\n"
               "v -3 -3 -1\nv 3 -3 -1\nv 3 3 -1\nv -3 3 -1\n"
               "usemtl red\nf 1 2 3 4\nusemtl green\nf 5 6 7 8\n");
  WindowDriver window(
      folder.path(),
      {"two.obj", "--up=+Y", "--shading=unlit", "--navigation=orbit", "--splitter=first",
       "--camera-position=0,0,10", "--camera-focal-point=0,0,0"},
      {800, 600});
  window.wait_for_model("two.obj");
  const auto turns = [&](glm::ivec2 place, auto is_color) {
    return eventually([&] { return is_color(glm::ivec3(window.screen().at(place.x, place.y))); });
  };
  const auto red = [](glm::ivec3 color) { return color.r > 200 && color.g < 60; };
  const auto green = [](glm::ivec3 color) { return color.g > 200 && color.r < 60; };
  const auto purple = [](glm::ivec3 color) { return color.b > 180 && color.g < 130; };

  window.click(teach_menu);
  window.click(traversal_entry);
  const auto lights = [&](int line) {
    return eventually([&] { return lit_line(window.screen()) == line; });
  };
  ASSERT_TRUE(lights(0));
  // The root's test and its far side; the far card's test, drawing and return; the root's drawing.
  for (const int line : {2, 3, 2, 4, 6, 4}) {
    window.press({"period"});
    ASSERT_TRUE(lights(line)) << line;
  }
  ASSERT_TRUE(turns(on_both, red));
  window.press({"shift+n"});
  ASSERT_TRUE(lights(3));
  window.press({"period", "period"});
  EXPECT_TRUE(turns(on_far, green));
  window.press({"u"});
  ASSERT_TRUE(turns(on_both, red));

  window.click(painting_mode);
  window.press({"comma"});
  EXPECT_TRUE(turns({585, 285}, green));
  window.press({"k"});
  EXPECT_TRUE(turns({585, 285}, red));

  window.click(sides_mode);
  EXPECT_TRUE(turns(on_far, purple));
  window.press({"F12"});
  ASSERT_TRUE(eventually([&] {
    return std::filesystem::exists(folder / "bspwalk-001.png") &&
           !folder.read("bspwalk-001.png").empty();
  }));
  const Image screenshot = decode_image(folder.read("bspwalk-001.png"));
  ASSERT_EQ(screenshot.size, glm::ivec2(800, 600));
  EXPECT_TRUE(purple(glm::ivec3(screenshot.at(on_far.x, on_far.y))));
  window.click(on_far);
  EXPECT_TRUE(turns(on_far, [](glm::ivec3 color) { return color.g > 200 && color.b > 200; }));
  window.press({"Escape"});
  EXPECT_TRUE(turns({400, 300}, red));
  EXPECT_EQ(window.quit(), 0) << window.program().errors();
}

/// Which of two colours comes first from the left under the picture, where the tree is.
bool has_purple_on_the_left(const Image& screen) {
  for (int x = 300; x < 540; ++x) {
    for (int y = 410; y < 590; ++y) {
      const Pixel pixel = screen.at(x, y);
      if (pixel.b > 190 && pixel.r < 190 && pixel.b > pixel.g + 40) return pixel.r > pixel.g;
    }
  }
  return false;
}

TEST(TeachingTools, DraggingTheEyeAcrossThePlaneSwapsTheChildren) {
  const TemporaryFolder folder;
  WindowDriver window(folder.path(), {"scene:screens", "--splitter=first", "--node=0"}, {800, 600});
  window.wait_for_model("screens");
  ASSERT_TRUE(eventually([&] { return has_purple_on_the_left(window.screen()); }));
  const std::string before = window.camera_flags();
  window.drag({700, 580}, {620, 420});
  EXPECT_TRUE(eventually([&] { return !has_purple_on_the_left(window.screen()); }));
  EXPECT_NE(window.camera_flags(), before);
  EXPECT_TRUE(window.falls_asleep());
  EXPECT_EQ(window.quit(), 0) << window.program().errors();
}

TEST(TeachingTools, AWrongAnswerIsStripedAndARightOneIsNot) {
  constexpr glm::ivec2 in_front{70, 225};
  constexpr glm::ivec2 behind{170, 225};
  const TemporaryFolder folder;
  WindowDriver window(folder.path(), {"scene:cycle"}, {800, 600});
  window.wait_for_model("cycle");
  const auto stripes_become = [&](bool shown) {
    return eventually([&] {
      const Image screen = window.screen();
      int dark = 0;
      for (int y = 80; y < 250; ++y) {
        for (int x = 590; x < 780; ++x) dark += screen.at(x, y) == Pixel(20, 20, 20, 255);
      }
      return (dark > 100) == shown;
    });
  };
  window.click(teach_menu);
  window.click(exercises_entry);
  window.click(in_front);
  EXPECT_TRUE(stripes_become(true));
  window.click(behind);
  EXPECT_TRUE(stripes_become(false));
  EXPECT_EQ(window.quit(), 0) << window.program().errors();
}

}  // namespace
}  // namespace bspwalk::testing
