#pragma once

#include "exercises/exercise.h"
#include "exercises/sight.h"

namespace bspwalk {

struct Marking {
  bool is_right = false;
  std::string reason;  ///< A sentence or two.

  /// What a painter who believed the answer would paint, in order, and an eye that shows the worst
  /// of it. Every tree paints the right picture, even one with too many fragments.
  std::vector<Segment> painted;
  Standpoint eye;
  std::vector<Mistake> mistakes;
};

/// An eye that faces the middle of the region.
Standpoint eye_at(Point2 place);
/// The walls that the plane of the first one cuts.
std::vector<Index> walls_cut(std::span<const Segment> walls);

/// Whether `mark` can take it: a side or a place is given, or an order has every item once.
bool is_complete(const Exercise& exercise, const Answer& answer);
Marking mark(const Exercise& exercise, const Answer& answer);

/// The items with `picks` first, and then the others.
std::vector<Index> with_the_rest(const Exercise& exercise, std::vector<Index> picks);

}  // namespace bspwalk
