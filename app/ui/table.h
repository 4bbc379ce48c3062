#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace bspwalk::ui {

using TableRow = std::vector<std::string>;

/// In at most seven characters, for a narrow column: "0.0012", "4,600", "75k", "1.2M", "5.1e-7".
std::string abridged(double number);

/// Each column's right edge, so that all take `room` with equal gaps between their `widths`. If
/// those would be under `least_gap`, the last edge is beyond `room`.
std::vector<float> column_edges(std::span<const float> widths, float room, float least_gap);

/// Takes the rest of the window. Columns are as wide as their text: the first is set left, and the
/// others right. Row `lit` is lit, if there is one. Returns the row under the pointer.
std::optional<std::size_t> table(const TableRow& headings, std::span<const TableRow> rows,
                                 std::size_t lit);

}  // namespace bspwalk::ui
