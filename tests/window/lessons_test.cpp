#include <algorithm>
#include <cctype>
#include <stdexcept>

#include "editor_question.h"
#include "real_window.h"

namespace bspwalk::testing {
namespace {

constexpr glm::ivec2 projector{1280, 720};

std::vector<Told> told_so_far(WindowDriver& window, std::size_t least) {
  std::vector<Told> steps;
  const bool came = eventually([&] {
    steps = steps_in(window.program().output());
    return steps.size() >= least || window.program().exit_status();
  });
  if (!came || steps.size() < least)
    throw std::runtime_error("no step came\n" + window.program().errors());
  return steps;
}

/// Presses a key, and returns the step that it leads to.
Told turn(WindowDriver& window, const std::string& key) {
  const std::size_t before = told_so_far(window, 1).size();
  window.press({key});
  return told_so_far(window, before + 1).back();
}

TEST(Lessons, EveryStepIsShownByAClickersKeys) {
  const TemporaryFolder folder;
  WindowDriver window(folder.path(), {"learn", "--transcript"}, projector);
  window.wait_for_model("screens");
  std::vector<Told> steps = told_so_far(window, 1);
  while (steps.back().number[0] != '9' || steps.back().title != "Try it") {
    steps.push_back(turn(window, steps.size() % 2 == 0 ? "Right" : "Page_Down"));
  }
  EXPECT_EQ(std::ranges::count(steps, "Try it", &Told::title), 9);
  for (const char* key : {"Left", "Page_Up"}) {
    steps.pop_back();
    window.press({"o", "b", "period", "w"});
    const Told again = turn(window, key);
    EXPECT_EQ(again.words, steps.back().words);
    EXPECT_EQ(again.picture, steps.back().picture);
  }
  EXPECT_EQ(window.quit(), 0) << window.program().errors();
}

TEST(Lessons, AskBeforeReplacingAStudentsPlan) {
  const TemporaryFolder folder;
  WindowDriver window(folder.path(), {"learn", "plan", "--step=2", "--transcript"}, projector);
  window.wait_for_model("Fuchs");
  EXPECT_EQ(told_so_far(window, 1).back().number, "5.2");
  window.drag({600, 500}, {720, 480});
  window.wait_for_model("Untitled");
  window.press({"Right"});
  ASSERT_TRUE(question_becomes(window, true));
  window.press({"Escape"});
  ASSERT_TRUE(question_becomes(window, false));
  window.camera_flags();
  EXPECT_EQ(steps_in(window.program().output()).size(), 1);
  window.press({"ctrl+z"});
  EXPECT_EQ(turn(window, "Right").number, "5.3");
  EXPECT_EQ(window.quit(), 0) << window.program().errors();
}

TEST_F(RealWindow, LeavingALessonPutsBackTheModelViewAndSettings) {
  constexpr glm::ivec2 teach_menu{435, 15};
  constexpr glm::ivec2 second_lesson{470, 237};
  window->drag({500, 300}, {510, 300});
  const std::string before = window->camera_flags();
  window->click(teach_menu);
  window->click(second_lesson);
  window->wait_for_model("cycle");
  window->press({"Right", "Right", "Right"});
  EXPECT_NE(window->camera_flags(), before);
  window->press({"Escape"});
  window->wait_for_model("cards.obj");
  EXPECT_EQ(window->camera_flags(), before);
  EXPECT_TRUE(middle_turns(is_red));
  EXPECT_TRUE(split_edges_become(false));
}

TEST(WelcomeCard, LeadsToTheLessonsAndGoesAtAKey) {
  constexpr glm::ivec2 learn{700, 215};
  const TemporaryFolder folder;
  WindowDriver window(folder.path(), {"--antialias=off"}, small_window);
  const auto card_becomes = [&](bool shown) {
    return eventually([&] { return (window.screen().at(760, 55).b < 60) == shown; });
  };
  window.wait_for_model("House");
  ASSERT_TRUE(card_becomes(true));
  window.click(learn);
  window.wait_for_model("screens");
  EXPECT_EQ(window.quit(), 0);

  window.start({"--antialias=off", "--resolution=800,600"});
  window.wait_for_model("House");
  ASSERT_TRUE(card_becomes(true));
  EXPECT_TRUE(window.camera_flags().starts_with("--camera-position"));
  EXPECT_TRUE(card_becomes(false));
  EXPECT_EQ(window.quit(), 0);
}

}  // namespace
}  // namespace bspwalk::testing
