#include "panels/outline_view.h"

#include <algorithm>
#include <glm/trigonometric.hpp>

#include "camera/motion.h"
#include "geometry/clipping.h"
#include "ui/theme.h"
#include "ui/widgets.h"

namespace bspwalk {

void OutlineView::fill_window(const ModelOutline& outline) {
  if (!ImGui::GetIO().WantCaptureMouse) turn();
  draw(*ImGui::GetBackgroundDrawList(), outline,
       {from_imgui(ui::on_screen(0, 0)), from_imgui(ui::on_screen(1, 1))}, 0.7F);
}

void OutlineView::add_to_card(const ModelOutline& outline) {
  const Point2 corner = cursor_place();
  const Point2 size(std::max(ImGui::GetContentRegionAvail().x, 1.0F), em(11));
  ImGui::InvisibleButton("outline", to_imgui(size));
  if (ImGui::IsItemActive()) turn();
  draw(*ImGui::GetWindowDrawList(), outline, {corner, corner + size}, 0.3F);
}

void OutlineView::turn() {
  if (!ImGui::IsMouseDragging(ImGuiMouseButton_Left, 0)) return;
  degrees_ += from_imgui(ImGui::GetIO().MouseDelta) * Point2(0.3, -0.3);
  degrees_.y = std::clamp(degrees_.y, -89.0, 89.0);
}

void OutlineView::draw(ImDrawList& list, const ModelOutline& outline, const Rect& area,
                       float opacity) const {
  const glm::ivec2 size = glm::max(area.size(), 1.0);
  std::array<Point, 8> corners;
  for (int i = 0; i < 8; ++i) corners[i] = outline.bounds.corner(i);
  const Vector forward = heading(outline.world, glm::radians(degrees_.x), glm::radians(degrees_.y));
  const View view =
      framing(corners, forward, outline.world, {static_cast<double>(size.x) / size.y, 40, 0.9});
  const Frustum frustum = frustum_of(view, outline.world, outline.bounds, size);
  const auto planes = frustum.planes();
  const auto place_of = [&](Point point) {
    return to_imgui(area.low + frustum.view_to_pixel(frustum.to_view(point)));
  };
  for (auto edge : outline.edges) {
    const auto clip = [&](const Plane& plane) { return clip_segment(edge[0], edge[1], plane); };
    if (std::ranges::all_of(planes, clip))
      list.AddLine(place_of(edge[0]), place_of(edge[1]), faded(theme::accent, opacity));
  }
}

}  // namespace bspwalk
