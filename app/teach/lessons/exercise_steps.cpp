#include "teach/lessons/wording.h"

namespace bspwalk {
namespace {

std::string side_advice(const Exhibit&) {
  return "This is the one test that the traversal makes at each node. A wall's plane does not stop "
         "where the wall does, so follow its line past the eye. If you get it wrong, you will see "
         "what your answer paints.";
}

std::string any_order_advice(const Exhibit&) {
  return "The plan shows some walls from above. Click them in the order in which you would paint "
         "them, then press Enter. Any order that gives the right picture will do, but sorting by "
         "distance will not. Click Another for a new plan.";
}

std::string tree_order_advice(const Exhibit&) {
  return "Be the traversal. At each node, find the side of its plane that the eye is on. Take all "
         "of the far side, then the node, then all of the near side. Other orders may paint the "
         "same picture, but here only the tree's own is right.";
}

std::string cuts_advice(const Exhibit&) {
  return "The plan shows walls from above, where a plane is a line. Follow the line of a both "
         "ways, and click each wall that has an end on each side of it. Then press Enter.";
}

std::string eye_advice(const Exhibit&) {
  return "One order serves a whole area, and now you are to find it. Where two walls overlap, the "
         "later one must be the nearer. Put the eye in the plan, then press Enter. Once you are "
         "right, all the area is shaded.";
}

std::string build_advice(const Exhibit&) {
  return "Click the walls in the order in which they are to be splitters, and watch the tree grow. "
         "A line stops at any earlier line, so a good early choice can shield a wall from a later "
         "one. Then press Enter.";
}

}  // namespace

Step exercise_step(ExerciseKind kind, std::uint64_t seed) {
  /// By ExerciseKind.
  constexpr std::array advice{side_advice, any_order_advice, tree_order_advice,
                              cuts_advice, eye_advice,       build_advice};
  return {name_of(exercise_kinds, kind),
          {.scene = screens, .exercise = kind, .seed = seed},
          advice[static_cast<std::size_t>(kind)]};
}

}  // namespace bspwalk
