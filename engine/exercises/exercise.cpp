#include "exercises/exercise.h"

#include <fmt/format.h>

#include <algorithm>

#include "exercises/sight.h"

namespace bspwalk {
namespace {

/// "c after a, b; d after c"
std::string what_must_follow(const Sketch& sketch) {
  std::vector<std::string> rules;
  for (const auto& [wall, hidden] : walls_hidden_by(sketch.segments, sketch.eye.position)) {
    rules.push_back(fmt::format("{} after {}", wall, fmt::join(hidden, ", ")));
  }
  return fmt::format("{}", fmt::join(rules, "; "));
}

}  // namespace

std::vector<Segment> Exercise::segments_of(std::span<const Index> picks) const {
  std::vector<Segment> segments;
  for (const Index pick : picks) segments.push_back(items[pick].segment);
  return segments;
}

std::string Exercise::names_of(std::span<const Index> picks) const {
  std::string names;
  for (const Index pick : picks) names += (names.empty() ? "" : ", ") + items[pick].label;
  return names;
}

Index Exercise::item_named(std::string_view label) const {
  return std::ranges::find(items, label, &Tessellation::Piece::label) - items.begin();
}

std::string question_of(const Exercise& exercise) {
  switch (exercise.kind) {
    case ExerciseKind::side:
      return "Is the eye in front of the plane of wall a, or behind it? An arrowhead points to a "
             "wall's front.";
    case ExerciseKind::any_order:
      return "Put the walls in an order of painting that gives this eye the right picture.";
    case ExerciseKind::tree_order:
      return "Put the pieces in the order in which this tree paints them for this eye, back to "
             "front.";
    case ExerciseKind::cuts:
      return "Wall a is the splitter. Which walls does its plane cut?";
    case ExerciseKind::eye:
      return fmt::format(
          "The walls are painted in the order {}. Put the eye where that is right, whichever way "
          "it looks.",
          exercise.names_of(exercise.given_order));
    default:
      return fmt::format(
          "Choose the walls as splitters, one after another, so that the tree has at most {} "
          "fragments.",
          exercise.most_fragments);
  }
}

std::string solution_of(const Exercise& exercise) {
  const Answer& solution = exercise.solution;
  const std::string names = exercise.names_of(solution.picks);
  switch (exercise.kind) {
    case ExerciseKind::side:
      return solution.in_front == true ? "In front." : "Behind.";
    case ExerciseKind::any_order:
      return fmt::format("{} is right. So is any order with {}.", names,
                         what_must_follow(exercise.sketch));
    case ExerciseKind::cuts:
      return "Only " + names + ".";
    case ExerciseKind::eye:
      return "Anywhere in the shaded area.";
    case ExerciseKind::build:
      return fmt::format("{} gives {} fragments. Any order that does as well is right.", names,
                         exercise.most_fragments);
    default:
      return names + ".";
  }
}

std::vector<Point2> places_where_right(std::span<const Segment> painted, double grid_step) {
  const auto across = static_cast<int>(Sketch::side / grid_step);
  std::vector<Point2> places;
  for (int row = 0; row < across; ++row) {
    for (int column = 0; column < across; ++column) {
      const Point2 place = (Point2(column, row) + 0.5) * grid_step;
      if (worst_mistake(painted, place) == 0) places.push_back(place);
    }
  }
  return places;
}

}  // namespace bspwalk
