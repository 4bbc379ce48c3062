#include "teach/classroom.h"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include "teach/editor/cards.h"
#include "teach/lessons/card.h"
#include "teach/tools/cards.h"

namespace bspwalk {

bool Classroom::update() {
  const bool edited = editor.update();
  if (editor.is_open()) tools.open(Tool::none);
  return guide.update() || edited;
}

bool take_teaching_key(const Event& event, Classroom& classroom) {
  if (!event.down) return false;
  const int key = event.code;
  if ((event.modifiers & (GLFW_MOD_ALT | GLFW_MOD_SUPER | GLFW_MOD_CONTROL)) == 0) {
    if (key == GLFW_KEY_COMMA) classroom.tools.step(-1);
    if (key == GLFW_KEY_PERIOD) classroom.tools.step(1);
    if (key == GLFW_KEY_K) classroom.tools.play_or_pause();
  }
  if (!classroom.guide.turns_pages()) return false;
  const bool onward = key == GLFW_KEY_RIGHT || key == GLFW_KEY_PAGE_DOWN;
  const bool backward = key == GLFW_KEY_LEFT || key == GLFW_KEY_PAGE_UP;
  if (onward) classroom.guide.forward();
  if (backward) classroom.guide.back();
  return onward || backward;
}

void teach_menu(Classroom& classroom, bool has_model) {
  auto& [tools, editor, guide] = classroom;
  for (const Named<Tool>& tool : tool_names) {
    const bool is_open = tools.tool() == tool.value;
    if (ImGui::MenuItem(tool.name, nullptr, is_open, has_model)) {
      editor.close();
      tools.open(is_open ? Tool::none : tool.value);
    }
    ui::tooltip(tool.help);
  }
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
  auto& [tools, editor, guide] = classroom;
  const Rect whole{{0, std::round(ImGui::GetMainViewport()->WorkPos.y)},
                   from_imgui(ui::on_screen(1, 1))};
  const Rect area = guide.place() ? lesson_card(guide, whole, presentation) : whole;
  ClassroomLayout layout{area, static_cast<float>(whole.high.y - area.high.y)};
  if (editor.is_open()) {
    // A lesson has its own words, and needs the room.
    layout.picture = editor_cards(editor, area, /*with_remark=*/!guide.place(), wants_file);
  } else if (tools.tool() != Tool::none) {
    layout.picture = tool_card(tools, settings, area, presentation);
  }
  return layout;
}

}  // namespace bspwalk
