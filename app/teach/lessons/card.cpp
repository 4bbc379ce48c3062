#include "teach/lessons/card.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <string>

#include "core/wrapping.h"
#include "teach/diagrams/overlay.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

/// The same for every step, so that the picture keeps its size.
float card_height(float width) {
  const float line = std::round(em(theme::large_font_scale));
  const float letter = 0.41F * line;
  const ImVec2 padding = ImGui::GetStyle().WindowPadding;
  const float lines =
      std::ceil(Step::longest_words * letter / std::max(width - 2 * padding.x, 1.0F));
  const float height = lines * line + ImGui::GetFrameHeightWithSpacing() + 2 * padding.y;
  return std::round(std::min(height, ui::on_screen(0, 0.5F).y));
}

/// Breaks lines only at spaces: Dear ImGui would also break "2,970" and "10.7".
std::string wrapped_to(float width, const std::string& words) {
  return wrapped(words, [=](std::string_view line) {
    return ImGui::CalcTextSize(line.data(), line.data() + line.size()).x <= width;
  });
}

void step_dots(Guide& guide, LessonPlace place) {
  const std::vector<Step>& steps = lessons()[place.lesson].steps;
  const Point2 size(em(0.72F), ImGui::GetFrameHeight());
  for (std::size_t step = 0; step < steps.size(); ++step) {
    ImGui::SameLine(0, step == 0 ? em(0.5F) : 0);
    const Point2 corner = cursor_place();
    if (ImGui::InvisibleButton(steps[step].title, to_imgui(size)))
      guide.go_to({place.lesson, step});
    const bool is_lit = step == place.step || ImGui::IsItemHovered();
    ImGui::GetWindowDrawList()->AddCircleFilled(to_imgui(corner + size / 2.0),
                                                em(is_lit ? 0.3F : 0.22F),
                                                step <= place.step ? theme::accent : theme::raised);
    ui::tooltip(steps[step].title);
  }
}

void page_buttons(Guide& guide, LessonPlace place) {
  ImGui::BeginDisabled(!place.previous());
  if (ImGui::Button("Back")) guide.back();
  ImGui::EndDisabled();
  ImGui::SameLine(0, em(0.25F));
  ImGui::BeginDisabled(!place.next());
  if (ui::primary_button("Next")) guide.forward();
  ImGui::EndDisabled();
  ui::tooltip("Or press the right arrow, or Page Down");
  step_dots(guide, place);
}

/// Each lesson ends with something to try, and then any exercises.
std::size_t first_for_the_student(const Lesson& lesson) {
  const auto is_exercise = [](const Step& step) { return step.setup.exercise.has_value(); };
  return std::ranges::find_if(lesson.steps, is_exercise) - lesson.steps.begin() - 1;
}

/// Whether the user has gone on from what the words describe. A step to try has no such end.
bool is_left_behind(const Guide& guide, LessonPlace place) {
  return place.step < first_for_the_student(lessons()[place.lesson]) && !guide.is_as_staged();
}

/// The step's title and then, if it fits before `right`, the lesson's or a way back to the step.
void titles(Guide& guide, LessonPlace place, float right) {
  const Lesson& lesson = lessons()[place.lesson];
  ui::heading(fmt::format("{}.{}  {}", place.lesson + 1, place.step + 1, place.get().title),
              place.step >= first_for_the_student(lesson) ? theme::attention : theme::accent);
  const bool offers_reset = is_left_behind(guide, place);
  const char* words = offers_reset ? "Reset" : lesson.title;
  if (ImGui::GetItemRectMax().x + ImGui::CalcTextSize(words).x + em(2) > right) return;
  ImGui::SameLine(0, em(offers_reset ? 0.5F : 1));
  if (!offers_reset) return ui::text(words, theme::muted);
  if (ui::button(words, true, "Back to what the words describe")) guide.go_to(place);
}

void top_row(Guide& guide, LessonPlace place, bool& is_large) {
  const float right = ImGui::GetWindowContentRegionMax().x - em(9.75F);
  page_buttons(guide, place);
  ImGui::SameLine(std::max(em(16), ImGui::GetItemRectMax().x + em(0.5F)));
  titles(guide, place, right);
  ImGui::SameLine(right);
  if (ui::segment("Large type", is_large, 1, em(5.75F))) is_large = !is_large;
  ui::tooltip("And thick lines, for a projector (F5)");
  ImGui::SameLine(0, em(0.25F));
  if (ImGui::Button("Leave", {em(3.75F), 0})) guide.close();
  ui::tooltip("Back to what you had (Esc)");
}

void draw_figure(const Exhibit& exhibit, const Setup& setup, Rect area, bool thick_lines) {
  if (!setup.figure || exhibit.tools.tool() != Tool::none || exhibit.editor.is_open()) return;
  Overlay overlay(exhibit.frustum, area.low, area.high, thick_lines);
  setup.figure(exhibit, overlay);
}

}  // namespace

Rect lesson_card(Guide& guide, Rect area, bool& presentation) {
  const ImVec2 screen = to_imgui(area.high);
  const float height = card_height(screen.x);
  area.high.y = std::max(area.high.y - height, area.low.y + 1);
  const LessonPlace place = *guide.place();
  draw_figure(guide.exhibit(), place.get().setup, area, presentation);

  ui::begin_pane("lesson", {{0, screen.y - height}, from_imgui(screen)},
                 ImGuiWindowFlags_NoScrollbar);
  ImGui::GetWindowDrawList()->AddRectFilled(
      {0, screen.y - height}, {screen.x, screen.y - height + em(0.2F)}, theme::selected);
  top_row(guide, place, presentation);
  ImGui::BeginChild("words");
  ImGui::PushFont(theme::large_font());
  ui::text(wrapped_to(ImGui::GetContentRegionAvail().x, guide.words()),
           is_left_behind(guide, place) ? faded(theme::muted, 0.7F) : theme::text);
  ImGui::PopFont();
  ImGui::EndChild();
  ImGui::End();
  return area;
}

}  // namespace bspwalk
