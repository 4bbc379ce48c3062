#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "base/random.h"
#include "real_window.h"
#include "support/splitter_checks.h"

namespace bspwalk::testing {
namespace {

using ::testing::HasSubstr;

// Places in the side panel.
constexpr glm::ivec2 order_list{200, 90};
constexpr glm::ivec2 reversed_in_list{180, 164};
constexpr glm::ivec2 culling_on{195, 119};
constexpr glm::ivec2 split_edges_switch{140, 148};
constexpr glm::ivec2 splitter_list{190, 274};
constexpr glm::ivec2 first_splitter_in_list{190, 283};
constexpr int list_row_height = 21;
constexpr glm::ivec2 compare_button{140, 303};
constexpr glm::ivec2 panel_background{16, 300};

constexpr glm::ivec2 painting_menu{305, 15};
constexpr glm::ivec2 free_in_menu_bar{670, 15};

TEST_F(RealWindow, EveryTapOfAKeyMovesTheCameraItsWay) {
  const std::pair<const char*, Vector> keys[] = {
      {"w", {0, 0, -1}},  {"s", {0, 0, 1}},    {"a", {-1, 0, 0}},    {"d", {1, 0, 0}},
      {"Up", {0, 0, -1}}, {"Down", {0, 0, 1}}, {"Left", {-1, 0, 0}}, {"Right", {1, 0, 0}},
      {"e", {0, 1, 0}},   {"q", {0, -1, 0}}};
  for (const auto& [key, direction] : keys) {
    window->xdotool({"key", "--delay", "0", "Return", key});
    EXPECT_GT(glm::dot(glm::normalize(eye() - Point(0, 0, 10)), direction), 0.999) << key;
  }
}

TEST_F(RealWindow, AHeldKeyMovesThePictureAndEnterBringsItBack) {
  const std::string start = window->camera_flags();
  EXPECT_TRUE(middle_turns(is_red));
  window->xdotool({"keydown", "e"});
  EXPECT_TRUE(middle_turns([](Pixel pixel) { return !is_red(pixel) && !is_blue(pixel); }));
  window->xdotool({"keyup", "e"});
  window->press({"Return"});
  EXPECT_TRUE(middle_turns(is_red));
  EXPECT_EQ(window->camera_flags(), start);
}

TEST_F(RealWindow, ADragOrbitsAndAfterTabLooksAround) {
  window->drag(middle, middle + glm::ivec2(300, 0));
  EXPECT_LT(glm::distance(eye(), Point(-10, 0, 0)), 1e-3);

  window->press({"Return", "Tab"});
  window->drag({500, 400}, {600, 400});
  EXPECT_LT(glm::distance(eye(), Point(0, 0, 10)), 1e-3);
  EXPECT_GT(focal_point().x, 1);
}

TEST_F(RealWindow, TheMenuBarChoosesTheNavigation) {
  window->click(free_in_menu_bar);
  window->drag({500, 400}, {600, 400});
  EXPECT_LT(glm::distance(eye(), Point(0, 0, 10)), 1e-3);
  EXPECT_GT(focal_point().x, 1);
}

TEST_F(RealWindow, TheWheelZoomsAndADoubleClickPicksTheCentre) {
  window->point_at(middle + glm::ivec2(40, 0));
  window->xdotool({"click", "--repeat", "2", "--delay", "1", "1"});
  EXPECT_LT(glm::distance(focal_point(), Point(0.7, 0, 1)), 0.05);
  window->xdotool({"click", "4"});
  EXPECT_LT(eye().z, 9.5);
}

TEST_F(RealWindow, KeysWorkTheThreeToggles) {
  EXPECT_TRUE(middle_turns(is_red));
  window->press({"o", "o"});
  EXPECT_TRUE(middle_turns(is_blue)) << "reversed order shows the far card";
  window->press({"o", "o", "o", "o"});
  EXPECT_TRUE(middle_turns(is_red));

  window->press({"b"});
  EXPECT_TRUE(middle_turns(is_blue)) << "culling removes the card that shows its back";
  window->press({"b"});
  EXPECT_TRUE(middle_turns(is_red));

  EXPECT_TRUE(split_edges_become(false));
  window->press({"x"});
  EXPECT_TRUE(split_edges_become(true));
  window->press({"x"});
  EXPECT_TRUE(split_edges_become(false));
}

TEST_F(RealWindow, ThePanelWorksTheThreeToggles) {
  window->click(culling_on);
  EXPECT_TRUE(middle_turns(is_blue));
  window->press({"b"});  // Keys and the panel share one setting.
  EXPECT_TRUE(middle_turns(is_red));
  window->click(split_edges_switch);
  EXPECT_TRUE(split_edges_become(true));
  window->click(order_list);
  window->click(reversed_in_list);
  EXPECT_TRUE(middle_turns(is_blue));
}

TEST_F(RealWindow, ThePanelRebuildsInPlaceAndComparesSplitters) {
  restart_with_open("Tree");
  const auto is_not_red = [](Pixel pixel) { return !is_red(pixel); };
  window->press({"x"});
  ASSERT_TRUE(split_edges_become(true));
  EXPECT_TRUE(middle_turns(is_red));
  const std::string view = window->camera_flags();

  const std::vector<std::string> names = splitter_names();
  const auto row = std::ranges::find(names, "incremental") - names.begin();
  window->click(splitter_list);
  window->click(first_splitter_in_list + glm::ivec2(0, row * list_row_height));
  EXPECT_TRUE(middle_turns(is_not_red)) << "a diagonal now crosses the red card";
  EXPECT_EQ(window->camera_flags(), view);

  window->press({"x"});
  EXPECT_TRUE(middle_turns(is_red));
  window->click(compare_button);
  EXPECT_TRUE(middle_turns(is_not_red)) << "the table covers it";
  window->press({"Escape"});
  EXPECT_TRUE(middle_turns(is_red));
}

TEST_F(RealWindow, ADragBelongsToWhatItBeganOn) {
  const std::string start = window->camera_flags();
  window->drag(panel_background, {600, 200});
  window->point_at(panel_background);
  window->xdotool({"click", "4"});
  EXPECT_EQ(window->camera_flags(), start);
  window->drag({600, 200}, panel_background);
  EXPECT_NE(window->camera_flags(), start);
}

TEST_F(RealWindow, ShowsWhatRenderWritesForTheCopiedFlagsAtAnySize) {
  window->press({"p"});
  window->resize({500, 340});
  const Image expected = rendered("500,340");
  EXPECT_TRUE(eventually([&] { return window->screen() == expected; }));
}

TEST_F(RealWindow, AScreenshotHasNoPanelAndOverwritesNothing) {
  folder.write("bspwalk-001.png", "mine");
  window->press({"F12"});
  const Image expected = rendered("800,600");
  EXPECT_TRUE(picture("bspwalk-002.png") == expected);
  EXPECT_EQ(folder.read("bspwalk-001.png"), "mine");
}

TEST_F(RealWindow, HelpComesAndGoes) {
  window->press({"h"});
  EXPECT_TRUE(middle_turns([](Pixel pixel) { return !is_red(pixel); }));
  window->press({"Escape"});
  EXPECT_TRUE(middle_turns(is_red));
}

TEST_F(RealWindow, EscapeClosesAMenuAndNothingElse) {
  const auto menu_is_open = [&] { return window->screen().at(330, 34).b < 60; };
  window->press({"h"});
  ASSERT_TRUE(eventually([&] { return !menu_is_open(); }));
  window->click(painting_menu);
  ASSERT_TRUE(eventually(menu_is_open));
  window->press({"Escape"});
  EXPECT_TRUE(eventually([&] { return !menu_is_open(); }));
  EXPECT_FALSE(is_red(window->screen().at(middle.x, middle.y))) << "the help still covers it";
}

TEST_F(RealWindow, ABadFileLeavesTheSceneAndAGoodOneReplacesIt) {
  const std::string start = window->camera_flags();
  folder.write("bad %s##.glb", "not a model");
  open_with_picker({"bad %s##.glb"});
  EXPECT_TRUE(eventually(
      [&] { return window->program().errors().find("bad %s##.glb") != std::string::npos; }));
  EXPECT_EQ(window->camera_flags(), start) << "typing must not move the camera";
  EXPECT_TRUE(middle_turns(is_red));

  folder.write("more/other.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
  open_with_picker({"more", "other.obj"});
  window->wait_for_model("other.obj");
  EXPECT_NE(window->camera_flags(), start);
}

TEST_F(RealWindow, ACancelledLoadLeavesTheScene) {
  const std::string start = window->camera_flags();
  std::string slow = "0\nSECTION\n2\nENTITIES\n";
  Random random(1);
  for (int face = 0; face < 20'000; ++face) {  // They cross, so the tree takes very long.
    slow += "0\n3DFACE\n";
    for (const int code : {10, 20, 30, 11, 21, 31, 12, 22, 32}) {
      slow += std::to_string(code) + '\n' + std::to_string(random.next() % 1000) + '\n';
    }
  }
  folder.write("slow.dxf", slow + "0\nENDSEC\n0\nEOF\n");
  open_with_picker({"slow.dxf"});
  window->press({"Escape"});
  EXPECT_EQ(window->camera_flags(), start);
  EXPECT_TRUE(middle_turns(is_red));
  EXPECT_TRUE(window->falls_asleep());
  window->wait_for_model("cards.obj");
  EXPECT_THAT(window->program().errors(), ::testing::Not(HasSubstr("slow.dxf")));
}

TEST_F(RealWindow, SleepsWhenNothingChanges) {
  window->press({"w", "x"});
  EXPECT_TRUE(split_edges_become(true));
  EXPECT_TRUE(window->falls_asleep());
}

TEST(WalkingInTheWindow, StopsAtTheDoorPassesItWithFAndTakesThePlanUpstairs) {
  const TemporaryFolder folder;
  WindowDriver window(
      folder.path(),
      {"--navigation=walk", "--camera-position=2.15,2.5,-6", "--camera-focal-point=2.15,2.5,0"},
      small_window);
  window.wait_for_model("ouse");
  const auto eye = [&] { return point_after("--camera-position", window.camera_flags()); };
  EXPECT_NEAR(eye().y, 1.6, 0.2);
  window.xdotool({"keydown", "w"});
  EXPECT_TRUE(eventually([&] { return eye().z > -5.45; }));
  std::this_thread::sleep_for(std::chrono::seconds(1));
  EXPECT_NEAR(eye().z, -5.25, 0.2);
  window.xdotool({"keydown", "f"});
  EXPECT_TRUE(eventually([&] { return eye().z > -4.8; }));
  window.xdotool({"keyup", "w", "keyup", "f"});

  constexpr glm::ivec2 second_storey{740, 536};
  constexpr glm::ivec2 place_on_plan{660, 450};
  EXPECT_TRUE(eventually([&] {
    window.click(second_storey);
    window.click(place_on_plan);
    std::this_thread::sleep_for(std::chrono::seconds(1));
    return eye().y > 4;
  }));
  EXPECT_EQ(window.quit(), 0);
}

TEST(WindowStart, AModelThatCannotBeReadEndsTheProgram) {
  const TemporaryFolder folder;
  WindowDriver window(folder.path(), {"missing.obj"}, small_window);
  EXPECT_TRUE(eventually([&] { return window.program().exit_status().has_value(); }));
  EXPECT_EQ(window.program().exit_status(), 1);
  EXPECT_THAT(window.program().errors(), HasSubstr("missing.obj"));
}

TEST(WindowStart, WithAnOldOpenGlItSaysWhatToDo) {
  const TemporaryFolder folder;
  for (const std::vector<std::string>& arguments :
       {std::vector<std::string>{}, {"render", "scene:cycle", "--output", folder / "out.png"}}) {
    std::vector<std::string> command{"xvfb-run", "--auto-servernum", "env",
                                     "MESA_GL_VERSION_OVERRIDE=2.1", program_path()};
    command.insert(command.end(), arguments.begin(), arguments.end());
    const Outcome outcome = run_command(command);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.out + outcome.err, HasSubstr("OpenGL 3.3"));
    EXPECT_THAT(outcome.out + outcome.err, HasSubstr("driver"));
  }
}

TEST(WindowStart, WithNoDisplayItSaysWhatToDo) {
  const Outcome outcome = run_program({});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("bspwalk render"));
}

}  // namespace
}  // namespace bspwalk::testing
