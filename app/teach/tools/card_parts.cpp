#include "teach/tools/card_parts.h"

#include <cmath>
#include <utility>

#include "teach/tools/overlay.h"
#include "teach/tools/tools.h"
#include "ui/key_layout.h"
#include "ui/widgets.h"

namespace bspwalk {

Jump transport(Tools& tools, bool with_end) {
  const float width = ImGui::GetContentRegionAvail().x;
  bool is_first = true;
  const auto button = [&](const char* name, const char* key, bool lit = false) {
    if (!std::exchange(is_first, false)) ImGui::SameLine(0, em(0.125F));
    const bool pressed = ui::segment(name, lit, with_end ? 5 : 4, width);
    if (*key) ui::tooltip("Or press  " + ui::keys(key));
    return pressed;
  };
  const bool to_start = button("Start", "");
  if (button("Back", ",")) tools.step(-1);
  if (button(tools.is_playing() ? "Pause###play" : "Play###play", "K", true)) {
    tools.play_or_pause();
  }
  if (button("Step", ".")) tools.step(1);
  if (with_end && button("End", "")) return Jump::end;
  return to_start ? Jump::start : Jump::none;
}

void pseudocode(std::span<const char* const> lines, int lit, int count) {
  const Point2 corner = cursor_place();
  const double step = std::round(em(1.0625F));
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
    const std::string_view line = lines[i];
    const std::size_t indent = line.find_first_not_of(' ');
    list.AddText(to_imgui(start + Point2(em(0.5F + 0.9F * static_cast<float>(indent)), 0)),
                 is_lit ? ink::chosen : theme::muted, lines[i] + indent);
  }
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
