#include "panels/marks.h"

#include <cmath>

#include "geometry/clipping.h"
#include "ui/widgets.h"

namespace bspwalk::marks {
namespace {

Point2 in_window(const Frustum& frustum, Point2 pixel) {
  return pixel / Point2(frustum.resolution) * from_imgui(ui::on_screen(1, 1));
}

}  // namespace

std::optional<Point2> place_of(const Frustum& frustum, Point point) {
  const auto pixel = frustum.project(point);
  return pixel ? std::optional(in_window(frustum, *pixel)) : std::nullopt;
}

void dot(const Frustum& frustum, Point point, bool square) {
  const auto at = place_of(frustum, point);
  if (!at) return;
  for (const auto& [radius, color] :
       {std::pair(em(0.375F), theme::surface), {em(0.25F), theme::attention}}) {
    ImGui::GetBackgroundDrawList()->AddRectFilled(
        to_imgui(*at - Point2(radius)), to_imgui(*at + Point2(radius)), color, square ? 0 : radius);
  }
}

void caption(Point2 centre, const std::string& words) {
  ImDrawList& list = *ImGui::GetBackgroundDrawList();
  const Point2 size = from_imgui(ImGui::CalcTextSize(words.c_str()));
  const Point2 corner = glm::round(centre - size / 2.0);
  const Point2 padding(em(0.5F), em(0.25F));
  list.AddRectFilled(to_imgui(corner - padding), to_imgui(corner + size + padding), theme::surface,
                     em(0.375F));
  list.AddText(to_imgui(corner), theme::text, words.c_str());
}

std::optional<Point2> line(const Frustum& frustum, Point from, Point to, ImU32 color,
                           float weight) {
  for (const Plane& plane : frustum.planes()) {
    if (!clip_segment(from, to, plane)) return std::nullopt;
  }
  const Point2 start = in_window(frustum, frustum.view_to_pixel(frustum.to_view(from)));
  const Point2 end = in_window(frustum, frustum.view_to_pixel(frustum.to_view(to)));
  ImDrawList& list = *ImGui::GetBackgroundDrawList();
  list.AddLine(to_imgui(start), to_imgui(end), theme::surface, weight * em(0.25F));
  list.AddLine(to_imgui(start), to_imgui(end), color, weight * em(0.125F));
  return (start + end) / 2.0;
}

void box(const Frustum& frustum, const Box& box, ImU32 color) {
  for (int corner = 0; corner < 8; ++corner) {
    for (const int axis : {1, 2, 4}) {
      if ((corner & axis) == 0)
        line(frustum, box.corner(corner), box.corner(corner | axis), color, 0.6F);
    }
  }
}

}  // namespace bspwalk::marks
