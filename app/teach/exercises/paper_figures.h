// The worksheet's figures, in black and grey for any printer. Lengths are in millimetres.

#pragma once

#include "exercises/exercise.h"
#include "paper/pages.h"

namespace bspwalk {

/// The tree that the exercise gives, or that its solution builds.
Tessellation solved_tree(const Exercise& exercise);

/// The plan, in a square whose top left is `corner`.
void draw_on_paper(paper::Pages& pages, const Exercise& exercise, Point2 corner, double side,
                   bool is_solved);
void draw_tree_on_paper(paper::Pages& pages, const Tessellation& tessellation, Point2 corner,
                        Point2 size);

}  // namespace bspwalk
