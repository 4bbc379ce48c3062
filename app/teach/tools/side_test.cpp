// The side test as a picture: the scene from a direction in which the node's plane is a line.

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "teach/tools/cards.h"
#include "ui/table.h"

namespace bspwalk {
namespace {

/// A parallel view along a plane: from above if the plane is steep, and else from the side.
struct EdgeOn {
  EdgeOn(const Plane& plane, const World& world) {
    const bool is_steep = std::abs(glm::dot(plane.normal, world.up())) < 0.75;
    const auto square_to = [](Vector vector, Vector normal) {
      return glm::normalize(vector - glm::dot(vector, normal) * normal);
    };
    const Vector toward_us = square_to(is_steep ? world.up() : world.south(), plane.normal);
    right = square_to(world.east(), toward_us);
    down = glm::cross(right, toward_us);
  }
  Point2 operator()(Point point) const { return {glm::dot(point, right), glm::dot(point, down)}; }

  Vector right{};
  Vector down{};
};

class SideTest {
 public:
  SideTest(Tools& tools, Rect frame)
      : tools_(tools),
        frame_(frame),
        node_(tools.present_node()),
        is_small_(tree_.mesh.polygons.size() <= most_named),
        bounds_(tree_.nodes[is_small_ ? 0 : node_].bounds),
        plane_(tree_.nodes[node_].plane),
        flat_(plane_, tools.world()) {}

  /// The distance of the eye from the plane or, for an eye at infinity, the cosine of its
  /// direction.
  double sign_of_eye() const {
    return frustum_.orthographic ? -glm::dot(plane_.normal, frustum_.forward)
                                 : plane_.distance(frustum_.position);
  }

  /// Call it just after the item that covers the frame.
  void take_pointer() {
    if (!ImGui::IsItemActive() || !tools_.side_test_extent) tools_.side_test_extent = extent();
    extent_ = *tools_.side_test_extent;
    if (!ImGui::IsItemActive()) return;
    const Point2 shift = (pointer_place() - place_of(eye_place())) / scale();
    if (glm::length(shift) * scale() < 0.5) return;
    const Point moved = eye_place() + shift.x * flat_.right + shift.y * flat_.down;
    const View& view = tools_.eye_view();
    if (!view.orthographic) return tools_.move_eye(moved);
    if (moved == foot_of(middle())) return;
    tools_.move_eye(view.focal_point + glm::distance(view.position, view.focal_point) *
                                           glm::normalize(moved - foot_of(middle())));
  }

  void draw() const {
    list_.AddRectFilled(to_imgui(frame_.low), to_imgui(frame_.high), ink::paper);
    list_.PushClipRect(to_imgui(frame_.low), to_imgui(frame_.high), true);
    draw_sides();
    draw_subtree();
    draw_eye();
    list_.PopClipRect();
  }

 private:
  Point middle() const { return 0.5 * (Point(bounds_.low) + Point(bounds_.high)); }
  Point foot_of(Point point) const { return point - plane_.distance(point) * plane_.normal; }
  /// An eye at infinity is drawn in its direction from the plane.
  Point eye_place() const {
    if (!frustum_.orthographic) return frustum_.position;
    return foot_of(middle()) - double{glm::distance(bounds_.low, bounds_.high)} * frustum_.forward;
  }

  Rect extent() const {
    Rect held{flat_(eye_place()), flat_(eye_place())};
    const Box box{bounds_.low, bounds_.high};
    for (int i = 0; i <= 8; ++i) {
      const Point2 place = flat_(i < 8 ? box.corner(i) : foot_of(eye_place()));
      held = {glm::min(held.low, place), glm::max(held.high, place)};
    }
    return held;
  }
  double scale() const {
    const Point2 room = glm::max(frame_.size() - double{em(1.25F)}, 1.0);
    const Point2 needed = extent_.size() / room;
    return 1 / std::max({needed.x, needed.y, 1e-30});
  }
  Point2 place_of(Point point) const {
    return (frame_.low + frame_.high) / 2.0 +
           scale() * (flat_(point) - (extent_.low + extent_.high) / 2.0);
  }
  void line(Point from, Point to, ImU32 color, float width) const {
    list_.AddLine(to_imgui(place_of(from)), to_imgui(place_of(to)), color, em(width));
  }

  void draw_sides() const {
    const double reach = 2 * glm::length(frame_.size());
    const Point2 ahead = reach * flat_(plane_.normal);
    const Point2 along(-ahead.y, ahead.x);
    const Point2 start = place_of(foot_of(middle()));
    for (const bool front : {false, true}) {
      const Point2 out = front ? ahead : -ahead;
      fill_convex(
          list_, std::array{start - along, start + along, start + along + out, start - along + out},
          faded(ink::of_side(front), 0.2F));
    }
    list_.AddLine(to_imgui(start - along), to_imgui(start + along), ink::chosen, em(0.09F));
  }

  void draw_subtree() const {
    const TreeIndex& tree_index = tools_.tree_index();
    const auto fragments = tree_index.fragments_under(is_small_ ? 0 : node_);
    if (fragments.size() > most_outlined) {
      for (const Index child : {tree_.nodes[node_].back, tree_.nodes[node_].front}) {
        if (child == no_index) continue;
        for (const auto& [from, to] : edges_of(tree_.nodes[child].bounds)) {
          line(from, to, ink::of_side(child == tree_.nodes[node_].front), 0.07F);
        }
      }
      return;
    }
    for (Index fragment = fragments.first; fragment < fragments.end; ++fragment) {
      const ImU32 color = color_beside(tree_index, node_, tree_index.node_of(fragment))
                              .value_or(faded(theme::muted, 0.5F));
      const std::vector<Point> ring = ring_of(tree_.mesh, fragment);
      for (std::size_t i = 0; i < ring.size(); ++i) {
        line(ring[i], ring[(i + 1) % ring.size()], color, is_small_ ? 0.16F : 0.07F);
      }
    }
  }

  void draw_eye() const {
    const Point eye = eye_place();
    if (!frustum_.orthographic) {
      const double reach = 2 * glm::length(frame_.size()) / scale();
      for (const Point2 sign : {Point2(-1, -1), Point2(1, -1), Point2(1, 1), Point2(-1, 1)}) {
        const Point2 aside = sign * frustum_.half_size;
        line(eye,
             eye + reach * (frustum_.forward + aside.x * frustum_.right + aside.y * frustum_.up),
             faded(ink::eye, 0.25F), 0.05F);
      }
    }
    line(eye, frustum_.orthographic ? foot_of(middle()) : foot_of(eye), ink::eye, 0.12F);
    list_.AddCircleFilled(to_imgui(place_of(eye)), em(ImGui::IsItemHovered() ? 0.55F : 0.45F),
                          ink::eye);
    list_.AddCircleFilled(to_imgui(place_of(eye) + double{em(0.14F)} * flat_(frustum_.forward)),
                          em(0.2F), ink::paper);
  }

  Tools& tools_;
  const Tree& tree_ = tools_.model().tree;
  Frustum frustum_ = tools_.eye_frustum();
  ImDrawList& list_ = *ImGui::GetWindowDrawList();
  Rect frame_;
  Index node_;
  bool is_small_;
  CompactBox bounds_;
  Plane plane_;
  EdgeOn flat_;
  Rect extent_{};
};

}  // namespace

void side_test(Tools& tools, Point2 size) {
  const Point2 corner = cursor_place();
  const Rect frame{corner + Point2(0, ImGui::GetTextLineHeightWithSpacing()), corner + size};
  SideTest test(tools, frame);
  const Frustum frustum = tools.eye_frustum();
  const bool in_front =
      frustum.eye().in_front_of(tools.model().tree.nodes[tools.present_node()].plane);
  const double sign = std::abs(test.sign_of_eye());
  const char* plus_or_minus = in_front ? "+" : "–";
  ui::text(frustum.orthographic ? fmt::format("n · eye = {}{:.2f}", plus_or_minus, sign)
                                : fmt::format("Eye at {}{} m", plus_or_minus,
                                              ui::abridged(sign * tools.world().metres_per_unit)),
           ink::eye);
  ImGui::SameLine(0, em(0.4F));
  ui::heading(in_front ? "front" : "back", lightened(ink::of_side(in_front)));
  ImGui::InvisibleButton("side test", to_imgui(glm::max(frame.size(), 1.0)));
  test.take_pointer();
  test.draw();
  if (!ImGui::IsItemActive()) ui::tooltip("The node's plane, edge on. Drag the eye across it.");
}

}  // namespace bspwalk
