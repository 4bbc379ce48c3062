#include <gmock/gmock.h>

#include <set>

#include "bsp2d/walls.h"
#include "in_class.h"
#include "lesson_facts.h"
#include "support/printed.h"
#include "support/program.h"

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
  EXPECT_EQ(std::ranges::count(list.out, '\n'), 10);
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
  EXPECT_EQ(std::ranges::count(steps, "Try it", &Told::title), 10);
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
  ASSERT_EQ(steps.size(), 5);
  EXPECT_EQ(steps[0].number, "1.2");
  EXPECT_THAT(share_of_picture_filled(steps[0].picture),
              ::testing::AllOf(::testing::Gt(0.8), ::testing::Lt(1)));
}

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

/// The picture as the window has it under the tool's outlines and tags.
Image on_show(const Classroom& classroom, const bspwalk::Setup& setup) {
  const Tools& tools = classroom.tools;
  const bool has_layer = setup.tool == Tool::side_by_side ||
                         (tools.has_tint() && setup.mode != TraversalMode::recursion);
  if (!has_layer) return tools.painter().picture();
  Image layer(tools.picture_view().second);
  glBindTexture(GL_TEXTURE_2D,
                static_cast<GLuint>(std::bit_cast<std::uintptr_t>(tools.layer(0).id())));
  glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, layer.pixels.data());
  return layer;
}

TEST_F(InClass, EachLineOfTheHandOutGivesItsStepsPicture) {
  int lines = 0;
  for (std::optional place = LessonPlace(); place; place = place->next()) {
    const bspwalk::Setup& setup = place->get().setup;
    const Told step = steps_in(go_to(*place)).at(0);
    SCOPED_TRACE(step.number + step.picture);
    ASSERT_EQ(step.picture.empty(), setup.plan || setup.exercise || setup.is_figure_alone);
    if (step.picture.empty()) continue;
    ++lines;
    classroom.tools.side_by_side.marks_wrong = false;
    classroom.tools.paint();
    if (setup.sun) {
      canvas.update(session.view(), session.settings(), session.viewport.size());
      canvas.finish();
    }
    const Image shown = on_show(classroom, setup);
    const Image made = rendered(step.picture);
    ASSERT_EQ(made.size, shown.size);
    // The flags round the camera, and coplanar faces in a depth buffer feel the least change.
    const bool fights = setup.tool == Tool::side_by_side && setup.pair[0] == Order::depth_buffer;
    EXPECT_LE(count_different(made, shown, 1), fights ? 40 : 4);
  }
  EXPECT_GT(lines, 40);
}

TEST_F(InClass, TheWordsFollowTheEyeAndHoldStillOnceTheStepIsLeft) {
  go_to({0, 3});
  const Scene& scene = *session.model().scene;
  std::set<bool> outcomes;
  for (int turn = 0; turn < 12; ++turn) {
    session.steer({.input = {.turn = {0.13, 0}}});
    catch_up();
    const std::string& words = classroom.guide.words();
    const Point eye = session.view().position;
    const double wall = glm::distance(eye, bounds_of(scene.mesh, 0).centre());
    const double screen = glm::distance(eye, bounds_of(scene.mesh, 1).centre());
    EXPECT_THAT(numbers_in(words), ::testing::ElementsAre(::testing::DoubleNear(wall, 0.051),
                                                          ::testing::DoubleNear(screen, 0.051)));
    EXPECT_EQ(words.find("the wall is painted later") != std::string::npos, wall < screen) << words;
    EXPECT_LE(words.size(), std::size_t{Step::longest_words});
    outcomes.insert(wall < screen);
  }
  EXPECT_EQ(outcomes.size(), 2);

  go_to({0, 2});
  session.steer({.input = {.turn = {0.05, 0}}});
  catch_up();
  const std::vector<double> stated = numbers_in(classroom.guide.words());
  EXPECT_THAT(stated, ::testing::ElementsAre(classroom.tools.side_by_side.wrong_pixels[0]));
  classroom.tools.side_by_side.orders[0] = Order::reversed;
  catch_up();
  EXPECT_EQ(numbers_in(classroom.guide.words()), stated);
  EXPECT_FALSE(classroom.guide.is_as_staged());

  const std::string sorted = steps_in(go_to({2, 2})).at(0).words;
  for (const int steps : {3, -3}) {
    classroom.tools.step(steps);
    catch_up();
    EXPECT_EQ(classroom.guide.words(), sorted);
    EXPECT_EQ(classroom.guide.is_as_staged(), steps < 0);
  }

  go_to({3, 2});
  classroom.tools.go_to_end();
  catch_up();
  EXPECT_THAT(numbers_in(classroom.guide.words()), ::testing::ElementsAre(6, 6));

  go_to({4, 0});
  classroom.editor.document().reverse_order();
  catch_up();
  EXPECT_THAT(classroom.guide.words(), ::testing::HasSubstr("c, b, a turns 3 segments into 3"));
}

TEST_F(InClass, NoPolygonHasAColourOfTheLegendInALessonThatShowsIt) {
  const auto distance = [](ImU32 mark, glm::vec4 linear) {
    const glm::vec3 own(linear_to_srgb(linear.r), linear_to_srgb(linear.g),
                        linear_to_srgb(linear.b));
    return glm::distance(glm::vec3(std::bit_cast<Pixel>(mark)), 255.0F * own);
  };
  int lessons_with_legend = 0;
  for (std::size_t lesson = 0; lesson < lessons().size(); ++lesson) {
    const auto has_legend = [](const Step& step) {
      return step.setup.tool == Tool::stepper || step.setup.mode != TraversalMode::painting;
    };
    if (std::ranges::none_of(lessons()[lesson].steps, has_legend)) continue;
    ++lessons_with_legend;
    for (std::size_t step = 0; step < lessons()[lesson].steps.size(); ++step) {
      go_to({lesson, step});
      const Scene& scene = *session.model().scene;
      for (const Polygon& polygon : scene.mesh.polygons) {
        for (const ImU32 mark : {ink::front, ink::back, ink::cut, ink::eye, ink::chosen}) {
          ASSERT_GT(distance(mark, scene.material_of(polygon).color), 70)
              << lesson + 1 << "." << step + 1 << " " << scene.material_of(polygon).name;
        }
      }
    }
  }
  EXPECT_EQ(lessons_with_legend, 4);
}

TEST(Lessons, EndWithExercisesOfEveryKind) {
  std::set<ExerciseKind> kinds;
  for (const Lesson& lesson : lessons()) {
    auto step = std::ranges::find(lesson.steps, std::string_view("Try it"), &Step::title);
    ASSERT_NE(step, lesson.steps.end());
    while (++step != lesson.steps.end()) kinds.insert(step->setup.exercise.value());
  }
  EXPECT_EQ(kinds.size(), exercise_kinds.size());
}

TEST_F(InClass, APlanIsTakenIntoEveryToolAndComesBack) {
  const Snapshot before = session.snapshot();
  classroom.toggle_editor();
  classroom.editor.document().put({'k', {2, 10}, {10, 2}});
  classroom.editor.document().reverse_order();
  catch_up();
  const Sketch drawn = classroom.editor.document().sketch();
  const Tessellation tessellation(drawn.segments);
  for (const Named<Tool>& tool : tool_names) {
    SCOPED_TRACE(tool.name);
    classroom.open_tool(tool.value);
    catch_up();
    classroom.tools.paint();
    EXPECT_EQ(classroom.tools.tool(), tool.value);
    EXPECT_FALSE(classroom.editor.is_open());
    EXPECT_EQ(session.model().tree.nodes, tessellation.tree().nodes);
    EXPECT_EQ(classroom.tools.names().of_node(0), "k");
    if (tool.value == Tool::traversal) {
      std::vector<Index> order = tessellation.painting_order(drawn.eye.position);
      const std::span<const Index> listed = classroom.tools.painter().whole_order();
      std::erase_if(order, [&](Index piece) { return std::ranges::count(listed, piece) == 0; });
      EXPECT_GT(order.size(), 3);
      EXPECT_THAT(order, ::testing::ElementsAreArray(listed.begin(), listed.end()));
    }
    if (tool.value == Tool::stepper) {
      classroom.tools.choose_splitter("default");
      settle();
      catch_up();
      EXPECT_EQ(classroom.tools.build_steps().splitter(), "default");
      classroom.open_tool(Tool::traversal);
      EXPECT_EQ(session.view().position, at_eye_level(*session.model().scene, drawn.eye.position));
    }
    classroom.open_tool(Tool::none);
    catch_up();
    ASSERT_TRUE(classroom.editor.is_open());
    EXPECT_EQ(classroom.editor.document().sketch(), drawn);
  }
  classroom.toggle_editor();
  EXPECT_TRUE(session.snapshot() == before);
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
    canvas.finish();
    return canvas.painter().picture();
  };
  ordinary_frame();  // The first does not wait for light.
  const Image before = ordinary_frame();
  classroom.tools.go_to_painted(1);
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
