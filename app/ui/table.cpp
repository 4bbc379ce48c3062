#include "ui/table.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "ui/widgets.h"

namespace bspwalk::ui {
namespace {

void draw_cells(const TableRow& cells, std::span<const float> edges, ImVec2 start, ImU32 color) {
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const float x = i == 0 ? 0 : edges[i] - ImGui::CalcTextSize(cells[i].c_str()).x;
    ImGui::GetWindowDrawList()->AddText({start.x + x, start.y}, color, cells[i].c_str());
  }
}

}  // namespace

std::string abridged(double number) {
  const double size = std::abs(number);
  const std::string sign = number < 0 ? "-" : "";
  if (size >= 99.5e9) return sign + "huge";
  for (const auto& [unit, letter] :
       {std::pair(1e9, 'G'), std::pair(1e6, 'M'), std::pair(1e3, 'k')}) {
    if (size < std::max(0.9995 * unit, 9999.5)) continue;
    return fmt::format("{}{:.{}f}{}", sign, size / unit, size < 9.95 * unit ? 1 : 0, letter);
  }
  if (size >= 9.95 || size == std::round(size)) return sign + grouped(std::llround(size));
  if (size >= 0.001) return fmt::format("{:.2g}", number);
  std::string tiny = fmt::format("{:.1e}", size);
  if (tiny.size() > 7 || tiny[5] != '0') return "tiny";
  tiny.erase(5, 1);
  return sign + tiny;
}

std::vector<float> column_edges(std::span<const float> widths, float room, float least_gap) {
  const float spare = room - std::accumulate(widths.begin(), widths.end(), 0.0F);
  const float gap = std::max(spare / static_cast<float>(widths.size() - 1), least_gap);
  std::vector<float> edges;
  for (const float width : widths)
    edges.push_back(edges.empty() ? width : edges.back() + gap + width);
  return edges;
}

std::optional<std::size_t> table(const TableRow& headings, std::span<const TableRow> rows,
                                 std::size_t lit) {
  std::vector<float> widths(headings.size());
  const auto measure = [&](const TableRow& cells) {
    for (std::size_t i = 0; i < cells.size(); ++i) {
      widths[i] = std::max(widths[i], ImGui::CalcTextSize(cells[i].c_str()).x);
    }
  };
  measure(headings);
  std::ranges::for_each(rows, measure);
  const float inset = em(0.25F);
  const float room = ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ScrollbarSize - 2 * inset;
  const std::vector<float> edges = column_edges(widths, room, em(0.4F));
  const auto next_line = [&] { return to_imgui(cursor_place() + Point2(inset, 0)); };

  draw_cells(headings, edges, next_line(), theme::muted);
  ImGui::Dummy({1, em(1)});
  ImGui::BeginChild("rows", {0, std::max(ImGui::GetContentRegionAvail().y, em(3))});
  std::optional<std::size_t> pointed;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const ImVec2 start = next_line();
    ImGui::PushID(static_cast<int>(row));
    ImGui::Selectable("##row", row == lit);
    ImGui::PopID();
    if (ImGui::IsItemHovered()) pointed = row;
    if (ImGui::IsItemVisible()) draw_cells(rows[row], edges, start, theme::text);
  }
  ImGui::EndChild();
  return pointed;
}

}  // namespace bspwalk::ui
