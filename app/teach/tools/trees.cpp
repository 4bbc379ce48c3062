// The tree under the picture: the traversal's, and the build stepper's as it grows.

#include <algorithm>
#include <functional>

#include "teach/tools/cards.h"

namespace bspwalk {
namespace {

using NodeState = TraversalDebugger::NodeState;

/// A tree of up to so many nodes is drawn whole. Of a larger one, only those round the focus are.
constexpr Index most_drawn_whole = 40;

/// Branches have the colour of their side, and those that lead down to `focus` are bold.
std::vector<TreeItem> items_round(const TreeIndex& tree_index, Index focus, Point2 size,
                                  const std::function<Badge(Index)>& badge_of,
                                  const std::function<bool(Index)>& has_front_on_right) {
  const std::vector<Node>& nodes = tree_index.tree().nodes;
  const auto rows = static_cast<Index>(std::max(size.y / em(1.5F) - 1, 3.0));
  const auto most = static_cast<Index>(std::max(size.x / em(3), 7.0));
  const std::vector<Index> shown =
      nodes.size() <= most_drawn_whole
          ? tree_index.neighbourhood(0, most_drawn_whole, most_drawn_whole)
          : tree_index.neighbourhood(focus, most, rows);
  std::vector<TreeItem> items;
  items.reserve(shown.size());
  for (const Index node : shown) items.push_back({.node = node, .badge = badge_of(node)});
  for (Index i = 0; i < count_of(shown); ++i) {
    for (const bool front : {false, true}) {
      const Index child = front ? nodes[shown[i]].front : nodes[shown[i]].back;
      if (child == no_index) continue;
      const auto found = std::ranges::find(shown, child);
      TreeItem& item = found != shown.end()
                           ? items[found - shown.begin()]
                           : items.emplace_back(TreeItem{
                                 .node = shown[i],
                                 .is_mark = true,
                                 .badge = {"", ink::of_side(front), Badge::Shape::triangle}});
      item.parent = i;
      item.on_right = front == has_front_on_right(shown[i]);
      item.branch = ink::of_side(front);
      item.is_bold_branch = tree_index.holds(child, focus);
    }
  }
  return items;
}

Badge plain_badge(Tools& tools, Index node) {
  const bool is_dividing = tools.model().tree.nodes[node].is_dividing_plane();
  return {tools.names().of_node(node), theme::raised,
          is_dividing ? Badge::Shape::square : Badge::Shape::round};
}

Badge node_badge(Tools& tools, Index node) {
  Badge badge = plain_badge(tools, node);
  if (tools.mode() == TraversalMode::sides) {
    badge.fill = color_beside(tools.tree_index(), tools.present_node(), node).value_or(badge.fill);
    return badge;
  }
  const NodeState state = tools.debugger.state_of(node);
  if (state == NodeState::drawn) badge.fill = theme::muted;
  if (state == NodeState::culled) badge.fill = ink::dark;
  badge.is_faint = state == NodeState::waiting || state == NodeState::culled;
  if (node == tools.present_node()) badge.rim = ink::chosen;
  return badge;
}

/// Hangs a dot where the eye's cell is, if that is on show.
void add_eye(Tools& tools, std::vector<TreeItem>& items) {
  const Eye eye = tools.eye_frustum().eye();
  const Index node = tools.tree_index().path_to(eye).back();
  const auto parent = std::ranges::find(items, node, &TreeItem::node);
  if (parent == items.end()) return;
  const bool in_front = eye.in_front_of(tools.model().tree.nodes[node].plane);
  items.push_back({.node = node,
                   .is_mark = true,
                   .parent = static_cast<Index>(parent - items.begin()),
                   .on_right = in_front != front_comes_first(tools, node),
                   .badge = {"", ink::eye, Badge::Shape::dot},
                   .branch = ink::of_side(in_front)});
}

/// A list that waits its turn is hollow, and shows what is in it.
Badge growing_badge(const Scene& scene, const BuildSteps::Shoot& shoot) {
  constexpr std::size_t most_listed = 6;
  if (!shoot.name.empty()) {
    return {shoot.name, theme::muted,
            shoot.polygons.empty() ? Badge::Shape::square : Badge::Shape::round};
  }
  Badge badge{.fill = ink::dark, .rim = theme::raised};
  if (!is_lettered(scene) || shoot.polygons.size() > most_listed) {
    badge.label = "×" + ui::grouped(shoot.polygons.size());
    return badge;
  }
  for (const Index polygon : shoot.polygons) {
    badge.label += (badge.label.empty() ? "" : " ") + polygon_name(scene, polygon);
  }
  return badge;
}

/// A line of words over a tree, which then takes the rest of `size`.
Point2 caption(const char* words, Point2 size) {
  ui::text(words, theme::muted);
  return size - Point2(0, ImGui::GetTextLineHeightWithSpacing());
}

}  // namespace

void traversal_tree(Tools& tools, Point2 size) {
  const bool is_stepping = tools.mode() == TraversalMode::recursion;
  const Index focus = is_stepping ? tools.debugger.step().node : tools.present_node();
  const bool far_first = walks_far_side_first(tools);
  size = caption(far_first ? "Far sides on the left" : "Near sides on the left", size);
  std::vector<TreeItem> items = items_round(
      tools.tree_index(), focus, size, [&](Index node) { return node_badge(tools, node); },
      [&](Index node) { return !front_comes_first(tools, node); });
  add_eye(tools, items);
  const TreeDiagram::Pointed pointed = tools.diagram.show(items, focus, size);
  if (pointed.node != no_index) ui::tooltip(about_node(tools, pointed.node));
  if (pointed.is_clicked) tools.go_to_node(pointed.node);
}

void growing_tree(Tools& tools, Point2 size) {
  BuildSteps& steps = tools.build_steps();
  const bool is_done = steps.phase() == BuildSteps::Phase::done;
  const Tree grown = steps.sapling();
  const TreeIndex sapling(grown);
  const Index focus = is_done ? 0 : steps.node();
  const auto badge_of = [&](Index node) {
    const BuildSteps::Shoot shoot = steps.shoot(sapling, node);
    Badge badge = growing_badge(*tools.model().scene, shoot);
    if (!shoot.name.empty() && steps.builds_models_tree()) {
      badge = plain_badge(tools, node);
      badge.fill = theme::muted;
    }
    if (node == focus && !is_done) badge.rim = ink::chosen;
    return badge;
  };
  size = caption(
      steps.is_overruled() ? "Your tree. Backs on the left" : "The tree. Backs on the left", size);
  const auto items = items_round(sapling, focus, size, badge_of, [](Index) { return true; });
  const TreeDiagram::Pointed pointed = tools.diagram.show(items, focus, size);
  if (pointed.is_clicked && pointed.node <= steps.node()) tools.go_to_node(pointed.node);
}

}  // namespace bspwalk
