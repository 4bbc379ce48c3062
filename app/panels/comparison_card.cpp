#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "panels/panels.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

struct Column {
  const char* title;
  const char* explanation;
  double (*value)(const Trial&);
  std::string (*text)(double);
  bool more_is_better = false;
};

std::string as_count(double value) {
  return ui::grouped(static_cast<std::size_t>(value));
}

constexpr auto columns = std::to_array<Column>({
    {"Fragments", "The convex pieces in the tree",
     [](const Trial& trial) -> double { return trial.stats.fragments; }, as_count},
    {"Nodes", "A node holds all the fragments in its plane",
     [](const Trial& trial) -> double { return trial.stats.nodes; }, as_count},
    {"Height", "Nodes on the longest path from the root",
     [](const Trial& trial) -> double { return trial.stats.height; }, as_count},
    {"Balance", "The least mean depth that so many nodes can have, over the actual one",
     [](const Trial& trial) { return trial.stats.balance; },
     [](double value) { return fmt::format("{:.2f}", value); }, true},
    {"Time", "To build the tree", [](const Trial& trial) { return 1000 * trial.build_seconds; },
     ui::duration},
});

constexpr float name_ems = 7.5F;

/// Of a column, among the trials that made a tree.
struct Range {
  double least = HUGE_VAL;
  double most = 0;
};

Range range_of(const Column& column, const std::vector<Trial>& trials) {
  Range range;
  for (const Trial& trial : trials) {
    if (trial.outcome != Trial::Outcome::built) continue;
    range = {std::min(range.least, column.value(trial)), std::max(range.most, column.value(trial))};
  }
  return range;
}

/// Moves to a column of the current row, and returns its width.
float go_to_column(std::size_t column) {
  const float pitch = (ImGui::GetWindowContentRegionMax().x - em(name_ems)) / columns.size();
  ImGui::SameLine(em(name_ems) + pitch * static_cast<float>(column));
  return pitch - em(0.375F);
}

void bar(const Column& column, double value, Range range, float width) {
  constexpr ImU32 best_color = IM_COL32(150, 98, 10, 255);
  const bool is_best = value == (column.more_is_better ? range.most : range.least);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const float bottom = corner.y + em(1.125F);
  const float length = std::max(em(0.1875F), width * static_cast<float>(value / range.most));
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 start(corner.x, corner.y - em(0.125F));
  list.AddRectFilled(start, {corner.x + width, bottom}, theme::well, em(0.125F));
  list.AddRectFilled(start, {corner.x + length, bottom}, is_best ? best_color : theme::selected,
                     em(0.125F));
  ImGui::SetCursorScreenPos({corner.x + em(0.4F), corner.y});
  ui::text(column.text(value));
}

void headings() {
  ui::text("Splitter", theme::muted);
  for (std::size_t i = 0; i < columns.size(); ++i) {
    go_to_column(i);
    ui::text(columns[i].title, theme::muted);
    ui::tooltip(columns[i].explanation);
  }
}

void figures(const Trial& trial, const std::vector<Trial>& trials) {
  if (trial.outcome != Trial::Outcome::built) {
    go_to_column(0);
    return ui::text(trial.reason, theme::muted);
  }
  for (std::size_t i = 0; i < columns.size(); ++i) {
    bar(columns[i], columns[i].value(trial), range_of(columns[i], trials), go_to_column(i));
  }
}

/// A click on the name rebuilds the model as that row was built.
void name_button(const Splitter& splitter, const BuildOptions& tried, BuildOptions& build) {
  ImGui::PushID(splitter.name);
  if (ui::list_row(splitter.name, build.splitter == splitter.name ? theme::accent : theme::text)) {
    build = tried;
    build.splitter = splitter.name;
  }
  ImGui::PopID();
  ui::tooltip(splitter.help);
}

}  // namespace

void comparison_card(Comparer& comparer, const Model& model, BuildOptions& build) {
  ui::begin_corner_card("comparison", {1, 1}, em(35));
  ui::heading("Splitters on " + title_of(model.source));
  headings();
  const std::vector<Trial> trials = comparer.trials();
  for (std::size_t row = 0; row < splitters().size(); ++row) {
    name_button(splitters()[row], comparer.options(), build);
    if (row < trials.size()) {
      figures(trials[row], trials);
    } else if (row == trials.size() || !comparer.running()) {
      go_to_column(0);
      ui::text(comparer.running() ? "building…" : "not tried", theme::muted);
    }
  }
  ImGui::Spacing();
  if (!comparer.running()) {
    if (ImGui::Button("Close")) comparer.drop();
  } else if (ImGui::Button("Stop")) {
    comparer.stop();
  }
  ImGui::SameLine();
  ui::text("The best of each column is orange. Click a row to use it.", theme::muted);
  ImGui::End();
}

}  // namespace bspwalk
