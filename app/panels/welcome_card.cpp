#include "panels/panels.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

/// A wide button with a title, a line under it and a stripe of colour down its left side.
bool way_in(const char* title, const char* line, ImU32 color) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const float height = em(3.125F);
  ImGui::PushID(title);
  const bool pressed = ImGui::Button("##way", {ImGui::GetContentRegionAvail().x, height});
  ImGui::PopID();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled({corner.x + em(0.5F), corner.y + em(0.55F)},
                     {corner.x + em(0.75F), corner.y + height - em(0.55F)}, color, em(0.125F));
  const float left = corner.x + em(1.375F);
  list.AddText(theme::heading_font(), em(1), {left, corner.y + em(0.5F)}, theme::text, title);
  list.AddText({left, corner.y + em(1.625F)}, theme::muted, line);
  return pressed;
}

}  // namespace

WayIn welcome_card() {
  constexpr ImU32 green = IM_COL32(0, 178, 130, 255);
  ui::begin_corner_card("welcome", {1, 0}, em(17),
                        ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoNav);
  ui::heading("Three ways in");
  WayIn way = WayIn::none;
  if (way_in("Walk", "Through this house and garden", green)) way = WayIn::walk;
  if (way_in("Fly", "A light aircraft, over a valley", theme::accent)) way = WayIn::fly;
  if (way_in("Learn", "How a BSP tree paints a picture", theme::attention)) way = WayIn::learn;
  if (ui::list_row("Or walk through your own model…", theme::accent)) way = WayIn::open_file;
  ImGui::End();
  return way;
}

}  // namespace bspwalk
