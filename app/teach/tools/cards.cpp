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
    case Tool::scrubber:
      return scrubber_card(tools, settings, overlay);
    case Tool::tree:
      return tree_card(tools, overlay);
    case Tool::stepper:
      return stepper_card(tools, settings, overlay);
    case Tool::frozen_eye:
      return frozen_eye_card(tools, settings, overlay);
    case Tool::side_by_side:
      return side_by_side_card(tools, overlay);
    case Tool::none:
      return;
  }
}

}  // namespace

Rect tool_card(Tools& tools, Settings& settings, Rect area, bool thick_lines) {
  const double width = std::round(std::min<double>(em(card_width), area.size().x / 2));
  const Rect picture{area.low + Point2(width, 0), area.high};
  tools.advance(std::min(ImGui::GetIO().DeltaTime, 0.5F));
  ui::begin_pane("teaching", {area.low, {picture.low.x, area.high.y}});
  ui::heading(name_of(tool_names, tools.tool()));
  if (close_button()) tools.open(Tool::none);
  if (tools.has_frame()) {
    Overlay overlay(tools.picker().frustum(), picture.low, picture.high, thick_lines);
    fill_card(tools, settings, overlay);
  }
  ImGui::End();
  return picture;
}

}  // namespace bspwalk
