#include "teach/tools/card_parts.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "teach/diagrams/overlay.h"
#include "teach/tools/tools.h"
#include "ui/key_layout.h"
#include "ui/widgets.h"

namespace bspwalk {

bool ButtonRow::button(const char* name, const std::string& help, const std::string& key,
                       bool is_lit) {
  if (!std::exchange(is_first_, false)) ImGui::SameLine(0, em(0.125F));
  const bool pressed = ui::segment(name, is_lit, count_, width_);
  if (key.empty()) {
    ui::tooltip(help);
  } else {
    ui::tooltip(help + ". Or press  " + key.substr(0, key.size() - 1) +
                ui::keys(key.substr(key.size() - 1)));
  }
  return pressed;
}

void transport(Tools& tools, bool with_end) {
  ButtonRow row(with_end ? 5 : 4);
  if (row.button("Start")) tools.go_to_start();
  if (row.button("Back", "One step back", ",")) tools.step(-1);
  if (row.button(tools.is_playing() ? "Pause###play" : "Play###play", "Play or pause", "K", true)) {
    tools.play_or_pause();
  }
  if (row.button("Step", "One step on, into any call", ".")) tools.step(1);
  if (with_end && row.button("End")) tools.go_to_end();
}

std::optional<Index> progress_slider(Index value, Index most, const std::string& words) {
  constexpr Index least = 0;
  ImGui::SetNextItemWidth(ImGui::GetContentRegionAvail().x);
  // The words have no per cent sign, so the slider shows them as they are.
  const bool moved = ImGui::SliderScalar("##progress", ImGuiDataType_U32, &value, &least, &most,
                                         words.c_str(), ImGuiSliderFlags_NoInput);
  return moved ? std::optional(value) : std::nullopt;
}

void pseudocode(std::span<const CodeLine> lines, int lit, int count) {
  const Point2 corner = cursor_place();
  const double step = std::floor(em(1.03F));
  const double inset = std::round(em(0.25F));
  const Point2 size(ImGui::GetContentRegionAvail().x,
                    step * static_cast<double>(lines.size()) + 2 * inset);
  ImGui::Dummy(to_imgui(size));
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(to_imgui(corner), to_imgui(corner + size), ink::dark, em(0.3F));
  for (int i = 0; i < std::ssize(lines); ++i) {
    const Point2 start = corner + Point2(0, inset + step * i);
    const bool is_lit = i >= lit && i < lit + count;
    if (is_lit)
      list.AddRectFilled(to_imgui(start), to_imgui(start + Point2(size.x, step)), theme::selected);
    const auto& [code, value, color] = lines[i];
    const std::size_t indent = std::string_view(code).find_first_not_of(' ');
    const double right = size.x - em(0.5F) - ImGui::CalcTextSize(value.c_str()).x;
    // In a narrow card the value has the right of way.
    list.PushClipRect(to_imgui(start), to_imgui(start + Point2(right - em(0.2F), 2 * step)), true);
    list.AddText(to_imgui(start + Point2(em(0.5F + 0.9F * static_cast<float>(indent)), 0)),
                 is_lit ? ink::chosen : theme::muted, code + indent);
    list.PopClipRect();
    list.AddText(theme::heading_font(), em(1), to_imgui(start + Point2(right, 0)),
                 is_lit ? ink::chosen : lightened(color), value.c_str());
  }
}

void account(const std::string& words) {
  const float next = ImGui::GetCursorPosY() + em(2) + ImGui::GetStyle().ItemSpacing.y;
  ui::paragraph(words);
  ImGui::SetCursorPosY(std::max(ImGui::GetCursorPosY(), next));
}

ImU32 lightened(ImU32 color) {
  const ImVec4 parts = ImGui::ColorConvertU32ToFloat4(color);
  const auto lift = [](float part) { return std::lerp(part, 1.0F, 0.25F); };
  return ImColor(lift(parts.x), lift(parts.y), lift(parts.z));
}

void legend(std::initializer_list<std::pair<ImU32, std::string_view>> keys) {
  for (const auto& [color, meaning] : keys) legend(color, meaning);
  ImGui::NewLine();
}

void legend(ImU32 color, std::string_view meaning) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImGui::GetWindowDrawList()->AddCircleFilled({corner.x + em(0.35F), corner.y + em(0.53F)},
                                              em(0.33F), color);
  ImGui::Dummy({em(0.7F), em(1)});
  ImGui::SameLine(0, em(0.3F));
  ui::text(meaning, theme::muted);
  ImGui::SameLine(0, em(0.7F));
}

}  // namespace bspwalk
