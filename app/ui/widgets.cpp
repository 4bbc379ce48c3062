#include "ui/widgets.h"

#include <fmt/core.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <cmath>

#include "ui/fonts.h"

namespace bspwalk::ui {
namespace {

float width_of(std::string_view line) {
  return ImGui::CalcTextSize(line.data(), line.data() + line.size()).x;
}

bool colored_button(const char* name, ImU32 color, float width) {
  ImGui::PushStyleColor(ImGuiCol_Button, color);
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered, color == theme::well ? theme::raised : color);
  const bool pressed = ImGui::Button(name, {width, 0});
  ImGui::PopStyleColor(2);
  return pressed;
}

}  // namespace

void chevron(ImDrawList& list, ImVec2 centre, bool points_down, ImU32 color) {
  const float arm = em(0.25F);
  for (const float side : {-1.0F, 0.0F, 1.0F}) {
    const float tip = side == 0 ? arm / 2 : -arm / 2;
    list.PathLineTo(points_down ? ImVec2(centre.x + side * arm, centre.y + tip)
                                : ImVec2(centre.x + tip, centre.y + side * arm));
  }
  list.PathStroke(color, 0, em(0.1F));
}

void text(std::string_view line, ImU32 color) {
  need_glyphs(line);
  ImGui::PushStyleColor(ImGuiCol_Text, color);
  ImGui::TextUnformatted(line.data(), line.data() + line.size());
  ImGui::PopStyleColor();
}

void paragraph(std::string_view words, ImU32 color) {
  ImGui::PushTextWrapPos(0);
  text(words, color);
  ImGui::PopTextWrapPos();
}

void heading(std::string_view line, ImU32 color) {
  ImGui::PushFont(theme::heading_font());
  paragraph(line, color);
  ImGui::PopFont();
}

void tooltip(std::string_view words) {
  if (words.empty() || !ImGui::IsItemHovered()) return;
  ImGui::BeginTooltip();
  ImGui::PushTextWrapPos(em(20));
  text(words);
  ImGui::PopTextWrapPos();
  ImGui::EndTooltip();
}

std::string grouped(std::size_t number) {
  std::string digits = std::to_string(number);
  for (auto place = std::ssize(digits) - 3; place > 0; place -= 3)
    digits.insert(digits.begin() + place, ',');
  return digits;
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", grouped(count), noun, count == 1 ? "" : "s");
}

std::string duration(double milliseconds) {
  return milliseconds < 1000 ? fmt::format("{:.1f} ms", milliseconds)
                             : fmt::format("{:.2f} s", milliseconds / 1000);
}

void figure(std::string_view name, std::string_view value, std::string_view explanation) {
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, em(0.1875F)});
  ImGui::BeginGroup();
  const float width = ImGui::GetContentRegionAvail().x;
  text(name, theme::muted);
  ImGui::SameLine(0, std::max(em(0.5F), width - width_of(name) - width_of(value) - 1));
  text(value);
  ImGui::EndGroup();
  ImGui::PopStyleVar();
  tooltip(explanation);
}

void bar_chart(std::span<const float> values, std::size_t slots, std::size_t marked) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size(ImGui::GetContentRegionAvail().x, em(1.5F));
  ImGui::Dummy(size);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(corner, {corner.x + size.x, corner.y + size.y}, theme::well, em(0.25F));
  const float tallest = values.empty() ? 0 : *std::ranges::max_element(values);
  if (tallest <= 0) return;
  const float inset = em(0.1875F);
  const float step = (size.x - 2 * inset) / static_cast<float>(slots);
  const float floor = corner.y + size.y - inset;
  for (std::size_t bar = 0; bar < values.size(); ++bar) {
    const float left = corner.x + inset + step * static_cast<float>(bar);
    const float share = bar == marked ? 1 : values[bar] / tallest;
    const float height = std::max(1.0F, (size.y - 2 * inset) * share);
    list.AddRectFilled({std::round(left), floor - height},
                       {std::round(left + step) - (step >= 4 ? 1.0F : 0.0F), floor},
                       bar == marked ? theme::attention : theme::accent);
  }
}

void label(const char* name) {
  ImGui::AlignTextToFramePadding();
  text(name, theme::muted);
  ImGui::SameLine(em(7));
  ImGui::SetNextItemWidth(ImGui::GetContentRegionAvail().x);
}

bool toggle(const char* name, bool& value) {
  label(name);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const float height = ImGui::GetFrameHeight();
  const bool pressed = ImGui::InvisibleButton(name, {ImGui::GetContentRegionAvail().x, height});
  if (pressed) value = !value;

  const float radius = em(0.5625F);
  const float middle = corner.y + height / 2;
  const ImU32 off = ImGui::IsItemHovered() ? theme::raised : theme::well;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled({corner.x, middle - radius}, {corner.x + 4 * radius, middle + radius},
                     value ? theme::selected : off, radius);
  list.AddCircleFilled({corner.x + (value ? 3.0F : 1.0F) * radius, middle}, 0.72F * radius,
                       value ? theme::text : theme::muted);
  list.AddText({corner.x + 5 * radius, middle - em(0.5F)}, theme::text, value ? "on" : "off");
  return pressed;
}

std::optional<float> slider_on_release(const char* name, double present, float least, float most,
                                       const char* format, ImGuiSliderFlags flags) {
  ImGui::PushID(name);
  float& value = *ImGui::GetStateStorage()->GetFloatRef(ImGui::GetID("value"));
  label(name);
  ImGui::SliderFloat("", &value, least, most, format, flags | ImGuiSliderFlags_AlwaysClamp);
  const auto chosen = ImGui::IsItemDeactivatedAfterEdit() ? std::optional(value) : std::nullopt;
  if (!chosen && !ImGui::IsItemActive()) value = static_cast<float>(present);
  ImGui::PopID();
  return chosen;
}

bool begin_drop_down(const char* name, const char* chosen) {
  need_glyphs(chosen);
  label(name);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 mark(corner.x + ImGui::GetContentRegionAvail().x - em(0.75F),
                    corner.y + ImGui::GetFrameHeight() / 2);
  const bool open = ImGui::BeginCombo(std::string("##").append(name).c_str(), chosen,
                                      ImGuiComboFlags_HeightLarge | ImGuiComboFlags_NoArrowButton);
  chevron(list, mark, true, theme::muted);
  return open;
}

bool segment(const char* name, bool chosen, std::size_t count, float width) {
  const float share = (width + em(0.125F)) / static_cast<float>(count) - em(0.125F);
  // The name may fill the button, so that a narrow one does not cut it short.
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
  const bool pressed = colored_button(name, chosen ? theme::selected : theme::well, share);
  ImGui::PopStyleVar();
  return pressed;
}

bool button(const char* name, bool enabled, std::string_view explanation, float width) {
  ImGui::BeginDisabled(!enabled);
  const bool pressed = ImGui::Button(name, {width, 0});
  ImGui::EndDisabled();
  tooltip(explanation);
  return pressed;
}

bool primary_button(const char* name) {
  return colored_button(name, theme::selected, std::max(em(5), width_of(name) + em(1.5F)));
}

bool text_field(const char* id, std::string& typed, ImGuiInputTextFlags flags, const char* hint) {
  // With EnterReturnsTrue, newer versions keep what is being typed to themselves.
  const auto note_glyphs = [](ImGuiInputTextCallbackData* field) {
    need_glyphs({field->Buf, static_cast<std::size_t>(field->BufTextLen)});
    return 0;
  };
  need_glyphs(typed);
  return ImGui::InputTextWithHint(id, hint, &typed, flags | ImGuiInputTextFlags_CallbackAlways,
                                  note_glyphs);
}

bool list_row(std::string_view name, ImU32 color) {
  need_glyphs(name);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const bool pressed = ImGui::Selectable("##row", false, ImGuiSelectableFlags_DontClosePopups);
  ImGui::GetWindowDrawList()->AddText(corner, color, name.data(), name.data() + name.size());
  return pressed;
}

bool fold(const char* title, bool starts_open, ImU32 color) {
  bool open = ImGui::GetStateStorage()->GetBool(ImGui::GetID(title), starts_open);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size(ImGui::GetContentRegionAvail().x, em(1.25F));
  if (ImGui::InvisibleButton(title, size)) open = !open;
  ImGui::GetStateStorage()->SetBool(ImGui::GetID(title), open);

  const bool hovered = ImGui::IsItemHovered();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddText(theme::heading_font(), em(1), {corner.x, corner.y + em(0.125F)},
               hovered ? theme::accent : color, title);
  chevron(list, {corner.x + size.x - em(0.4F), corner.y + size.y / 2}, open,
          hovered ? theme::accent : theme::muted);
  return open;
}

void keep_growth_in_sight(const char* id, float top, bool may_scroll) {
  ImGui::PushID(id);
  ImGuiStorage& storage = *ImGui::GetStateStorage();
  const ImGuiID height = ImGui::GetID("height");
  const float bottom = ImGui::GetCursorPosY();
  const bool grew = bottom - top > storage.GetFloat(height, bottom - top);
  storage.SetFloat(height, bottom - top);
  const float scroll = std::min(top, bottom + em(0.5F) - ImGui::GetWindowHeight());
  if (grew && may_scroll && ImGui::IsWindowHovered() && scroll > ImGui::GetScrollY()) {
    ImGui::SetScrollY(scroll);
  }
  ImGui::PopID();
}

void begin_card(const char* id, ImVec2 place, ImVec2 pivot, float width, ImGuiWindowFlags flags) {
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  const float room = pivot.y == 0 ? screen.y - place.y : screen.y;
  ImGui::SetNextWindowPos(place, ImGuiCond_Always, pivot);
  ImGui::SetNextWindowSizeConstraints(
      {std::min(width, screen.x), 0},
      {width > 0 ? std::min(width, screen.x) : screen.x, std::max(em(2), room - em(0.625F))});
  ImGui::Begin(id, nullptr,
               flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_AlwaysAutoResize);
}

void begin_corner_card(const char* id, ImVec2 corner, float width, ImGuiWindowFlags flags) {
  const float margin = em(0.625F);
  const ImVec2 least(margin, ImGui::GetMainViewport()->WorkPos.y + margin);
  const ImVec2 most = on_screen(1, 1);
  begin_card(id,
             {std::lerp(least.x, most.x - margin, corner.x),
              std::lerp(least.y, most.y - margin, corner.y)},
             corner, width, flags);
}

void begin_pane(const char* id, Rect area, ImGuiWindowFlags flags, bool rounded) {
  ImGui::SetNextWindowPos(to_imgui(area.low));
  ImGui::SetNextWindowSize(to_imgui(area.size()));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, rounded ? ImGui::GetStyle().WindowRounding : 0);
  ImGui::Begin(id, nullptr,
               flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize |
                   ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBringToFrontOnFocus |
                   ImGuiWindowFlags_NoFocusOnAppearing);
  ImGui::PopStyleVar();
}

ImVec2 on_screen(float across, float down) {
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  return {across * screen.x, down * screen.y};
}

}  // namespace bspwalk::ui
