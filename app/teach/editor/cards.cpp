#include "teach/editor/cards.h"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

#include "teach/editor/marks.h"
#include "ui/imgui_input.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

struct Layout {
  Rect side, sheet, picture, tree;
};

/// The sheet is as large as the height allows, short of squeezing the picture and the tree.
Layout layout_for(Rect area) {
  const double gap = std::round(em(0.625F));
  const Point2 screen = area.high;
  const double top = area.low.y + gap;
  const double height = std::max<double>(screen.y - top - gap, em(8));
  const double side = std::round(std::min<double>(em(16), 0.28 * screen.x));
  const double rest = std::max<double>(screen.x - side - 4 * gap, em(8));
  const double sheet =
      std::round(std::min(std::max<double>(height - em(5.25F), em(21)), 0.58 * rest));
  const double right = side + sheet + 3 * gap;
  const double picture = std::round(0.42 * height);
  const double bottom = top + height;
  const double end = right + rest - sheet;
  return {{{gap, top}, {gap + side, bottom}},
          {{side + 2 * gap, top}, {right - gap, bottom}},
          {{right, top}, {end, top + picture}},
          {{right, top + picture + gap}, {end, bottom}}};
}

/// Lies over the 3D view, and turns the eye when dragged.
void picture_card(PlanEditor& editor, const Rect& frame, double view_half_angle) {
  const bool is_empty = editor.document().segments().empty();
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::PushStyleColor(ImGuiCol_WindowBg, is_empty ? editor::paper : IM_COL32_BLACK_TRANS);
  ui::begin_pane("editor picture", frame, ImGuiWindowFlags_NoScrollbar);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
  ImGui::InvisibleButton("look", to_imgui(frame.size()));
  if (ImGui::IsItemActive()) {
    Standpoint eye = editor.document().sketch().eye;
    eye.bearing += glm::degrees(2 * view_half_angle) * ImGui::GetIO().MouseDelta.x / frame.size().x;
    editor.document().set_eye(eye);
  }
  if (is_empty) editor::centred_text(frame.low + frame.size() / 2.0, "No walls yet", theme::muted);
  constexpr const char* title = "What the eye sees";
  const Point2 tab = editor::mark_size(title) + Point2(em(0.75F), em(0.25F));
  ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(frame.low), to_imgui(frame.low + tab),
                                            theme::surface, em(0.375F),
                                            ImDrawFlags_RoundCornersBottomRight);
  editor::centred_text(frame.low + tab / 2.0, title, theme::text);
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
  const Layout layout = layout_for(area);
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
