#include "teach/tools/node_parts.h"

#include <fmt/core.h>

#include <algorithm>

#include "teach/tools/card_parts.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

bool has_eye_in_front(const Tools& tools, Index node) {
  return tools.painter().sorted_for().in_front_of(tools.model().tree.nodes[node].plane);
}

/// `callee` is the child that the call is waiting for, or `no_index`.
void stack_row(Tools& tools, Index node, Index callee) {
  const Point2 corner = cursor_place();
  const double width = ImGui::GetContentRegionAvail().x;
  ImGui::PushID(static_cast<int>(node));
  const std::string call = fmt::format("paint({})", tools.names().of_node(node));
  if (ui::list_row(call, callee == no_index ? ink::chosen : theme::muted)) tools.go_to_node(node);
  ImGui::PopID();
  if (callee == no_index) return;
  const bool is_front = tools.model().tree.nodes[node].front == callee;
  const std::string words = fmt::format("in its {} side, the {}",
                                        is_front == has_eye_in_front(tools, node) ? "near" : "far",
                                        is_front ? "front" : "back");
  ImGui::GetWindowDrawList()->AddText(
      to_imgui(corner + Point2(width - ImGui::CalcTextSize(words.c_str()).x, 0)),
      lightened(ink::of_side(is_front)), words.c_str());
}

}  // namespace

bool walks_far_side_first(const Tools& tools) {
  const Order order = tools.painter().draw_list().options.order;
  return order == Order::back_to_front || !uses_tree(order);
}

bool front_comes_first(const Tools& tools, Index node) {
  return has_eye_in_front(tools, node) != walks_far_side_first(tools);
}

std::optional<ImU32> color_beside(const TreeIndex& tree_index, Index node, Index other) {
  if (!tree_index.holds(node, other)) return std::nullopt;
  if (other == node) return ink::chosen;
  return ink::of_side(tree_index.holds(tree_index.tree().nodes[node].front, other));
}

std::string account_of_test(Tools& tools, Index node) {
  const bool in_front = has_eye_in_front(tools, node);
  return fmt::format("The eye is {} the plane of {}, so its far side is the {}.",
                     in_front ? "in front of" : "behind", tools.names().of_node(node),
                     in_front ? "back" : "front");
}

std::string about_node(Tools& tools, Index node) {
  const Model& model = tools.model();
  const Node& own = model.tree.nodes[node];
  std::string holds = "is a dividing plane";
  if (!own.is_dividing_plane()) {
    holds = "has " + ui::counted(own.end_fragment - own.first_fragment, "fragment");
    // The generated scenes' objects are named for colours, which a tint would belie.
    const std::string& object =
        model.scene->parts[model.tree.mesh.polygons[own.first_fragment].part].object;
    if (!is_lettered(*model.scene) && !recipe_of(model.source) && !object.empty())
      holds += " of " + object;
  }
  return fmt::format("{} {}. Its subtree has {}.", tools.names().of_node(node), holds,
                     ui::counted(tools.tree_index().size(node), "node"));
}

void call_stack(Tools& tools, Index node, float below) {
  std::vector<Index> calls;
  for (; node != no_index; node = tools.tree_index().parent(node)) calls.push_back(node);
  ui::text(calls.empty() ? "Call stack: empty" : fmt::format("Call stack, {} deep", calls.size()),
           theme::muted);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, em(0.0625F)});
  const float room = ImGui::GetContentRegionAvail().y;
  // The switches under it give way first.
  const float least = std::min(3 * ImGui::GetTextLineHeightWithSpacing(), std::max(room, em(2)));
  ImGui::BeginChild("call stack", {0, std::max(room - below, least)});
  ImGuiListClipper rows;
  rows.Begin(static_cast<int>(calls.size()));
  while (rows.Step()) {
    for (int row = rows.DisplayStart; row < rows.DisplayEnd; ++row) {
      stack_row(tools, calls[row], row == 0 ? no_index : calls[row - 1]);
    }
  }
  ImGui::PopStyleVar();
  ImGui::EndChild();
}

}  // namespace bspwalk
