// The traversal a polygon at a time.

#include <fmt/core.h>

#include "teach/tools/cards.h"

namespace bspwalk {
namespace {

constexpr std::size_t most_numbered = 200;

void show_loop(Order order, bool has_begun) {
  const char* first = "take the tree's fragments, near to far";
  if (order == Order::back_to_front) first = "take the tree's fragments, far to near";
  if (order == Order::centroid) first = "sort by centroid, the farthest first";
  if (order == Order::file) first = "take the polygons as the file lists them";
  const std::array<CodeLine, 3> lines{
      {{first},
       {"for each one:"},
       {order == Order::front_to_back ? " draw it where the screen is unlit"
                                      : " draw it over what is there"}}};
  pseudocode(lines, has_begun ? 2 : 0);
}

void show_scan_line(Scrubber& scrubber, Overlay& overlay) {
  ui::label("Scan line");
  const std::size_t count = scrubber.unlit.size();
  const std::string words = fmt::format("{} unlit span{}", count, count == 1 ? "" : "s");
  ImGui::SliderFloat("##line", &scrubber.scan_line, 0, 1, words.c_str(), ImGuiSliderFlags_NoInput);
  ui::tooltip("The dynamic screen's list for this line: the spans that no polygon has covered yet");

  const Point2 size = overlay.high() - overlay.low();
  const Point2 start = overlay.low() + Point2(0, scrubber.scan_line * size.y);
  const double scale = size.x / overlay.frustum().resolution.x;
  const double half = 2.5 * overlay.weight();
  ImDrawList& list = *ImGui::GetBackgroundDrawList();
  list.AddLine(to_imgui(start), to_imgui(start + Point2(size.x, 0)), ink::dark, overlay.weight());
  for (const Span span : scrubber.unlit) {
    const Point2 low = start + Point2(span.begin * scale, -half);
    const Point2 high = start + Point2(span.end * scale, half);
    list.AddRectFilled(to_imgui(low - 1.5), to_imgui(high + 1.5), ink::dark);
    list.AddRectFilled(to_imgui(low), to_imgui(high), ink::chosen);
  }
}

}  // namespace

void painting_card(Tools& tools, Overlay& overlay) {
  Scrubber& scrubber = tools.scrubber;
  const Painter& painter = tools.painter();
  const DrawList& list = painter.draw_list();
  if (list.options.order == Order::depth_buffer) {
    return ui::paragraph("A depth buffer has no order to step through. Choose another.",
                         theme::muted);
  }
  transport(tools, /*with_end=*/true);
  const Index painted = scrubber.painted();
  const std::string words =
      fmt::format("{} of {} painted", ui::grouped(painted), ui::grouped(scrubber.total));
  if (const auto count = progress_slider(painted, scrubber.total, words)) scrubber.count = *count;

  const Index current = painted > 0 ? painter.whole_order()[painted - 1] : no_index;
  show_loop(list.options.order, painted > 0);
  outline_unpainted(painter, painted, overlay);
  if (list.options.order == Order::front_to_back) show_scan_line(scrubber, overlay);
  if (current != no_index) overlay.highlight(ring_of(*list.mesh, current), ink::chosen);
  if (scrubber.total <= most_numbered) {
    ui::toggle("Numbers", scrubber.numbers);
    ui::tooltip("Each polygon's turn in the order of painting");
    if (scrubber.numbers) draw_priorities(painter, painted, overlay);
  } else if (current != no_index) {
    point_out(centroid_of(*list.mesh, current), ui::grouped(painted), overlay);
  }
}

}  // namespace bspwalk
