#include <fmt/core.h>

#include "teach/tools/cards.h"

namespace bspwalk {
namespace {

constexpr std::size_t most_numbered = 200;

constexpr std::array far_first{"paint(node):",         " if the eye is in front of its plane:",
                               "  paint(back child)",  "  draw the node's polygons",
                               "  paint(front child)", " else:",
                               "  paint(front child)", "  draw the node's polygons",
                               "  paint(back child)"};

/// The lit line is the one that drew `polygon`, which may be `no_index`.
void show_code(Tools& tools, const DrawList& list, Index polygon) {
  const Order order = list.options.order;
  if (!uses_tree(order)) {
    const std::array lines{order == Order::centroid ? "sort by centroid, the farthest first"
                                                    : "take the polygons as the file lists them",
                           "for each polygon:", " draw it over what is there"};
    return pseudocode(lines, polygon == no_index ? 0 : 2);
  }
  auto lines = far_first;
  if (order != Order::back_to_front) {
    std::swap(lines[2], lines[4]);
    std::swap(lines[6], lines[8]);
  }
  if (order == Order::front_to_back) lines[3] = lines[7] = "  draw its polygons where unlit";
  if (polygon >= list.first_added) return pseudocode(lines, 0);
  const TreeIndex& tree_index = tools.tree_index();
  const Plane& plane = tree_index.tree().nodes[tree_index.node_of(polygon)].plane;
  pseudocode(lines, tools.eye_frustum().eye().in_front_of(plane) ? 3 : 7);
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
    list.AddRectFilled(to_imgui(low), to_imgui(high), ink::eye);
  }
}

void show_slider(Scrubber& scrubber) {
  int painted = static_cast<int>(scrubber.painted());
  const std::string words =
      fmt::format("{} of {} painted", ui::grouped(painted), ui::grouped(scrubber.total));
  ImGui::SetNextItemWidth(ImGui::GetContentRegionAvail().x);
  if (ImGui::SliderInt("##painted", &painted, 0, static_cast<int>(scrubber.total), words.c_str(),
                       ImGuiSliderFlags_NoInput)) {
    scrubber.count = painted;
    scrubber.playing = false;
  }
}

void outline_unpainted(const Painter& painter, Index painted, Overlay& overlay) {
  for (const Index polygon : painter.whole_order().subspan(painted)) {
    overlay.outline(ring_of(*painter.draw_list().mesh, polygon), faded(ink::dark, 0.45F));
  }
}

/// A tag on a stalk, for a polygon that may be too small to see.
void point_out(Point point, const std::string& words, Overlay& overlay) {
  const Frustum& frustum = overlay.frustum();
  const double depth = frustum.orthographic ? 1 : frustum.to_view(point).z;
  const Point above = point + 0.15 * depth * frustum.half_size.y * frustum.up;
  overlay.line(point, above, ink::eye);
  overlay.tag(above, words, ink::eye);
}

}  // namespace

void scrubber_card(Tools& tools, Settings& settings, Overlay& overlay) {
  Scrubber& scrubber = tools.scrubber;
  const Painter& painter = tools.painter();
  const DrawList& list = painter.draw_list();
  draw_frozen_eye(tools, overlay);
  ui::drop_down("Order", orders, settings.draw.order);
  if (list.options.order == Order::depth_buffer) {
    return ui::paragraph("A depth buffer has no order to step through. Choose another.",
                         theme::muted);
  }
  const Jump jump = transport(tools, /*with_end=*/true);
  if (jump != Jump::none) scrubber.count = jump == Jump::start ? 0 : no_index;
  show_slider(scrubber);

  const Index painted = count_of(list.polygons);
  const Index current = painted > 0 ? painter.whole_order()[painted - 1] : no_index;
  show_code(tools, list, current);
  if (scrubber.total <= most_priorities) outline_unpainted(painter, painted, overlay);
  if (list.options.order == Order::front_to_back) show_scan_line(scrubber, overlay);
  if (current != no_index) overlay.highlight(ring_of(*list.mesh, current), ink::eye);
  if (scrubber.total <= most_numbered) {
    ui::toggle("Priorities", scrubber.numbers);
    ui::tooltip("Where two polygons overlap, the higher number shows");
    if (scrubber.numbers) draw_priorities(painter, painted, overlay);
  } else if (current != no_index) {
    point_out(centroid_of(*list.mesh, current), ui::grouped(painted), overlay);
  }
}

}  // namespace bspwalk
