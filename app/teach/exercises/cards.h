#pragma once

#include "teach/exercises/quiz.h"
#include "ui/pen.h"

namespace bspwalk {

/// Lays out the open quiz over all of `area`.
void quiz_cards(Quiz& quiz, Rect area, bool thick_lines);

namespace quiz {

// The contents of the cards.
void question_card(Quiz& quiz);
void plan_card(Quiz& quiz);
/// Whether the exercise is about a tree, which `tree_card` then draws.
bool has_tree(const Exercise& exercise);
void tree_card(Quiz& quiz);

/// The exercise's own tree, or the one that the student's splitters begin.
struct PlanTree {
  Tessellation tessellation;
  std::vector<bool> is_made;  ///< By node.
};
PlanTree plan_tree(const Quiz& quiz);

}  // namespace quiz
}  // namespace bspwalk
