#include <fmt/core.h>

#include <algorithm>

#include "teach/editor/cards.h"
#include "teach/editor/marks.h"
#include "ui/widgets.h"

namespace bspwalk::editor {
namespace {

using Branch = Tessellation::Branch;
using Extension = Tessellation::Extension;

/// A column for each area and a row for each depth, with each node midway between its children.
class TreeDrawing {
 public:
  TreeDrawing(const Tessellation& tessellation, Tessellation::Location eye, Point2 corner,
              Point2 size)
      : tessellation_(tessellation), eye_(std::move(eye)), columns_(nodes().size()) {
    const Point2 steps(tessellation.areas().size() - 1, tessellation.tree().height);
    const Point2 room = glm::max(size - Point2(em(1.75F), em(1.5F)), 1.0);
    step_ = glm::min(room / steps, Point2(em(4.5F), em(4)));
    origin_ = corner + (size - step_ * steps) / 2.0;
    has_labels_ = step_.x >= em(1.5F) && step_.y >= em(1.125F);
    for (Index node = count_of(nodes()); node-- > 0;) {
      columns_[node] = (column_of(nodes()[node].back) + column_of(nodes()[node].front)) / 2;
    }
  }

  void draw() const {
    for (Index node = 0; node < count_of(nodes()); ++node) {
      for (const Branch branch : {nodes()[node].back, nodes()[node].front}) draw_edge(node, branch);
    }
    for (Index node = 0; node < count_of(nodes()); ++node) {
      draw_node(node);
      for (const Branch branch : {nodes()[node].back, nodes()[node].front}) {
        if (branch.area != no_index) draw_area(place_of(node, branch), branch.area);
      }
    }
  }

  Index node_at(Point2 place) const {
    Index nearest = no_index;
    double reach = em(0.875F);
    for (Index node = 0; node < count_of(nodes()); ++node) {
      if (glm::distance(place_of(node), place) >= reach) continue;
      reach = glm::distance(place_of(node), place);
      nearest = node;
    }
    return nearest;
  }

  /// "b1", or "a+d" where pieces lie on one line.
  std::string label_of(Index node, Index most_pieces) const {
    const Extension& extension = nodes()[node];
    std::string label;
    for (Index i = 0; i < extension.piece_count; ++i) {
      if (i > 0) label += '+';
      if (i == most_pieces) break;
      label += tessellation_.pieces()[extension.piece + i].label;
    }
    return label;
  }

 private:
  const std::vector<Extension>& nodes() const { return tessellation_.extensions(); }
  double column_of(Branch branch) const {
    return branch.node == no_index ? branch.area : columns_[branch.node];
  }
  Point2 place_of(Index node) const {
    return origin_ + step_ * Point2(columns_[node], nodes()[node].depth);
  }
  Point2 place_of(Index parent, Branch branch) const {
    return origin_ + step_ * Point2(column_of(branch), nodes()[parent].depth + 1);
  }
  float dot_radius() const {
    return std::clamp(static_cast<float>(std::min(step_.x, step_.y)) / 2, em(0.125F), em(0.4F));
  }

  void draw_edge(Index node, Branch branch) const {
    const bool on_path = branch.area == eye_.area || std::ranges::count(eye_.path, branch.node) > 0;
    ImGui::GetWindowDrawList()->AddLine(to_imgui(place_of(node)), to_imgui(place_of(node, branch)),
                                        on_path ? theme::text : faded(theme::muted, 0.5F),
                                        em(on_path ? 0.22F : 0.08F));
  }

  void draw_node(Index node) const {
    const Segment& segment = nodes()[node].segment;
    if (has_labels_) return piece_mark(place_of(node), label_of(node, 2), segment);
    ImGui::GetWindowDrawList()->AddCircleFilled(to_imgui(place_of(node)), dot_radius(),
                                                color_of(segment));
  }

  void draw_area(Point2 place, Index area) const {
    if (has_labels_ || area == eye_.area) {
      return area_mark(place, std::to_string(area + 1), area == eye_.area);
    }
    const double half = 0.8 * dot_radius();
    ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(place - half), to_imgui(place + half),
                                              theme::raised);
  }

  const Tessellation& tessellation_;
  Tessellation::Location eye_;
  std::vector<double> columns_;
  Point2 origin_{0};
  Point2 step_{0};
  bool has_labels_ = true;
};

/// "in front of a, behind b1". Of a long path, only the end.
std::string path_in_words(const Tessellation& tessellation, const Tessellation::Location& eye) {
  constexpr std::size_t most_steps = 3;
  const std::size_t first = eye.path.size() - std::min(eye.path.size(), most_steps);
  std::string words = first > 0 ? "… " : "";
  for (std::size_t step = first; step < eye.path.size(); ++step) {
    const Extension& node = tessellation.extensions()[eye.path[step]];
    const bool is_last = step + 1 == eye.path.size();
    const bool in_front =
        is_last ? node.front.area == eye.area : node.front.node == eye.path[step + 1];
    words += fmt::format("{} {}{}", in_front ? "in front of" : "behind",
                         tessellation.pieces()[node.piece].label, is_last ? "" : ", ");
  }
  return words;
}

}  // namespace

void tree_card(PlanEditor& editor) {
  const Tessellation& tessellation = editor.tessellation();
  editor.pointed_node = no_index;
  ui::heading("The tree");
  ImGui::SameLine(0, em(0.75F));
  constexpr const char* sides = "Left: behind  ·  Right: in front";
  const bool has_room = ImGui::CalcTextSize(sides).x <= ImGui::GetContentRegionAvail().x;
  ui::text(has_room ? sides : "Left: behind", theme::muted);
  if (tessellation.extensions().empty()) {
    return ui::paragraph("With no segments, the whole region is one area.", theme::muted);
  }
  const auto eye = tessellation.locate(editor.document().sketch().eye.position);
  const std::string words =
      fmt::format("The eye is in area {}: {}.", eye.area + 1, path_in_words(tessellation, eye));
  const Point2 room = from_imgui(ImGui::GetContentRegionAvail());
  const float below = ImGui::CalcTextSize(words.c_str(), nullptr, false, to_imgui(room).x).y;
  const Point2 size = glm::max(room - Point2(0, below + ImGui::GetStyle().ItemSpacing.y), 1.0);
  const TreeDrawing drawing(tessellation, eye, cursor_place(), size);
  ImGui::InvisibleButton("tree", to_imgui(size));
  drawing.draw();
  if (ImGui::IsItemHovered()) editor.pointed_node = drawing.node_at(pointer_place());
  if (editor.pointed_node != no_index) {
    ui::tooltip(drawing.label_of(editor.pointed_node, Sketch::most_segments) +
                " divides the region that is lit in the plan");
    if (ImGui::IsItemClicked()) {
      editor.selected = tessellation.extensions()[editor.pointed_node].segment.name;
    }
  }
  ui::paragraph(words);
}

}  // namespace bspwalk::editor
