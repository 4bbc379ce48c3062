#include <algorithm>
#include <utility>

#include "panels/panels.h"
#include "ui/fonts.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

constexpr int most_rows = 11;

/// On one line, and with its middle left out if it is too wide: names often differ only at the end.
std::string shortened(std::string name, double room) {
  std::ranges::replace(name, '\n', ' ');
  const auto fits = [&](const std::string& text) {
    return ImGui::CalcTextSize(text.c_str()).x <= room;
  };
  if (fits(name)) return name;
  const auto whole_character = [&](std::size_t at) {
    while (at < name.size() && (name[at] & 0xC0) == 0x80) ++at;
    return at;
  };
  for (std::size_t kept = std::min<std::size_t>(name.size() / 2, 40); kept > 0; --kept) {
    std::string text = name.substr(0, whole_character(kept)) + "…" +
                       name.substr(whole_character(name.size() - kept));
    if (fits(text)) return text;
  }
  return "…";
}

/// Returns whether it was double-clicked.
bool object_row(ObjectBrowser& browser, Index index, const Cutaway& cutaway, Index& toggled) {
  const ObjectTree& tree = browser.tree();
  const ObjectTree::Node& node = tree.nodes()[index];
  const Point2 corner = cursor_place();
  const double width = ImGui::GetContentRegionAvail().x;
  const double start =
      corner.x + std::min<double>(em(0.75F) * static_cast<float>(node.depth), width / 2) + em(1);
  ImGui::PushID(static_cast<int>(index));
  if (ImGui::Selectable("##row", index == browser.chosen)) {
    const bool is_on_chevron = tree.is_group(index) && pointer_place().x < start;
    (is_on_chevron ? toggled : browser.chosen) = index;
  }
  const bool goes =
      ImGui::IsItemHovered() && pointer_place().x >= start && ImGui::IsMouseDoubleClicked(0);
  ImGui::PopID();

  const Presence presence = tree.presence_of(index, cutaway);
  std::string note = tree.is_group(index) ? ui::grouped(node.objects) : "";
  if (presence != Presence::solid) note = presence == Presence::hidden ? "hidden" : "faded";
  const double end = corner.x + width - ImGui::CalcTextSize(note.c_str()).x - em(0.25F);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (tree.is_group(index)) {
    ui::chevron(list, to_imgui({start - em(0.55F), corner.y + em(0.5F)}), browser.is_open(index),
                theme::muted);
  }
  list.AddText(to_imgui({end, corner.y}), theme::muted, note.c_str());
  ui::need_glyphs(node.name);
  const std::string line = shortened(node.name, end - em(0.375F) - start);
  list.AddText(to_imgui({start, corner.y}),
               presence == Presence::hidden ? theme::muted : theme::text, line.c_str());
  if (line != node.name) ui::tooltip(node.name);
  return goes;
}

/// Only the rows in sight are laid out.
bool object_rows(ObjectBrowser& browser, const Cutaway& cutaway) {
  const std::vector<Index>& rows = browser.rows();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, em(0.25F)});
  const float height = ImGui::GetTextLineHeightWithSpacing();
  ImGui::BeginChild("objects", {0, height * most_rows});
  if (std::exchange(browser.scrolls_to_chosen, false)) {
    const auto row = std::ranges::lower_bound(rows, browser.chosen) - rows.begin();
    ImGui::SetScrollY(height *
                      static_cast<float>(std::max<std::ptrdiff_t>(row - most_rows / 2, 0)));
  }
  bool goes = false;
  Index toggled = no_index;
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>(rows.size()), height);
  while (clipper.Step()) {
    for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) {
      goes |= object_row(browser, rows[row], cutaway, toggled);
    }
  }
  if (rows.empty()) ui::text("Nothing has that name.", theme::muted);
  ImGui::EndChild();
  ImGui::PopStyleVar();
  if (toggled != no_index) browser.set_open(toggled, !browser.is_open(toggled));
  return goes;
}

}  // namespace

bool objects_section(ObjectBrowser& browser, CutawaySettings& settings, const Cutaway& cutaway) {
  std::string words = browser.words();
  ImGui::SetNextItemWidth(-1);
  ui::text_field("##search", words, 0, "Search");
  if (words != browser.words()) browser.search(words);
  bool goes = object_rows(browser, cutaway);

  const Index chosen = browser.chosen;
  const Presence presence =
      chosen == no_index ? Presence::solid : browser.tree().presence_of(chosen, cutaway);
  const float width = ImGui::GetContentRegionAvail().x;
  ImGui::BeginDisabled(chosen == no_index);
  for (const auto& [name, own] :
       {std::pair("Hide", Presence::hidden), {"Fade", Presence::translucent}}) {
    if (ui::segment(name, presence == own, 4, width)) {
      browser.set_presence(chosen, presence == own ? Presence::solid : own, settings);
    }
    ImGui::SameLine(0, em(0.125F));
  }
  if (ui::segment("Isolate", chosen != no_index && browser.is_isolated(chosen, settings), 4,
                  width)) {
    browser.toggle_isolation(chosen, settings);
  }
  ImGui::SameLine(0, em(0.125F));
  goes |= ui::segment("Go to", false, 4, width);
  ImGui::EndDisabled();
  return goes && chosen != no_index;
}

}  // namespace bspwalk
