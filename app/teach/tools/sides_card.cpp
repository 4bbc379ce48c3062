// The traversal's tree with a whole picture: a node's plane, and what is on each side of it.

#include <fmt/core.h>

#include <algorithm>

#include "teach/tools/cards.h"

namespace bspwalk {
namespace {

/// The whole tree, each node a bar as wide as its subtree, with the selected one marked.
void overview(Tools& tools, Index eye_node, Point2 size) {
  constexpr int rows = 14;
  const TreeIndex& tree_index = tools.tree_index();
  const Point2 corner = cursor_place();
  ImGui::InvisibleButton("overview", to_imgui(size));
  const bool pressed = ImGui::IsItemActive();
  ui::tooltip("The top of the whole tree. Click or drag to go to a node.");
  const Point2 unit(size.x / tree_index.size(0), size.y / rows);
  const Index selected = tools.present_node();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  struct Bar {
    Index node;
    Index left;
    int row;
  };
  for (std::vector<Bar> bars{{0, 0, 0}}; !bars.empty();) {
    const auto [node, left, row] = bars.back();
    bars.pop_back();
    if (node == no_index || row == rows) continue;
    const Point2 low = corner + unit * Point2(left, row);
    const Point2 high = low + unit * Point2(tree_index.size(node), 1);
    const bool to_selected = tree_index.holds(node, selected);
    const bool to_eye = tree_index.holds(node, eye_node);
    if (high.x - low.x < 2 && !to_selected && !to_eye) continue;
    const bool is_lit = to_selected && (node == selected || row == rows - 1);
    const ImU32 color = is_lit ? ink::chosen : (to_eye ? faded(ink::eye, 0.6F) : theme::raised);
    list.AddRectFilled(to_imgui(low), to_imgui({std::max(high.x - 1, low.x + 2), high.y - 1}),
                       color);
    if (pressed && glm::clamp(pointer_place(), low, high) == pointer_place())
      tools.go_to_node(node);
    const Node& own = tree_index.tree().nodes[node];
    bars.push_back({own.back, left, row + 1});
    bars.push_back({own.front, left + tree_index.size(own.back) + 1, row + 1});
  }
}

void show_moves(Tools& tools, Index eye_node) {
  const Index selected = tools.present_node();
  const Node& node = tools.model().tree.nodes[selected];
  const std::array<std::pair<const char*, Index>, 5> moves{
      {{"Root", 0},
       {"Up", tools.tree_index().parent(selected)},
       {"Back", node.back},
       {"Front", node.front},
       {"Eye", eye_node}}};
  ButtonRow row(moves.size());
  for (const auto& [name, target] : moves) {
    ImGui::BeginDisabled(target == no_index);
    if (row.button(name)) tools.go_to_node(target);
    ImGui::EndDisabled();
  }
}

void show_order(Tools& tools) {
  const TreeIndex& tree_index = tools.tree_index();
  std::vector<Badge> badges;
  for (const Index fragment : tools.painter().whole_order()) {
    badges.push_back({tools.names().of_fragment(fragment),
                      color_beside(tree_index, tools.present_node(), tree_index.node_of(fragment))
                          .value_or(theme::raised)});
  }
  badge_row("In order", badges, 2 * badge_row_height());
}

}  // namespace

void sides_card(Tools& tools, Overlay& overlay) {
  const Model& model = tools.model();
  const bool is_small = model.tree.mesh.polygons.size() <= most_named;
  const bool has_order = uses_tree(tools.painter().draw_list().options.order);
  overlay.cover(tools.layer(0));
  draw_node_plane(tools, tools.present_node(), overlay);
  if (is_small && has_order) name_fragments(tools, no_index, overlay);

  const Index eye_node = tools.tree_index().path_to(tools.eye_frustum().eye()).back();
  show_moves(tools, eye_node);
  account(account_of_test(tools, tools.present_node()));
  legend({{ink::front, "front"}, {ink::back, "back"}, {ink::chosen, "plane"}, {ink::eye, "eye"}});
  if (!is_small) {
    ui::paragraph(about_node(tools, tools.present_node()), theme::muted);
    overview(tools, eye_node, {ImGui::GetContentRegionAvail().x, 14 * std::round(em(0.3F))});
  } else if (has_order) {
    show_order(tools);
  }
  call_stack(tools, tools.present_node(), 0);
}

}  // namespace bspwalk
