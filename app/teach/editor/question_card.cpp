#include <GLFW/glfw3.h>
#include <imgui.h>

#include "teach/editor/cards.h"
#include "ui/imgui_input.h"
#include "ui/widgets.h"

namespace bspwalk::editor {
namespace {

using Question = PlanEditor::Question;

bool pressed(int key) {
  return !ImGui::IsWindowAppearing() && ui::is_pressed(key);
}

void keep_work(PlanEditor& editor) {
  ui::heading("Save the plan first?");
  ui::paragraph(editor.title() + " has changes that are not saved.", theme::muted);
  ImGui::Spacing();
  if (ui::primary_button("Save") || pressed(GLFW_KEY_ENTER)) editor.agree();
  ImGui::SameLine();
  if (ImGui::Button("Discard", {em(5), 0})) editor.carry_on();
}

void file_name(PlanEditor& editor) {
  ui::heading("Save the plan");
  std::error_code ignored;
  const auto folder = std::filesystem::absolute(editor.file_name, ignored).parent_path();
  ui::paragraph(folder.empty() ? "Type a name or a path" : "In " + folder.string(), theme::muted);
  if (!ImGui::IsAnyItemActive() && !ImGui::IsMouseDown(0)) ImGui::SetKeyboardFocusHere();
  ImGui::SetNextItemWidth(-1);
  const bool entered =
      ui::text_field("##name", editor.file_name,
                     ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
  if (!editor.problem.empty()) ui::paragraph(editor.problem, theme::attention);
  ImGui::Spacing();
  if (ui::primary_button("Save") || entered) editor.agree();
}

void overwrite(PlanEditor& editor) {
  ui::heading("Replace the file?", theme::attention);
  ui::paragraph(editor.file_name + " holds something else, which would be lost.", theme::muted);
  ImGui::Spacing();
  if (ui::primary_button("Another name") || pressed(GLFW_KEY_ENTER)) editor.save_as();
  ImGui::SameLine();
  if (ImGui::Button("Replace", {em(5), 0})) editor.agree();
}

}  // namespace

void question_card(PlanEditor& editor) {
  constexpr const char* id = "editor question";
  const Question question = editor.question();
  if (question == Question::none && !ImGui::IsPopupOpen(id)) return;
  if (!ImGui::IsPopupOpen(id)) ImGui::OpenPopup(id);
  ImGui::SetNextWindowPos(ui::on_screen(0.5F, 0.4F), ImGuiCond_Always, {0.5F, 0.5F});
  ImGui::SetNextWindowSize({em(24), 0});
  ImGui::PushStyleColor(ImGuiCol_Border, theme::accent);
  const bool open =
      ImGui::BeginPopupModal(id, nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove);
  ImGui::PopStyleColor();
  if (!open) return;
  if (question == Question::keep_work) keep_work(editor);
  if (question == Question::file_name) file_name(editor);
  if (question == Question::overwrite) overwrite(editor);
  ImGui::SameLine();
  if (ImGui::Button("Cancel", {em(5), 0}) || pressed(GLFW_KEY_ESCAPE)) editor.cancel_question();
  if (editor.question() == Question::none) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
}

}  // namespace bspwalk::editor
