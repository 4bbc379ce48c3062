#include <fmt/core.h>

#include <algorithm>

#include "teach/editor/cards.h"
#include "teach/editor/sheet.h"
#include "ui/widgets.h"

namespace bspwalk::editor {
namespace {

using Extension = Tessellation::Extension;

/// The nodes, and the areas as leaves, with the way to the eye's area lit.
std::vector<TreeItem> with_areas(const Tessellation& tessellation,
                                 const Tessellation::Location& eye) {
  std::vector<TreeItem> items = tree_items(tessellation, WallColors::bright);
  for (const Index node : eye.path) items[node].is_bold_branch = true;
  for (Index node = 0; node < count_of(tessellation.extensions()); ++node) {
    const Extension& extension = tessellation.extensions()[node];
    for (const bool in_front : {false, true}) {
      const Index area = (in_front ? extension.front : extension.back).area;
      if (area == no_index) continue;
      items.push_back({.node = node,
                       .is_mark = true,
                       .parent = node,
                       .on_right = in_front,
                       .badge = area_badge(std::to_string(area + 1), area == eye.area),
                       .is_bold_branch = area == eye.area});
    }
  }
  for (TreeItem& item : items) {
    item.branch = item.is_bold_branch ? theme::text : faded(theme::muted, 0.5F);
  }
  return items;
}

/// "b1", or "a+d" where pieces lie on one line.
std::string pieces_on(const Tessellation& tessellation, const Extension& extension) {
  std::string label;
  for (Index i = 0; i < extension.piece_count; ++i) {
    label += (i == 0 ? "" : "+") + tessellation.pieces()[extension.piece + i].label;
  }
  return label;
}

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
  plan_tree_heading();
  if (tessellation.extensions().empty()) {
    return ui::paragraph("With no segments, the whole region is one area.", theme::muted);
  }
  const auto eye = tessellation.locate(editor.document().sketch().eye.position);
  const std::string words =
      fmt::format("The eye is in area {}: {}.", eye.area + 1, path_in_words(tessellation, eye));
  const Point2 room = from_imgui(ImGui::GetContentRegionAvail());
  const float below = ImGui::CalcTextSize(words.c_str(), nullptr, false, to_imgui(room).x).y;
  const auto pointed =
      editor.diagram.show(with_areas(tessellation, eye), eye.path.back(),
                          room - Point2(0, below + ImGui::GetStyle().ItemSpacing.y));
  editor.pointed_node = pointed.node;
  if (pointed.node != no_index) {
    const Extension& extension = tessellation.extensions()[pointed.node];
    ui::tooltip(pieces_on(tessellation, extension) + " divides the region that is lit in the plan");
    if (pointed.is_clicked) editor.selected = extension.segment.name;
  }
  ui::paragraph(words);
}

}  // namespace bspwalk::editor
