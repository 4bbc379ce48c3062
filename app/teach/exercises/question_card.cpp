#include <fmt/core.h>

#include "teach/exercises/cards.h"
#include "ui/widgets.h"

namespace bspwalk::quiz {
namespace {

void choice_rows(Quiz& quiz) {
  ImGui::AlignTextToFramePadding();
  ui::heading("Exercises");
  ImGui::SameLine(ImGui::GetWindowContentRegionMax().x - em(3.5F));
  if (ui::button("Close", true, "Back to the model (Esc)", em(3.5F))) quiz.close();

  const ExerciseKind kind = quiz.exercise().kind;
  ImGui::SetNextItemWidth(-1);
  if (ImGui::BeginCombo("##kind", name_of(exercise_kinds, kind))) {
    for (const Named<ExerciseKind>& other : exercise_kinds) {
      if (ImGui::Selectable(other.name, other.value == kind)) quiz.open(other.value, quiz.seed());
      ui::tooltip(other.help);
    }
    ImGui::EndCombo();
  }

  ImGui::AlignTextToFramePadding();
  ui::text("Seed", theme::muted);
  ImGui::SameLine();
  ImGui::SetNextItemWidth(-em(5));
  std::uint64_t seed = quiz.seed();
  if (ImGui::InputScalar("##seed", ImGuiDataType_U64, &seed)) quiz.open(quiz.exercise().kind, seed);
  ui::tooltip("The worksheet with this seed has the same exercise");
  ImGui::SameLine(0, em(0.25F));
  if (ui::button("Another", true, "The next seed", -1)) quiz.open(quiz.exercise().kind, seed + 1);
}

void answer_rows(Quiz& quiz) {
  const float width = ImGui::GetContentRegionAvail().x;
  if (quiz.exercise().kind == ExerciseKind::side) {
    for (const bool in_front : {true, false}) {
      if (!in_front) ImGui::SameLine(0, em(0.125F));
      if (ui::segment(in_front ? "In front" : "Behind", quiz.answer().in_front == in_front, 2,
                      width))
        quiz.choose_side(in_front);
    }
    return;
  }
  ImGui::BeginDisabled(!quiz.can_check());
  if (ui::segment("Check", true, 3, width)) quiz.check();
  ImGui::EndDisabled();
  ui::tooltip("Or press Enter");
  ImGui::SameLine(0, em(0.125F));
  ImGui::BeginDisabled(quiz.answer() == Answer() && !quiz.marking());
  if (ui::segment("Clear", false, 3, width)) quiz.try_again();
  ImGui::EndDisabled();
  ui::tooltip("Backspace takes back one click");
  ImGui::SameLine(0, em(0.125F));
  if (ui::segment("Answer", false, 3, width)) quiz.give_up();
  ui::tooltip("Give up, and see one");
}

void verdict(const Quiz& quiz) {
  if (quiz.shows_solution()) {
    ui::heading("The answer");
    return ui::paragraph(solution_of(quiz.exercise()));
  }
  if (const std::optional<Marking>& marking = quiz.marking()) {
    ui::heading(marking->is_right ? "Right" : "Not right",
                marking->is_right ? theme::accent : theme::attention);
    ui::paragraph(marking->reason);
  }
}

}  // namespace

void question_card(Quiz& quiz) {
  choice_rows(quiz);
  ImGui::Separator();
  ui::paragraph(question_of(quiz.exercise()));
  answer_rows(quiz);
  ImGui::Separator();
  verdict(quiz);
  if (const Quiz::Score score = quiz.score(); score.tried > 0) {
    ui::paragraph(fmt::format("Right first time: {} of {}", score.right, score.tried),
                  theme::muted);
  }
}

}  // namespace bspwalk::quiz
