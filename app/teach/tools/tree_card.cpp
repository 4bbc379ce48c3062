#include <fmt/core.h>

#include <algorithm>

#include "bsp/dot.h"
#include "teach/tools/cards.h"

namespace bspwalk {
namespace {

constexpr Index most_outlined = 200;

/// The nodes round the selected one, as a graph: back children to the left, front to the right.
class Graph {
 public:
  Graph(Tools& tools, Point2 size, float weight)
      : tree_index_(tools.tree_index()),
        order_(tools.visiting_order()),
        eye_node_(tools.eye_path().back()),
        selected_(tools.selected_node),
        weight_(weight) {
    const Point2 inset(em(0.9F));
    const Point2 room = glm::max(size - 2.0 * inset - Point2(0, em(1)), Point2(1));
    spots_ = tree_index_.neighbourhood(selected_, static_cast<Index>(room.x / em(0.85F)) + 1,
                                       static_cast<Index>(room.y / em(1.6F)) + 1);
    const double rows = std::ranges::max(spots_, {}, &TreeIndex::Spot::row).row;
    const auto gaps = static_cast<double>(spots_.size() - 1);
    const Point2 step = glm::min(room / glm::max(Point2(gaps, rows), 1.0), Point2(em(3.5F)));
    const Point2 first = cursor_place() + Point2((size.x - gaps * step.x) / 2, inset.y);
    for (const TreeIndex::Spot& spot : spots_) {
      places_.push_back(first + step * Point2(static_cast<double>(places_.size()), spot.row));
    }
  }

  bool is_whole_tree() const { return spots_.size() == tree_index_.size(0); }

  /// `no_index` if there is no node there.
  Index node_at(Point2 place) const {
    for (std::size_t i = 0; i < spots_.size(); ++i) {
      if (glm::distance(place, places_[i]) < em(0.85F)) return spots_[i].node;
    }
    return no_index;
  }

  void draw(const Eye& eye) const {
    for (std::size_t i = 0; i < spots_.size(); ++i) draw_branches(i, eye);
    for (std::size_t i = 0; i < spots_.size(); ++i) draw_node(i);
  }

 private:
  void draw_branches(std::size_t i, const Eye& eye) const {
    const Index own = spots_[i].node;
    const Node& node = tree_index_.tree().nodes[own];
    if (spots_[i].row == 0 && own != 0) {
      list_.AddLine(to_imgui(places_[i]), to_imgui(places_[i] - Point2(0, em(1.1F))), theme::muted,
                    weight_);
    }
    for (const bool front : {false, true}) {
      const Index child = front ? node.front : node.back;
      const bool to_eye = tree_index_.holds(own, eye_node_) && eye.in_front_of(node.plane) == front;
      if (child == no_index && !to_eye) continue;
      const auto shown = std::ranges::find(spots_, child, &TreeIndex::Spot::node);
      const Point2 end = shown != spots_.end()
                             ? places_[shown - spots_.begin()]
                             : places_[i] + Point2(em(front ? 0.45F : -0.45F), em(1.05F));
      const ImU32 color = to_eye ? ink::eye : theme::muted;
      list_.AddLine(to_imgui(places_[i]), to_imgui(end), color, to_eye ? 2.5F * weight_ : weight_);
      if (child == no_index) {
        list_.AddCircleFilled(to_imgui(end), em(0.3F), ink::eye);
      } else if (shown == spots_.end()) {
        list_.AddTriangleFilled(to_imgui(end - Point2(0, em(0.15F))),
                                to_imgui(end + Point2(em(0.28F), em(0.4F))),
                                to_imgui(end + Point2(-em(0.28F), em(0.4F))), color);
      }
    }
  }

  void draw_node(std::size_t i) const {
    const Index own = spots_[i].node;
    const Node& selected = tree_index_.tree().nodes[selected_];
    ImU32 fill = own == selected_ ? ink::chosen : theme::raised;
    if (tree_index_.holds(selected.front, own)) fill = ink::front;
    if (tree_index_.holds(selected.back, own)) fill = ink::back;
    const double radius = em(0.66F);
    if (tree_index_.tree().nodes[own].is_dividing_plane()) {
      list_.AddRectFilled(to_imgui(places_[i] - 0.9 * radius), to_imgui(places_[i] + 0.9 * radius),
                          fill, em(0.1F));
    } else {
      list_.AddCircleFilled(to_imgui(places_[i]), static_cast<float>(radius), fill);
    }
    const std::string turn = std::to_string(std::ranges::count_if(
        spots_, [&](const TreeIndex::Spot& other) { return order_[other.node] <= order_[own]; }));
    const Point2 size = from_imgui(ImGui::CalcTextSize(turn.c_str()));
    list_.AddText(theme::heading_font(), em(1), to_imgui(glm::round(places_[i] - size / 2.0)),
                  fill == theme::raised ? theme::text : ink::dark, turn.c_str());
  }

  const TreeIndex& tree_index_;
  const std::vector<Index>& order_;
  Index eye_node_;
  Index selected_;
  float weight_;
  ImDrawList& list_ = *ImGui::GetWindowDrawList();
  std::vector<TreeIndex::Spot> spots_;
  std::vector<Point2> places_;
};

/// The whole tree, each node a bar as wide as its subtree, with the selected one marked.
void overview(Tools& tools, Point2 size) {
  constexpr int rows = 14;
  const TreeIndex& tree_index = tools.tree_index();
  const Index eye_node = tools.eye_path().back();
  const Point2 corner = cursor_place();
  ImGui::InvisibleButton("overview", to_imgui(size));
  const bool pressed = ImGui::IsItemActive();
  ui::tooltip("The top of the whole tree. Click or drag to go to a node.");
  const Point2 unit(size.x / tree_index.size(0), size.y / rows);
  const Index selected = tools.selected_node;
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
      tools.selected_node = node;
    const Node& own = tree_index.tree().nodes[node];
    bars.push_back({own.back, left, row + 1});
    bars.push_back({own.front, left + tree_index.size(own.back) + 1, row + 1});
  }
}

/// Returns whether the graph holds the whole tree.
bool show_graph(Tools& tools, float weight) {
  const Model& model = tools.model();
  const double below = 3 * ImGui::GetTextLineHeightWithSpacing() + em(0.125F);
  const auto room = [&] {
    const ImVec2 free = ImGui::GetContentRegionAvail();
    return glm::max(Point2(free.x, free.y - below), Point2(em(6)));
  };
  if (!Graph(tools, room(), weight).is_whole_tree())
    overview(tools, {room().x, 14 * std::round(em(0.2F))});
  const Graph graph(tools, room(), weight);
  const bool clicked = ImGui::InvisibleButton("graph", to_imgui(room()));
  graph.draw(tools.eye_frustum().eye());
  const Index node = graph.node_at(pointer_place());
  if (node != no_index) {
    ui::tooltip(describe(*model.scene, model.tree, node));
    if (clicked) tools.selected_node = node;
  }
  return graph.is_whole_tree();
}

/// Gives each fragment of a small tree its node's number in the graph.
void number_fragments(Tools& tools, Overlay& overlay) {
  const Mesh& mesh = tools.model().tree.mesh;
  if (mesh.polygons.size() > most_priorities) return;
  const Picker picker = tools.picker();
  for (Index fragment = 0; fragment < count_of(mesh.polygons); ++fragment) {
    const Index turn = tools.visiting_order()[tools.tree_index().node_of(fragment)];
    tag_where_seen(picker, mesh.polygons[fragment].source, ring_of(mesh, fragment),
                   std::to_string(turn + 1), overlay);
  }
}

void show_moves(Tools& tools) {
  const Index selected = tools.selected_node;
  const Node& node = tools.tree_index().tree().nodes[selected];
  const std::array<std::pair<const char*, Index>, 5> moves{
      {{"Root", 0},
       {"Up", tools.tree_index().parent(selected)},
       {"Back", node.back},
       {"Front", node.front},
       {"Eye", tools.eye_path().back()}}};
  const float width = ImGui::GetContentRegionAvail().x;
  for (const auto& [name, target] : moves) {
    if (name != moves[0].first) ImGui::SameLine(0, em(0.125F));
    ImGui::BeginDisabled(target == no_index);
    if (ui::segment(name, false, moves.size(), width)) tools.selected_node = target;
    ImGui::EndDisabled();
  }
}

}  // namespace

void tree_card(Tools& tools, Overlay& overlay) {
  const Model& model = tools.model();
  show_moves(tools);
  const bool is_whole_tree = show_graph(tools, overlay.weight());

  const Index selected = tools.selected_node;
  const std::vector<Plane> cell = tools.tree_index().cell_of(selected);
  legend(ink::back, "back");
  legend(ink::front, "front");
  legend(ink::eye, "path to the eye");
  ImGui::NewLine();
  ui::text(describe(*model.scene, model.tree, selected));
  ui::text(fmt::format("Depth {}, visited {} of {}", cell.size(),
                       ui::grouped(tools.visiting_order()[selected] + 1),
                       ui::grouped(model.tree.nodes.size())),
           theme::muted);
  ui::tooltip(
      "The graph numbers the nodes that it shows in the order of visiting. Squares are dividing "
      "planes.");

  const Node& node = model.tree.nodes[selected];
  overlay.cover(tools.layer(0));
  draw_plane(node.plane, cell, *model.scene, ink::chosen, overlay);
  const Index end = std::min(node.end_fragment, node.first_fragment + most_outlined);
  for (Index fragment = node.first_fragment; fragment < end; ++fragment) {
    overlay.outline(ring_of(model.tree.mesh, fragment), ink::chosen);
  }
  if (is_whole_tree) number_fragments(tools, overlay);
  draw_frozen_eye(tools, overlay);
}

}  // namespace bspwalk
