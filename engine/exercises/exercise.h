// Exercises on plans, made from a seed. marking.h judges the answers.

#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/named.h"
#include "bsp2d/tessellation.h"

namespace bspwalk {

enum class ExerciseKind : std::uint8_t { side, any_order, tree_order, cuts, eye, build };
inline constexpr std::array<Named<ExerciseKind>, 6> exercise_kinds{{
    {ExerciseKind::side, "Which side?", "Test the eye against a plane"},
    {ExerciseKind::any_order, "Paint the walls", "Find any order that gives the right picture"},
    {ExerciseKind::tree_order, "Walk the tree", "Find the tree's own order"},
    {ExerciseKind::cuts, "What is cut?", "Find the walls that a plane cuts"},
    {ExerciseKind::eye, "Place the eye", "Find where an order holds"},
    {ExerciseKind::build, "Build a tree", "Choose splitters that make few fragments"},
}};

/// Each kind reads one of these.
struct Answer {
  std::optional<bool> in_front;
  std::vector<Index> picks;  ///< Among the exercise's `items`, in the order of picking.
  std::optional<Point2> eye;

  bool operator==(const Answer&) const = default;
};

struct Exercise {
  ExerciseKind kind = ExerciseKind::side;
  /// No two walls touch, and the eye has all of them within `half_view` of its bearing. Where the
  /// question is of a plane, that is the first wall's. Where the eye is to be placed, it is wrong.
  Sketch sketch;
  /// What is named in the plan, in the order of the alphabet: the walls, or in `tree_order` the
  /// tree's pieces.
  std::vector<Tessellation::Piece> items;
  std::vector<Index> given_order;  ///< For `eye`.
  Index most_fragments = 0;        ///< For `build`.
  Answer solution;                 ///< One that is right.

  static constexpr double half_view = 38;  ///< In degrees.

  std::vector<Segment> segments_of(std::span<const Index> picks) const;
  /// "c, a, b"
  std::string names_of(std::span<const Index> picks) const;
  Index item_named(std::string_view label) const;
};

/// A kind and a seed always give the same exercise.
Exercise make_exercise(ExerciseKind kind, std::uint64_t seed);

/// In words that suit both the window and paper.
std::string question_of(const Exercise& exercise);
std::string solution_of(const Exercise& exercise);

/// The middles of those squares of a grid from which `painted` gives the right picture.
std::vector<Point2> places_where_right(std::span<const Segment> painted, double grid_step);

}  // namespace bspwalk
