#include <fmt/core.h>

#include "teach/tools/cards.h"

namespace bspwalk {

void side_by_side_card(Tools& tools, Overlay& overlay) {
  SideBySide& pair = tools.side_by_side;
  const Point2 half((overlay.high().x - overlay.low().x) / 2, overlay.high().y - overlay.low().y);
  for (std::size_t side = 0; side < 2; ++side) {
    const Index wrong = pair.wrong_pixels[side];
    ui::drop_down(side == 0 ? "Left" : "Right", orders, pair.orders[side]);
    ui::figure("Wrong pixels",
               fmt::format("{}  ({:.1f}%)", ui::grouped(wrong), 100.0 * wrong / pair.pixels));
    ImGui::Separator();

    const Point2 low = overlay.low() + Point2(side == 0 ? 0 : half.x, 0);
    overlay.cover(tools.layer(side), side == 0 ? 0 : 0.5, side == 0 ? 0.5 : 1);
    overlay.tag_at(
        low + Point2(half.x / 2, em(1.5F)),
        fmt::format("{}: {} wrong", name_of(orders, pair.orders[side]), ui::grouped(wrong)),
        theme::text);
  }
  ImGui::GetBackgroundDrawList()->AddLine(to_imgui(overlay.low() + Point2(half.x, 0)),
                                          to_imgui(overlay.low() + half), ink::dark, em(0.25F));
  ui::toggle("Mark them", pair.marks_wrong);
  ui::paragraph(
      "A pixel is wrong if its colour is not the one that the tree's back-to-front order gives it.",
      theme::muted);
}

}  // namespace bspwalk
