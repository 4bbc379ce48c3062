#include <gmock/gmock.h>

#include "real_window.h"
#include "support/stored_files.h"

namespace bspwalk::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

constexpr const char* views_file = "cards.obj.views.json";

// Places in the cards, and in the panel with only the section in question open.
constexpr glm::ivec2 hide_button{590, 111};
constexpr glm::ivec2 card_background{524, 80};
constexpr glm::ivec2 section_switch{140, 181};
constexpr glm::ivec2 first_hidden_name{100, 358};
constexpr glm::ivec2 search_field{140, 210};
constexpr glm::ivec2 first_object{140, 236};
constexpr glm::ivec2 isolate_button{178, 462};
constexpr glm::ivec2 second_view{100, 210};
constexpr glm::ivec2 first_views_menu{254, 181};
constexpr glm::ivec2 move_down_in_menu{300, 298};
constexpr glm::ivec2 delete_in_menu{300, 319};

bool is_dark(Pixel pixel) {
  return pixel.r < 60 && pixel.g < 60 && pixel.b < 60;
}

class Presenting : public RealWindow {
 protected:
  bool card_is_shown() {
    return is_dark(window->screen().at(card_background.x, card_background.y));
  }
  bool eye_arrives_at(Point place) {
    return eventually([&] { return glm::distance(eye(), place) < 1e-6; });
  }
  void restart(const std::vector<std::string>& words) {
    EXPECT_EQ(window->quit(), 0);
    window->start(words);
    window->wait_for_model("cards.obj");
  }
  /// Waits until the window has dealt with all earlier events.
  std::string saved(const char* name) {
    window->camera_flags();
    return folder.read(name);
  }
};

TEST_F(Presenting, AClickedObjectIsHiddenAndBroughtBack) {
  restart_with_open("See inside");
  window->click(middle);
  ASSERT_TRUE(eventually([&] { return card_is_shown(); }));
  window->click(hide_button);
  EXPECT_TRUE(middle_turns(is_blue));
  window->click(first_hidden_name);
  EXPECT_TRUE(middle_turns(is_red));
}

TEST_F(Presenting, ADragOrADoubleClickIsNoClick) {
  window->drag(middle, middle + glm::ivec2(10, 0));
  window->xdotool({"click", "--repeat", "2", "--delay", "1", "1"});
  EXPECT_TRUE(window->falls_asleep());
  EXPECT_FALSE(card_is_shown());
}

TEST_F(Presenting, TheSectionIsSwitchedOnAndSavedWithAView) {
  restart_with_open("See inside");
  window->click(section_switch);
  EXPECT_TRUE(eventually([&] { return !is_red(window->screen().at(middle.x, middle.y - 30)); }));
  EXPECT_TRUE(is_red(window->screen().at(middle.x, middle.y + 30)));
  window->press({"v"});
  EXPECT_THAT(saved(views_file), AllOf(HasSubstr("View 1"), HasSubstr(R"("axis": "+Y")")));
}

TEST_F(Presenting, TheSectionsHandleMovesTheCutAndNotTheCamera) {
  restart_with_open("See inside");
  window->click(section_switch);
  const glm::ivec2 above = middle - glm::ivec2(30, 30);
  ASSERT_TRUE(eventually([&] { return !is_red(window->screen().at(above.x, above.y)); }));
  const std::string view = window->camera_flags();
  window->drag(middle, middle - glm::ivec2(0, 90));
  EXPECT_TRUE(eventually([&] { return is_red(window->screen().at(above.x, above.y)); }));
  EXPECT_EQ(window->camera_flags(), view);
}

TEST_F(Presenting, AnObjectIsFoundByNameAndIsolated) {
  restart_with_open("Objects");
  window->click(search_field);
  window->type("BLU");
  window->click(first_object);
  window->click(isolate_button);
  EXPECT_TRUE(middle_turns(is_blue));
  window->click(isolate_button);
  EXPECT_TRUE(middle_turns(is_red));
}

TEST_F(Presenting, ASleepingWindowFollowsItsFile) {
  ASSERT_TRUE(window->falls_asleep());
  std::string edited(cards);
  folder.write("cards.obj", edited.replace(edited.find("red"), 3, "blue"));
  EXPECT_TRUE(middle_turns(is_blue));
  EXPECT_EQ(eye(), Point(0, 0, 10));
}

TEST_F(Presenting, AMeasurementSnapsToCorners) {
  // The red card's top corners are at y = 242, and x = 342 and 458.
  window->press({"r"});
  window->click({347, 248});
  window->click({453, 248});
  window->point_at(middle);
  EXPECT_TRUE(eventually([&] {
    const Image screen = window->screen();
    const Pixel on_edge = screen.at(middle.x, 242);
    return on_edge.r > 200 && on_edge.g > 120 && is_red(screen.at(middle.x, 248));
  }));
}

TEST_F(Presenting, ViewsAreVisitedRenamedAndToured) {
  folder.write(views_file, views_version_1);
  restart_with_open("Views and tours");
  window->click(second_view);
  EXPECT_TRUE(eye_arrives_at({3, 2, 8}));

  window->click(first_views_menu);
  window->point_at(middle);
  window->type("Porch %s##");
  window->press({"Return"});
  EXPECT_TRUE(
      eventually([&] { return folder.read(views_file).find("Porch") != std::string::npos; }));
  EXPECT_THAT(folder.read(views_file),
              AllOf(HasSubstr("\"Porch %s##\""), Not(HasSubstr("Front")),
                    HasSubstr("an unknown key"), HasSubstr("another"), HasSubstr("a third")));

  restart({"cards.obj", "--view=Porch %s##"});
  EXPECT_EQ(eye(), Point(0, 0, 10));
  window->press({"t"});
  EXPECT_TRUE(eye_arrives_at({3, 2, 8}));
  EXPECT_TRUE(window->falls_asleep());
}

TEST_F(Presenting, ATourFadesThroughACard) {
  folder.write(views_file, R"({"format": "bspwalk-views", "version": 1,
      "views": [{"name": "Red", "position": [0, 0, 2], "focal_point": [0, 0, 1.5]},
                {"name": "Blue", "position": [0, 0, 0], "focal_point": [0, 0, -0.5]}],
      "tours": [{"name": "In", "views": ["Red", "Blue"], "glide_seconds": 6, "pause_seconds": 0}]})");
  restart(arguments);
  window->press({"t"});
  EXPECT_TRUE(
      middle_turns([](Pixel pixel) { return pixel.r > 40 && pixel.g < 9 && pixel.b > 40; }));
  EXPECT_TRUE(middle_turns(is_blue));
}

TEST_F(Presenting, ViewsAreReorderedAndDeleted) {
  folder.write(views_file, views_version_1);
  restart_with_open("Views and tours");
  const auto choose = [&](glm::ivec2 item, const char* expected) {
    window->click(first_views_menu);
    window->click(item);
    return eventually([&] {
      return run_program({"views", folder / "cards.obj"}).out.ends_with(expected);
    });
  };
  EXPECT_TRUE(choose(move_down_in_menu, "view\tCut\nview\tFront\ntour\tVisit\tFront, Cut\n"));
  EXPECT_TRUE(choose(delete_in_menu, "views\nview\tFront\ntour\tVisit\tFront\n"));
}

TEST_F(Presenting, DamagedOrLaterFilesAreReportedAndLeftAlone) {
  const std::string later = R"({"format": "bspwalk-views", "version": 5})";
  folder.write(views_file, later);
  folder.write(settings_file, "{ damaged");
  restart({"cards.obj"});
  window->press({"v", "p"});
  EXPECT_EQ(saved(views_file), later);
  EXPECT_THAT(window->program().errors(), AllOf(HasSubstr(views_file), HasSubstr(settings_file)));
  restart({"cards.obj"});
  EXPECT_EQ(folder.read(settings_file), "{ damaged");
}

TEST_F(Presenting, TheWindowRemembersItself) {
  EXPECT_EQ(window->quit(), 0);
  folder.write(settings_file, settings_version_1);
  window->start(arguments);
  window->wait_for_model("cards.obj");
  EXPECT_EQ(window->measured_size(), glm::ivec2(640, 480));
  EXPECT_FALSE(is_dark(window->screen().at(16, 60))) << "the panel is hidden";

  window->resize({700, 500});
  window->press({"p"});
  restart({"cards.obj", "--resolution=600,400"});
  EXPECT_EQ(window->measured_size(), glm::ivec2(600, 400));
  restart(arguments);
  EXPECT_EQ(window->measured_size(), glm::ivec2(700, 500));
  EXPECT_TRUE(eventually([&] { return is_dark(window->screen().at(16, 60)); }));
  EXPECT_THAT(folder.read(settings_file), AllOf(HasSubstr("an unknown key"),
                                                HasSubstr("earlier.glb"), HasSubstr("/cards.obj")));
}

}  // namespace
}  // namespace bspwalk::testing
