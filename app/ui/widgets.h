#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "base/named.h"
#include "ui/pen.h"
#include "ui/theme.h"

/// The controls that panels are made of. Strings are shown as they are, never as formats.
namespace bspwalk::ui {

void text(std::string_view line, ImU32 color = theme::text);
/// Wraps at the window's edge.
void paragraph(std::string_view words, ImU32 color = theme::text);
void heading(std::string_view line, ImU32 color = theme::text);
/// Explains the item before it while the pointer is on it.
void tooltip(std::string_view words);
/// 1234567 as "1,234,567".
std::string grouped(std::size_t number);
/// "1 span", "1,200 spans".
std::string counted(std::size_t count, std::string_view noun);
std::string duration(double milliseconds);

/// A name on the left and its value on the right.
void figure(std::string_view name, std::string_view value, std::string_view explanation = {});
/// Bars from zero, in `slots` places of equal width. The one at `marked`, if any, is a marker.
void bar_chart(std::span<const float> values, std::size_t slots, std::size_t marked);

/// Starts a row, and gives the rest of its width to the next control.
void label(const char* name);
bool toggle(const char* name, bool& value);
/// A row whose slider shows `present`, and returns another value only when it is let go.
std::optional<float> slider_on_release(const char* name, double present, float least, float most,
                                       const char* format, ImGuiSliderFlags flags = 0);
/// Returns whether the list is open. If so, end it with ImGui::EndCombo.
bool begin_drop_down(const char* name, const char* chosen);
/// One of `count` buttons that share a row's `width`.
bool segment(const char* name, bool chosen, std::size_t count, float width);
/// A button that may be greyed out, with a tooltip.
bool button(const char* name, bool enabled, std::string_view explanation, float width = 0);
bool primary_button(const char* name);
/// Returns what ImGui::InputText does.
bool text_field(const char* id, std::string& typed, ImGuiInputTextFlags flags = 0,
                const char* hint = "");
/// A whole-width row of a list. Its text may be anything; the caller pushes an ID.
bool list_row(std::string_view name, ImU32 color = theme::text);
void chevron(ImDrawList& list, ImVec2 centre, bool points_down, ImU32 color);
/// A heading that folds away what follows it. Returns whether it is open.
bool fold(const char* title, bool starts_open, ImU32 color = theme::text);
/// Scrolls to what lies between `top` and the cursor, if it has just grown under the pointer.
void keep_growth_in_sight(const char* id, float top, bool may_scroll);

/// Begins a window that fits its content, with its `pivot` at `place`. End it with ImGui::End.
/// With a `width` of 0, that fits too.
void begin_card(const char* id, ImVec2 place, ImVec2 pivot, float width,
                ImGuiWindowFlags flags = 0);
/// The same in a corner of the window, below the menu bar: (0, 0) is the top left, and (1, 1) the
/// bottom right.
void begin_corner_card(const char* id, ImVec2 corner, float width, ImGuiWindowFlags flags = 0);
/// Begins a window that fills `area`, under the other cards.
void begin_pane(const char* id, Rect area, ImGuiWindowFlags flags = 0, bool rounded = false);
/// The point at these shares of the window's width and height.
ImVec2 on_screen(float across, float down);

/// Chooses from a table of Named in a drop-down list. Returns whether `value` changed. A value that
/// the table lacks is shown as `unnamed`.
template <class Table, class Value>
bool drop_down(const char* name, const Table& table, Value& value, const char* unnamed = "") {
  const Value before = value;
  const char* chosen = name_of(table, value);
  if (begin_drop_down(name, *chosen ? chosen : unnamed)) {
    for (const auto& row : table) {
      if (ImGui::Selectable(row.name, row.value == value)) value = row.value;
      ImGui::SameLine(em(7.5F));
      text(row.help, row.value == before ? theme::text : theme::muted);
    }
    ImGui::EndCombo();
  }
  return value != before;
}

/// The same as a row of buttons, for a short table.
template <class Table, class Value>
bool segments(const char* name, const Table& table, Value& value) {
  const Value before = value;
  label(name);
  ImGui::PushID(name);
  const float width = ImGui::GetContentRegionAvail().x;
  for (const auto& row : table) {
    if (&row != &table.front()) ImGui::SameLine(0, em(0.125F));
    if (segment(row.name, row.value == before, table.size(), width)) value = row.value;
    tooltip(row.help);
  }
  ImGui::PopID();
  return value != before;
}

}  // namespace bspwalk::ui
