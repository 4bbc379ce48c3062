#include "teach/editor/cards.h"

#include <GLFW/glfw3.h>

#include <cmath>
#include <glm/trigonometric.hpp>

#include "teach/diagrams/plan.h"
#include "ui/imgui_input.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

/// Lies over the 3D view, and turns the eye when dragged.
void picture_card(PlanEditor& editor, const Rect& frame, double view_half_angle) {
  const bool is_empty = editor.document().segments().empty();
  begin_picture_pane("editor picture", "What the eye sees", frame, is_empty);
  if (ImGui::IsItemActive()) {
    Standpoint eye = editor.document().sketch().eye;
    eye.bearing += glm::degrees(2 * view_half_angle) * ImGui::GetIO().MouseDelta.x / frame.size().x;
    editor.document().set_eye(eye);
  }
  if (is_empty) centred_text(frame.low + frame.size() / 2.0, "No walls yet", theme::muted);
  ImGui::End();
}

void take_keys(PlanEditor& editor) {
  const ImGuiIO& io = ImGui::GetIO();
  if (io.WantCaptureKeyboard) return;
  SketchDocument& document = editor.document();
  if (io.KeyCtrl) {
    if (ui::is_pressed(GLFW_KEY_Z)) io.KeyShift ? document.redo() : document.undo();
    if (ui::is_pressed(GLFW_KEY_Y)) document.redo();
    if (ui::is_pressed(GLFW_KEY_S)) io.KeyShift ? editor.save_as() : editor.save();
  } else {
    if (ui::is_pressed(GLFW_KEY_F)) document.flip(editor.selected);
    if (ui::is_pressed(GLFW_KEY_DELETE) || ui::is_pressed(GLFW_KEY_BACKSPACE))
      document.remove(editor.selected);
  }
}

}  // namespace

Rect editor_cards(PlanEditor& editor, Rect area, bool with_remark, bool& wants_file) {
  const PlanPanes layout = plan_panes(area);
  const Rect& picture = layout.picture;
  const double view_half_angle = std::atan(std::tan(glm::radians(View{}.view_angle / 2)) *
                                           picture.size().x / picture.size().y);

  take_keys(editor);
  ui::begin_pane("editor side", layout.side, 0, /*rounded=*/true);
  editor::side_card(editor, with_remark, wants_file);
  ImGui::End();
  ui::begin_pane("editor sheet", layout.sheet, ImGuiWindowFlags_NoScrollbar, /*rounded=*/true);
  editor::sheet_card(editor, view_half_angle);
  ImGui::End();
  picture_card(editor, picture, view_half_angle);
  ui::begin_pane("editor tree", layout.tree, ImGuiWindowFlags_NoScrollbar, /*rounded=*/true);
  editor::tree_card(editor);
  ImGui::End();
  if (!ImGui::IsMouseDown(ImGuiMouseButton_Left)) editor.document().commit();
  // A click between the cards is not a click on the model.
  ui::capture_mouse();
  return picture;
}

}  // namespace bspwalk
