#include "teach/tools/cards.h"

namespace bspwalk {
namespace {

constexpr float card_width = 18.5F;  ///< In heights of the text.

bool close_button() {
  const float side = em(1.25F);
  ImGui::SameLine(ImGui::GetWindowContentRegionMax().x - side);
  const Point2 centre = cursor_place() + Point2(side / 2, em(0.5F));
  const bool pressed = ImGui::InvisibleButton("close", {side, em(1)});
  for (const Point2 arm : {Point2(em(0.3F)), Point2(em(0.3F), -em(0.3F))}) {
    ImGui::GetWindowDrawList()->AddLine(to_imgui(centre - arm), to_imgui(centre + arm),
                                        ImGui::IsItemHovered() ? theme::accent : theme::muted,
                                        em(0.1F));
  }
  return pressed;
}

void fill_card(Tools& tools, Settings& settings, Overlay& overlay) {
  switch (tools.tool()) {
    case Tool::traversal:
      return traversal_card(tools, settings, overlay);
    case Tool::stepper:
      return stepper_card(tools, overlay);
    case Tool::frozen_eye:
      return frozen_eye_card(tools, settings, overlay);
    case Tool::side_by_side:
      return side_by_side_card(tools, overlay);
    case Tool::none:
      return;
  }
}

/// Of the height.
double share_for_tree(const Tools& tools) {
  if (tools.tool() == Tool::stepper) return 0.3;
  return tools.tool() == Tool::traversal && tools.mode() != TraversalMode::painting ? 0.39 : 0;
}

void tree_pane(Tools& tools, Rect frame) {
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {em(0.5F), em(0.375F)});
  ui::begin_pane("teaching tree", frame,
                 ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  ImGui::PopStyleVar();
  const Point2 room = from_imgui(ImGui::GetContentRegionAvail());
  if (tools.has_frame() && tools.tool() == Tool::stepper) {
    growing_tree(tools, room);
  } else if (tools.has_frame() && share_for_tree(tools) > 0) {
    const double test_width = std::min<double>(1.2 * room.y, 0.4 * room.x);
    ImGui::BeginGroup();
    traversal_tree(tools, {room.x - test_width - em(0.5F), room.y});
    ImGui::EndGroup();
    ImGui::SameLine(0, em(0.5F));
    ImGui::BeginGroup();
    side_test(tools, {test_width, room.y});
    ImGui::EndGroup();
  }
  ImGui::End();
}

}  // namespace

Rect tool_card(Tools& tools, Settings& settings, Rect area, bool thick_lines) {
  const double width = std::round(std::min<double>(em(card_width), area.size().x / 2));
  const double below = std::round(std::min<double>(em(13), share_for_tree(tools) * area.size().y));
  const Rect picture{area.low + Point2(width, 0), area.high - Point2(0, below)};
  tools.advance(std::min(ImGui::GetIO().DeltaTime, 0.5F));
  ui::begin_pane("teaching", {area.low, {picture.low.x, area.high.y}});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing,
                      {ImGui::GetStyle().ItemSpacing.x, std::floor(em(0.19F))});
  ui::heading(name_of(tool_names, tools.tool()));
  if (close_button()) tools.open(Tool::none);
  if (tools.has_frame()) {
    Overlay overlay(tools.picker().frustum(), picture.low, picture.high, thick_lines);
    fill_card(tools, settings, overlay);
  }
  ImGui::PopStyleVar();
  ImGui::End();
  if (below > 0) tree_pane(tools, {{picture.low.x, picture.high.y}, area.high});
  return picture;
}

}  // namespace bspwalk
