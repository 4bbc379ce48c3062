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
void tree_card(Quiz& quiz);  ///< Needs a quiz that has a tree.

}  // namespace quiz
}  // namespace bspwalk
