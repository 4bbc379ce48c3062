#include "teach/tools/cards.h"

namespace bspwalk {

void traversal_card(Tools& tools, Settings& settings, Overlay& overlay) {
  const TraversalMode mode = tools.mode();
  const Order order = tools.painter().draw_list().options.order;
  const float width = ImGui::GetContentRegionAvail().x;
  for (const Named<TraversalMode>& next : traversal_modes) {
    if (&next != &traversal_modes.front()) ImGui::SameLine(0, em(0.125F));
    ImGui::BeginDisabled(next.value == TraversalMode::recursion && !uses_tree(order));
    if (ui::segment(next.name, next.value == mode, traversal_modes.size(), width)) {
      tools.set_mode(next.value);
    }
    ImGui::EndDisabled();
    ui::tooltip(next.help);
  }
  ui::drop_down("Order", orders, settings.draw.order);
  if (!tools.has_frame()) return;
  if (mode == TraversalMode::painting) painting_card(tools, overlay);
  if (mode == TraversalMode::recursion) recursion_card(tools, settings, overlay);
  if (mode == TraversalMode::sides) sides_card(tools, overlay);
  draw_frozen_eye(tools, overlay);
}

}  // namespace bspwalk
