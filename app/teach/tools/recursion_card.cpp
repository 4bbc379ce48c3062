// The traversal a line at a time: the procedure, what the step does, and the call stack.

#include <fmt/core.h>

#include <algorithm>

#include "teach/tools/cards.h"

namespace bspwalk {
namespace {

using StepKind = TraversalStep::Kind;

enum Line : int { heading, cull, side_test_line, first_call, draw_line, second_call, last_line };

/// Whether a call's child is the one that its parent visits first.
bool comes_first(Tools& tools, Index child) {
  const Index parent = tools.tree_index().parent(child);
  return (tools.model().tree.nodes[parent].front == child) == front_comes_first(tools, parent);
}

Line line_of(Tools& tools, const TraversalStep& step) {
  if (step.kind == StepKind::test) return side_test_line;
  if (step.kind == StepKind::draw) return draw_line;
  if (step.kind == StepKind::return_) return step.fate == Fate::painted ? last_line : cull;
  if (step.node == 0) return heading;
  return comes_first(tools, step.node) ? first_call : second_call;
}

/// Beside each line is what it has come to in the present call.
void show_procedure(Tools& tools, Order order) {
  const bool far_first = order == Order::back_to_front;
  std::array<CodeLine, 7> lines{{
      {"paint(node):"},
      {" if its box is out of sight: return"},
      {" test the eye against its plane"},
      {far_first ? " paint(far side)" : " paint(near side)"},
      {order == Order::front_to_back ? " draw it where unlit" : " draw its polygons"},
      {far_first ? " paint(near side)" : " paint(far side)"},
      {" return"},
  }};
  const TraversalStep& step = tools.debugger.step();
  const Index running = tools.present_node();
  lines[heading].value = tools.names().of_node(running);
  if (const std::optional<bool> in_front = tools.debugger.eye_in_front(running)) {
    const Node& node = tools.model().tree.nodes[running];
    lines[side_test_line].value = *in_front ? "front" : "back";
    lines[side_test_line].color = ink::of_side(*in_front);
    for (const Line line : {first_call, second_call}) {
      const bool front = (line == first_call) == front_comes_first(tools, running);
      const Index child = front ? node.front : node.back;
      lines[line].value = child == no_index ? "empty" : tools.names().of_node(child);
      lines[line].color = ink::of_side(front);
    }
    if (node.is_dividing_plane()) lines[draw_line].value = "none";
  }
  if (step.kind == StepKind::draw)
    lines[draw_line].value = tools.names().of_fragment(step.fragment);
  pseudocode(lines, line_of(tools, step));
}

const char* reason_for(Fate fate) {
  if (fate == Fate::outside) return "is outside the frustum";
  if (fate == Fate::back_facing) return "faces away from the eye";
  return fate == Fate::occluded ? "is hidden by nearer polygons" : "is hidden or cut away";
}

std::string account_of_call(Tools& tools, Index node) {
  const std::string name = tools.names().of_node(node);
  if (node == 0) return fmt::format("A frame is one call, on the root: paint({}).", name);
  const Index parent = tools.tree_index().parent(node);
  const bool is_front = tools.model().tree.nodes[parent].front == node;
  return fmt::format("The {} side of {} is its {}, so call paint({}).",
                     is_front == tools.debugger.eye_in_front(parent) ? "near" : "far",
                     tools.names().of_node(parent), is_front ? "front" : "back", name);
}

std::string account_of_return(Tools& tools, const TraversalStep& step) {
  const std::string name = tools.names().of_node(step.node);
  if (step.fate != Fate::painted) {
    return fmt::format(
        "The box of {}'s subtree {}: {} culled.", name, reason_for(step.fate),
        ui::counted(tools.tree_index().fragments_under(step.node).size(), "fragment"));
  }
  if (step.node == 0) return "The root returns, and the picture is done.";
  return fmt::format("Both sides of {} are done. Go on with {}.", name,
                     tools.names().of_node(tools.tree_index().parent(step.node)));
}

std::string account_of_step(Tools& tools) {
  const TraversalStep& step = tools.debugger.step();
  if (step.kind == StepKind::call) return account_of_call(tools, step.node);
  if (step.kind == StepKind::return_) return account_of_return(tools, step);
  if (step.kind == StepKind::test) return account_of_test(tools, step.node);
  const std::string name = tools.names().of_fragment(step.fragment);
  if (!step.paints())
    return fmt::format("Fragment {} {}, so it is culled.", name, reason_for(step.fate));
  return fmt::format("Draw {}. It is number {} in the order.", name,
                     ui::grouped(tools.debugger.painted()));
}

void show_strides(Tools& tools) {
  ButtonRow row(5);
  if (row.button("‹ Out", "Back to the call of this node", "Shift+U")) tools.step(-1, Stride::out);
  if (row.button("‹ Over", "Back to the line before", "Shift+N")) tools.step(-1, Stride::over);
  if (row.button("Over ›", "Past this line: a whole call, or all of a node's polygons", "N"))
    tools.step(1, Stride::over);
  if (row.button("Out ›", "To the end of this call", "U")) tools.step(1, Stride::out);
  const Index cull_step = tools.debugger.next_cull();
  ImGui::BeginDisabled(cull_step == no_index);
  if (row.button("Cull ›", "To the next thing that is culled")) tools.debugger.go_to(cull_step);
  ImGui::EndDisabled();
}

void draw_step(Tools& tools, Overlay& overlay) {
  const TraversalStep& step = tools.debugger.step();
  const Tree& tree = tools.model().tree;
  overlay.cover(tools.layer(0));
  outline_unpainted(tools.painter(), tools.debugger.painted(), overlay);
  if (step.kind == StepKind::call || step.kind == StepKind::test) {
    if (tools.debugger.running() != no_index) draw_node_plane(tools, tools.present_node(), overlay);
    draw_subtree(tools, step.node, tools.debugger.running(), overlay);
  } else if (step.kind == StepKind::draw) {
    overlay.highlight(ring_of(tree.mesh, step.fragment), color_of(step.fate));
  } else if (step.fate != Fate::painted) {
    draw_box(tree.nodes[step.node].bounds, color_of(step.fate), overlay);
  }
  const bool is_small = tree.mesh.polygons.size() <= most_named;
  if (is_small) name_fragments(tools, tools.debugger.painted(), overlay);
  if (step.kind == StepKind::draw && !(is_small && step.paints())) {
    point_out(centroid_of(tree.mesh, step.fragment), tools.names().of_fragment(step.fragment),
              overlay);
  }
}

}  // namespace

void recursion_card(Tools& tools, Settings& settings, Overlay& overlay) {
  TraversalDebugger& debugger = tools.debugger;
  const Order order = tools.painter().draw_list().options.order;
  // The picture is of the step that this frame began with.
  draw_step(tools, overlay);
  transport(tools, /*with_end=*/true);
  show_strides(tools);
  const std::string words = fmt::format("step {} of {}", ui::grouped(debugger.position() + 1),
                                        ui::grouped(debugger.size()));
  if (const auto position = progress_slider(debugger.position(), debugger.size() - 1, words)) {
    debugger.go_to(*position);
  }
  show_procedure(tools, order);
  account(account_of_step(tools));

  const int switches = order == Order::front_to_back ? 2 : 1;
  call_stack(tools, debugger.running(), switches * ImGui::GetFrameHeightWithSpacing());
  ui::segments("Cull backs", cull_modes, settings.draw.cull);
  if (order == Order::front_to_back) ui::toggle("Occlusion", settings.draw.occlusion);
}

}  // namespace bspwalk
