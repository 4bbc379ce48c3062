#include "teach/editor/marks.h"

#include "scene/generated/stage.h"
#include "ui/widgets.h"

namespace bspwalk::editor {
namespace {

constexpr ImU32 ink = IM_COL32(12, 14, 18, 255);

Point2 size_of(std::string_view words) {
  return from_imgui(ImGui::CalcTextSize(words.data(), words.data() + words.size()));
}

void mark(Point2 centre, std::string_view label, float rounding, ImU32 fill, ImU32 color) {
  const Point2 half = mark_size(label) / 2.0;
  ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(centre - half), to_imgui(centre + half), fill,
                                            rounding);
  ImGui::PushFont(theme::heading_font());
  centred_text(centre, label, color);
  ImGui::PopFont();
}

}  // namespace

ImU32 color_of(const Segment& segment) {
  const glm::ivec3 color = Stage::srgb_of(segment.color());
  return IM_COL32(color.r, color.g, color.b, 255);
}

void centred_text(Point2 centre, std::string_view words, ImU32 color) {
  ImGui::GetWindowDrawList()->AddText(to_imgui(glm::round(centre - size_of(words) / 2.0)), color,
                                      words.data(), words.data() + words.size());
}

Point2 mark_size(std::string_view label) {
  return glm::max(Point2(em(1.375F)), Point2(size_of(label).x + em(0.5F), 0));
}

void piece_mark(Point2 centre, std::string_view label, const Segment& segment) {
  const bool is_dark = segment.color() % Stage::color_count == Stage::blue;
  mark(centre, label, em(1), color_of(segment), is_dark ? theme::text : ink);
}

void area_mark(Point2 centre, std::string_view label, bool holds_eye) {
  mark(centre, label, em(0.1875F), holds_eye ? theme::text : theme::raised,
       holds_eye ? ink : theme::text);
}

bool button(const char* name, bool enabled, std::string_view explanation, float width) {
  ImGui::BeginDisabled(!enabled);
  const bool pressed = ImGui::Button(name, {width, 0});
  ImGui::EndDisabled();
  ui::tooltip(explanation);
  return pressed;
}

}  // namespace bspwalk::editor
