#include <algorithm>
#include <glm/trigonometric.hpp>

#include "teach/diagrams/plan.h"
#include "teach/diagrams/plan_labels.h"
#include "teach/exercises/cards.h"
#include "ui/widgets.h"

namespace bspwalk::quiz {
namespace {

constexpr WallColors colors = WallColors::muted;

std::vector<Point2> label_places(const Exercise& exercise, const Sheet& sheet) {
  PlanLabels labels(sheet.metres(em(1.5F)));
  labels.claim(exercise.sketch.eye.position);
  std::vector<Point2> places;
  places.reserve(exercise.items.size());
  for (const Tessellation::Piece& item : exercise.items) {
    places.push_back(labels.always_beside(item.segment, exercise.sketch.segments));
  }
  return places;
}

/// That whose wall or label is under the pointer, or `no_index`.
Index item_pointed_at(const Exercise& exercise, const Sheet& sheet,
                      std::span<const Point2> labels) {
  const Point2 place = sheet.to_plan(ImGui::GetMousePos());
  double reach = sheet.metres(em(0.8F));
  Index nearest = no_index;
  for (Index item = 0; item < count_of(labels); ++item) {
    const double gap = std::min(distance_to(exercise.items[item].segment, place),
                                glm::distance(labels[item], place));
    if (gap < reach) nearest = item;
    reach = std::min(reach, gap);
  }
  return nearest;
}

/// The splitters' lines that are on show: in a question of one plane, not until it is answered.
std::vector<Segment> lines_shown(const Quiz& quiz) {
  const Exercise& exercise = quiz.exercise();
  if (exercise.kind == ExerciseKind::side || exercise.kind == ExerciseKind::cuts) {
    if (!quiz.marking()) return {};
    return {whole_line(exercise.sketch.segments[0])};
  }
  if (!quiz.tree()) return {};
  const Quiz::PlanTree& tree = *quiz.tree();
  std::vector<Segment> lines;
  for (Index node = 0; node < count_of(tree.is_made); ++node) {
    if (tree.is_made[node]) lines.push_back(tree.tessellation.extensions()[node].segment);
  }
  return lines;
}

void shade_right_places(const Quiz& quiz, const Sheet& sheet) {
  constexpr double step = Quiz::square_side;
  for (const Point2 place : quiz.right_places()) {
    ImGui::GetWindowDrawList()->AddRectFilled(sheet(place + Point2(-step, step) / 2.0),
                                              sheet(place + Point2(step, -step) / 2.0),
                                              faded(ink::eye, 0.22F));
  }
}

/// The directions in which the picture is wrong.
void draw_mistakes(const Marking& marking, const Sheet& sheet) {
  const Point2 eye = marking.eye.position;
  for (const Mistake& mistake : marking.mistakes) {
    const auto far_end = [&](double share) {
      return eye + 2 * Sketch::side *
                       Standpoint{.bearing = mistake.bearing + share * mistake.width}.forward();
    };
    sheet.fill({eye, far_end(-0.5), far_end(0), far_end(0.5)}, faded(theme::text, 0.16F));
  }
}

void draw_walls(const Quiz& quiz, const Sheet& sheet, Index pointed) {
  const Exercise& exercise = quiz.exercise();
  const std::vector<Segment> lines = lines_shown(quiz);
  for (const Segment& line : lines) sheet.dashes(line, theme::text);
  if (pointed != no_index) sheet.stroke(exercise.items[pointed].segment, theme::muted, em(0.55F));
  for (const Index pick : quiz.answer().picks) {
    sheet.stroke(exercise.items[pick].segment, ink::chosen, em(0.55F));
  }
  for (const Tessellation::Piece& item : exercise.items) sheet.wall(item.segment);
  for (const Segment& wall : exercise.sketch.segments) {
    for (const Point2 cut : cuts_in(wall, lines)) sheet.tick(wall, cut, ink::cut);
  }
}

Badge badge_of(const Tessellation::Piece& item) {
  return {item.label, color_of(item.segment, colors)};
}

void answer_row(const Quiz& quiz) {
  const Exercise& exercise = quiz.exercise();
  if (exercise.kind == ExerciseKind::side) return;
  const bool is_given = exercise.kind == ExerciseKind::eye;
  std::vector<Badge> badges;
  for (const Index item : is_given ? exercise.given_order : quiz.answer().picks) {
    badges.push_back(badge_of(exercise.items[item]));
  }
  const char* title = exercise.kind == ExerciseKind::cuts ? "Cut" : "Your order";
  badge_row(is_given ? "The order" : title, badges);
}

}  // namespace

void plan_card(Quiz& quiz) {
  const Exercise& exercise = quiz.exercise();
  const Sheet sheet = Sheet::place(badge_row_height() + ImGui::GetStyle().ItemSpacing.y, colors);
  const std::vector<Point2> labels = label_places(exercise, sheet);
  const Index pointed = quiz.takes_picks() && ImGui::IsItemHovered()
                            ? item_pointed_at(exercise, sheet, labels)
                            : no_index;
  if (pointed != no_index && ImGui::IsItemClicked()) quiz.pick(pointed);
  if (exercise.kind == ExerciseKind::eye && ImGui::IsItemActive()) {
    quiz.place_eye(sheet.to_plan(ImGui::GetMousePos()));
  }

  sheet.begin();
  shade_right_places(quiz, sheet);
  if (quiz.marking()) draw_mistakes(*quiz.marking(), sheet);
  draw_walls(quiz, sheet, pointed);
  for (Index item = 0; item < count_of(labels); ++item) {
    badge_of(exercise.items[item]).draw(sheet.to_screen(labels[item]));
  }
  const Quiz::Shown shown = quiz.shown();
  if (shown.eye) sheet.eye(*shown.eye, glm::radians(shown.half_view), ink::eye, false);
  sheet.end();
  answer_row(quiz);
}

}  // namespace bspwalk::quiz
