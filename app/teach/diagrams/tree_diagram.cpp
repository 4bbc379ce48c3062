#include "teach/diagrams/tree_diagram.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "teach/diagrams/tree_layout.h"

namespace bspwalk {
namespace {

constexpr double glide_seconds = 0.12;  ///< To go all but 1/e of the way.

void draw_branches(std::span<const TreeItem> items, std::span<const Point2> places) {
  for (std::size_t i = 0; i < items.size(); ++i) {
    const TreeItem& item = items[i];
    if (i == 0 && item.node == 0) continue;
    const Point2 above = i == 0 ? places[0] - Point2(0, em(2)) : places[item.parent];
    ImGui::GetWindowDrawList()->AddLine(to_imgui(above), to_imgui(places[i]), item.branch,
                                        em(item.is_bold_branch ? 0.26F : 0.11F));
  }
}

/// A thumb along each edge in whose direction there is more to see.
void draw_scroll_marks(Rect frame, Point2 shift, Point2 extent) {
  for (const int axis : {0, 1}) {
    const double size = frame.size()[axis];
    if (extent[axis] <= size + 1) continue;
    Point2 low = frame.high - double{em(0.2F)};
    Point2 high = frame.high;
    low[axis] = frame.low[axis] - shift[axis] * size / extent[axis];
    high[axis] = low[axis] + size * size / extent[axis];
    ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(low), to_imgui(high),
                                              faded(theme::muted, 0.6F), em(0.1F));
  }
}

}  // namespace

TreeDiagram::Fit TreeDiagram::fit(std::span<const TreeItem> items, Point2 size) {
  std::vector<LayoutNode> nodes;
  for (const TreeItem& item : items) {
    nodes.push_back({item.parent, item.on_right, item.badge.size().x});
  }
  Fit fitted{lay_out_tree(nodes, em(0.2F))};
  Point2 reach(0);
  for (std::size_t i = 0; i < items.size(); ++i) {
    reach = glm::max(reach, fitted.places[i] + Point2(nodes[i].width / 2, 0));
  }
  const Point2 margin(em(0.25F), em(0.875F));
  const double row = em(1.5F);
  const Point2 room = size - 2.0 * margin;
  const Point2 stretch = room / Point2(reach.x, std::max(reach.y, 1.0) * row);
  fitted.scale = std::clamp(std::min(stretch.x, stretch.y), Badge::least_scale, 1.0);
  const Point2 step = glm::clamp(stretch, Point2(fitted.scale), Point2(2.25)) * Point2(1, row);
  for (Point2& place : fitted.places) place = margin + place * step;
  fitted.extent = reach * step + 2.0 * margin;
  return fitted;
}

Point2 TreeDiagram::scroll(const Fit& fitted, Index focus, Point2 focus_place, Point2 size) {
  if (std::exchange(focus_, focus) != focus) dragged_ = Point2(0);
  if (ImGui::IsItemActive()) dragged_ += from_imgui(ImGui::GetIO().MouseDelta);
  const Point2 on_focus = size / 2.0 - focus_place;
  const Point2 spare = size - fitted.extent;
  // With room to spare, it is centred, and hangs from the top.
  const Point2 at_rest(std::max(spare.x / 2, 0.0), 0);
  const auto held = [&](Point2 shift) {
    return glm::clamp(shift, glm::min(spare, at_rest), at_rest);
  };
  const Point2 shift = held(held(on_focus) + dragged_);
  dragged_ = shift - held(on_focus);
  return shift;
}

void TreeDiagram::glide(std::span<const TreeItem> items, std::vector<Point2>& places) {
  // The window sleeps while nothing moves, so a first frame may come long after the last.
  const double seconds = std::min(ImGui::GetIO().DeltaTime, is_moving_ ? 0.1F : 0.02F);
  const bool was_on_show = ImGui::GetFrameCount() == shown_in_frame_ + 1;
  const double share =
      ImGui::IsItemActive() || !was_on_show ? 1 : 1 - std::exp(-seconds / glide_seconds);
  std::map<std::uint64_t, Point2> now;
  is_moving_ = false;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const TreeItem& item = items[i];
    const std::uint64_t key = std::uint64_t{item.node} * 3 + (item.is_mark ? 1 + item.on_right : 0);
    const auto before = shown_at_.find(key);
    // A new item grows out of its parent.
    const bool is_new = before == shown_at_.end();
    const Point2 from = !is_new ? before->second : places[i == 0 ? 0 : item.parent];
    if (share < 1 && glm::distance(from, places[i]) > 0.5) {
      places[i] = glm::mix(from, places[i], share);
      is_moving_ = true;
    }
    now[key] = places[i];
  }
  shown_at_ = std::move(now);
  shown_in_frame_ = ImGui::GetFrameCount();
}

TreeDiagram::Pointed TreeDiagram::show(std::span<const TreeItem> items, Index focus, Point2 size) {
  size = glm::max(size, Point2(em(1)));
  const Rect frame{cursor_place(), cursor_place() + size};
  const bool is_released = ImGui::InvisibleButton("tree", to_imgui(size));
  if (items.empty()) return {};
  Fit fitted = fit(items, size);
  const auto focused = std::ranges::find(items, focus, &TreeItem::node);
  const Point2 shift = scroll(
      fitted, focus, fitted.places[focused == items.end() ? 0 : focused - items.begin()], size);
  std::vector<Point2>& places = fitted.places;
  for (Point2& place : places) place += shift;
  glide(items, places);
  for (Point2& place : places) place += frame.low;

  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.PushClipRect(to_imgui(frame.low), to_imgui(frame.high), true);
  draw_branches(items, places);
  Pointed pointed;
  for (std::size_t i = 0; i < items.size(); ++i) {
    items[i].badge.draw(places[i], fitted.scale);
    const Point2 reach = fitted.scale * items[i].badge.size() / 2.0 + 2.0;
    if (!items[i].is_mark && ImGui::IsItemHovered() &&
        glm::all(glm::lessThan(glm::abs(pointer_place() - places[i]), reach))) {
      pointed.node = items[i].node;
    }
  }
  draw_scroll_marks(frame, shift, fitted.extent);
  list.PopClipRect();
  const bool was_dragged = from_imgui(ImGui::GetMouseDragDelta()) != Point2(0);
  pointed.is_clicked = is_released && !was_dragged && pointed.node != no_index;
  return pointed;
}

}  // namespace bspwalk
