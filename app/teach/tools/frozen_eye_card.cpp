#include "teach/tools/cards.h"

namespace bspwalk {
namespace {

/// By Fate.
constexpr std::array fate_names{"Painted", "Outside the frustum", "Facing away",
                                "Hidden by nearer ones"};

void show_switches(FrozenEye& frozen, Settings& settings) {
  ui::segments("Cull backs", cull_modes, settings.draw.cull);
  ui::toggle("Occlusion", settings.draw.occlusion);
  ui::toggle("Show culled", frozen.shows_culled);
  ui::tooltip("Outline the largest of the polygons that were left out");
  bool keeps_order = !frozen.reordered;
  ui::toggle("Eye's order", keeps_order);
  ui::tooltip("Paint in the frozen eye's order, which is right only from where it stands");
  frozen.reordered = !keeps_order;
  bool by_priority = settings.look.shading == Shading::priority;
  if (ui::toggle("Priority tint", by_priority)) {
    settings.look.shading = by_priority ? Shading::priority : Shading::smooth;
    frozen.reordered = !by_priority;
  }
  ui::tooltip("Dark blue for the eye's lowest priority, yellow for its highest");
}

void outline_culled(const FrozenEye& frozen, const Mesh& mesh, Overlay& overlay) {
  for (const auto& [polygon, fate] : frozen.culled) {
    overlay.outline(ring_of(mesh, polygon), faded(color_of(fate), 0.8F));
  }
}

}  // namespace

void frozen_eye_card(Tools& tools, Settings& settings, Overlay& overlay) {
  FrozenEye& frozen = tools.frozen_eye;
  const bool is_frozen = frozen.view.has_value();
  if (ui::segment(is_frozen ? "Go back to the eye" : "Freeze the eye here", true, 1,
                  ImGui::GetContentRegionAvail().x)) {
    return is_frozen ? tools.thaw() : tools.freeze();
  }
  ui::drop_down("Order", orders, settings.draw.order);
  show_switches(frozen, settings);
  if (!is_frozen) return;

  ImGui::Separator();
  for (std::size_t fate = 0; fate < fate_names.size(); ++fate) {
    legend(color_of(static_cast<Fate>(fate)), fate_names[fate]);
    ui::figure("", ui::grouped(frozen.counts[fate]));
  }
  ImGui::Separator();
  ui::paragraph("The eye stays frozen in the traversal tool.", theme::muted);

  const Painter& painter = tools.painter();
  if (frozen.shows_culled) outline_culled(frozen, *painter.draw_list().mesh, overlay);
  draw_frozen_eye(tools, overlay);
  const Index painted = count_of(painter.whole_order());
  if (painted <= most_priorities) draw_priorities(painter, painted, overlay);
}

}  // namespace bspwalk
