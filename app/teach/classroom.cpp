#include "teach/classroom.h"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include <utility>

#include "teach/editor/cards.h"
#include "teach/exercises/cards.h"
#include "teach/lessons/card.h"
#include "teach/tools/cards.h"

namespace bspwalk {

bool Classroom::is_moving() const {
  return tools.is_playing() || tools.diagram.is_moving() || editor.diagram.is_moving() ||
         quiz.diagram.is_moving();
}

bool Classroom::update() {
  if (editor.has_lent_walls() && tools.tool() == Tool::none) editor.open();
  const bool edited = editor.update();
  if (editor.is_open() && tools.tool() != Tool::none) tools.open(Tool::none);
  if (session_.has_model() && demonstration.is_asked_for()) {
    tools.open(std::exchange(demonstration, {}));
  }
  // A model that is asked for must not open out of sight.
  if (session_.loader().is(Loader::Task::opening)) quiz.close();
  return guide.update() || edited;
}

bool Classroom::can_open_tool() {
  return session_.has_model() && !(editor.is_open() && editor.document().segments().empty());
}

void Classroom::open_tool(Tool tool) {
  quiz.close();
  if (editor.is_open() && tool != Tool::none) editor.lend_walls();
  const bool is_stepper = tool == Tool::stepper;
  if (editor.has_lent_walls() && is_stepper != (tools.tool() == Tool::stepper)) {
    tools.thaw();
    editor.look_at_walls(/*from_above=*/is_stepper);
  }
  tools.open(tool);
}

void Classroom::open_quiz() {
  tools.open(Tool::none);
  editor.close();
  session_.cancel_loading();
  quiz.open();
}

void Classroom::toggle_editor() {
  quiz.close();
  editor.toggle();
}

bool take_teaching_key(const Event& event, Classroom& classroom) {
  if (!event.down) return false;
  const int key = event.code;
  if ((event.modifiers & (GLFW_MOD_ALT | GLFW_MOD_SUPER | GLFW_MOD_CONTROL)) == 0) {
    const int way = (event.modifiers & GLFW_MOD_SHIFT) != 0 ? -1 : 1;
    if (key == GLFW_KEY_COMMA) classroom.tools.step(-1);
    if (key == GLFW_KEY_PERIOD) classroom.tools.step(1);
    if (key == GLFW_KEY_N) classroom.tools.step(way, Stride::over);
    if (key == GLFW_KEY_U) classroom.tools.step(way, Stride::out);
    if (key == GLFW_KEY_K) classroom.tools.play_or_pause();
  }
  if (classroom.quiz.is_open()) {
    const bool is_enter = key == GLFW_KEY_ENTER || key == GLFW_KEY_KP_ENTER;
    if (is_enter) classroom.quiz.check();
    if (key == GLFW_KEY_BACKSPACE) classroom.quiz.undo();
    // The other plain keys would work on the model, which is out of sight.
    const bool is_plain = (event.modifiers & GLFW_MOD_CONTROL) == 0 &&
                          (key < GLFW_KEY_ESCAPE || key == GLFW_KEY_TAB || key >= GLFW_KEY_KP_0);
    if (is_enter || (is_plain && key != GLFW_KEY_H && key != GLFW_KEY_P)) return true;
  }
  if (!classroom.guide.turns_pages()) return false;
  const bool onward = key == GLFW_KEY_RIGHT || key == GLFW_KEY_PAGE_DOWN;
  const bool backward = key == GLFW_KEY_LEFT || key == GLFW_KEY_PAGE_UP;
  if (onward) classroom.guide.forward();
  if (backward) classroom.guide.back();
  return onward || backward;
}

void teach_menu(Classroom& classroom, bool has_model) {
  Tools& tools = classroom.tools;
  Guide& guide = classroom.guide;
  for (const Named<Tool>& tool : tool_names) {
    const bool is_open = tools.tool() == tool.value;
    if (ImGui::MenuItem(tool.name, nullptr, is_open, classroom.can_open_tool())) {
      classroom.open_tool(is_open ? Tool::none : tool.value);
    }
    ui::tooltip(tool.help);
  }
  if (ImGui::MenuItem("Exercises", nullptr, classroom.quiz.is_open(), has_model)) {
    classroom.quiz.is_open() ? classroom.quiz.close() : classroom.open_quiz();
  }
  ui::tooltip("Questions on plans, marked as you go");
  ImGui::Separator();
  if (ImGui::MenuItem("Save the tree for Graphviz", nullptr, false, has_model)) tools.export_dot();
  ImGui::Separator();
  for (std::size_t i = 0; i < lessons().size(); ++i) {
    const std::string label = fmt::format("Lesson {}: {}", i + 1, lessons()[i].title);
    if (ImGui::MenuItem(label.c_str(), nullptr, guide.place() && guide.place()->lesson == i)) {
      guide.go_to({i, 0});
    }
  }
  ImGui::Separator();
}

ClassroomLayout classroom_cards(Classroom& classroom, Settings& settings, bool& presentation,
                                bool& wants_file) {
  Tools& tools = classroom.tools;
  PlanEditor& editor = classroom.editor;
  Guide& guide = classroom.guide;
  const Rect whole{{0, std::round(ImGui::GetMainViewport()->WorkPos.y)},
                   from_imgui(ui::on_screen(1, 1))};
  const Rect area = guide.place() ? lesson_card(guide, whole, presentation) : whole;
  ClassroomLayout layout{area, static_cast<float>(whole.high.y - area.high.y)};
  if (classroom.quiz.is_open()) {
    quiz_cards(classroom.quiz, area, presentation);
  } else if (editor.is_open()) {
    // A lesson has its own words, and needs the room.
    layout.picture = editor_cards(editor, area, /*with_remark=*/!guide.place(), wants_file);
  } else if (tools.tool() != Tool::none) {
    layout.picture = tool_card(tools, settings, area, presentation);
  }
  return layout;
}

}  // namespace bspwalk
