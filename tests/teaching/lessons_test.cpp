#include <gmock/gmock.h>

#include "lesson_facts.h"
#include "support/open_session.h"
#include "support/printed.h"
#include "support/program.h"
#include "support/studio.h"
#include "teach/classroom.h"

namespace bspwalk::testing {
namespace {

std::vector<double> numbers_in(std::string words) {
  std::erase(words, ',');
  std::vector<double> numbers;
  std::istringstream stream(words);
  for (std::string word; stream >> word;) {
    if (std::isdigit(word.front())) numbers.push_back(std::stod(word));
  }
  return numbers;
}

TEST(Lessons, AreListedWithNoDisplay) {
  const Outcome list = run_program({"learn", "--list"});
  EXPECT_EQ(list.status, 0);
  EXPECT_EQ(std::ranges::count(list.out, '\n'), 9);
  EXPECT_TRUE(list.out.starts_with("order "));
  const Outcome unknown = run_program({"learn", "juggling"});
  EXPECT_EQ(unknown.status, 2);
  EXPECT_NE(unknown.err.find("clipping"), std::string::npos);
  EXPECT_EQ(run_program({"learn", "cycle", "--step=6"}).status, 2);
}

TEST(Lessons, StateTheEnginesNumbersInATranscriptWithNoDisplay) {
  const Outcome transcript = run_program({"learn", "--transcript", "--resolution=984,560"});
  ASSERT_EQ(transcript.status, 0) << transcript.err;
  const std::vector<Told> steps = steps_in(transcript.out);
  EXPECT_EQ(std::ranges::count(steps, "Try it", &Told::title), 9);
  for (const Told& step : steps) {
    SCOPED_TRACE(step.number + " " + step.words);
    EXPECT_LE(step.words.size(), std::size_t{Step::longest_words});
    const std::vector<double> stated = numbers_in(step.words);
    const std::vector<Fact> facts = facts_of(step.number, step.picture);
    ASSERT_EQ(stated.size(), facts.size());
    for (std::size_t i = 0; i < facts.size(); ++i)
      EXPECT_NEAR(stated[i], facts[i].value, facts[i].slack);
  }
}

TEST(Lessons, ATranscriptOfOneEndsWithItAndKeepsTheSceneWithinANarrowPicture) {
  const auto steps = steps_in(
      run_program({"learn", "order", "--step=2", "--transcript", "--resolution=520,500"}).out);
  ASSERT_EQ(steps.size(), 4);
  EXPECT_EQ(steps[0].number, "1.2");
  EXPECT_THAT(share_of_picture_filled(steps[0].picture),
              ::testing::AllOf(::testing::Gt(0.8), ::testing::Lt(1)));
}

class InClass : public OpenSession {
 protected:
  static void SetUpTestSuite() { need_gl(); }
  InClass() {
    session.viewport.window = {320, 240};
    session.watch([this](const LoadedModel& loaded) { canvas.load(loaded.supplies); });
    classroom.guide.transcript = [this](std::string_view text) { told = text; };
    start();
  }

  void catch_up() {
    while (classroom.update()) continue;
  }
  std::string go_to(LessonPlace place) {
    told.clear();
    classroom.guide.go_to(place);
    catch_up();
    return told;
  }

  Canvas canvas;
  Classroom classroom{session, canvas};
  std::string told;
};

TEST_F(InClass, AStepIsTheSameAgainWhateverTheUserHasChanged) {
  std::vector<std::pair<LessonPlace, std::string>> steps;
  for (std::optional place = LessonPlace(); place; place = place->next())
    steps.emplace_back(*place, go_to(*place));
  for (; !steps.empty(); steps.pop_back()) {
    session.edit([](Settings& settings) { settings.draw = {Order::reversed, Cull::on}; });
    classroom.tools.step(1);
    session.steer({.input = {.move = {0, 0, 1}}, .seconds = 0.2});
    EXPECT_NE(steps.back().second, "");
    EXPECT_EQ(go_to(steps.back().first), steps.back().second);
  }
}

TEST_F(InClass, LeavingALessonOrThePlanEditorPutsBackWhatWasThere) {
  const Snapshot before = session.snapshot();
  for (const LessonPlace place : {LessonPlace{3, 5}, LessonPlace{4, 0}}) {
    go_to(place);
    EXPECT_FALSE(session.snapshot() == before);
    classroom.guide.close();
    catch_up();
    EXPECT_FALSE(classroom.is_open());
    EXPECT_TRUE(session.snapshot() == before);
  }
  classroom.editor.toggle();
  catch_up();
  EXPECT_NE(session.shared_model(), before.model);
  classroom.editor.toggle();
  EXPECT_TRUE(session.snapshot() == before);
}

TEST_F(InClass, OpeningAModelEndsTheLesson) {
  go_to({});
  session.open("scene:glass");
  catch_up();
  settle();
  EXPECT_FALSE(classroom.is_open());
  EXPECT_EQ(session.model().source, "scene:glass");
}

TEST_F(InClass, AToolThatIsClosedLeavesNothingInTheOrdinaryFrame) {
  const auto ordinary_frame = [&] {
    canvas.update(session.view(), session.settings(), session.viewport.size());
    return canvas.painter().picture();
  };
  const Image before = ordinary_frame();
  classroom.tools.scrubber.count = 1;
  for (const Named<Tool>& tool : tool_names) {
    classroom.tools.open(tool.value);
    EXPECT_TRUE(classroom.tools.paint());
    EXPECT_FALSE(classroom.tools.paint());
    classroom.tools.open(Tool::none);
    EXPECT_TRUE(ordinary_frame() == before) << tool.name;
  }
}

}  // namespace
}  // namespace bspwalk::testing
