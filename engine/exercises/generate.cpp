// Each kind draws random plans until one is clear on paper and has something to teach. Any change
// here changes what a seed gives, and so a sheet that a teacher may have handed out.

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/random.h"
#include "exercises/marking.h"
#include "exercises/sight.h"

namespace bspwalk {
namespace {

// In metres. Nothing is so close that a ruler would leave it in doubt.
constexpr double shortest_wall = 2;
constexpr double longest_wall = 5.5;
constexpr double wall_gap = 1;
constexpr double line_gap = 0.4;  ///< From a wall's line to the eye, or to another wall's end.
constexpr double eye_gap = 2.5;
constexpr double shortest_piece = 0.9;
// In degrees.
constexpr double end_gap = 1.5;  ///< Between two ends, as the eye sees them.
constexpr double plain_mistake = 3;

Point2 grid_place(Random& random) {
  const auto steps = static_cast<Index>((Sketch::side - 2) / Sketch::grid_step) + 1;
  const double x = random.below(steps);
  const double y = random.below(steps);
  return 1.0 + Point2(x, y) * Sketch::grid_step;
}

/// At the edge of the region, facing its middle.
Standpoint random_eye(Random& random) {
  Point2 place = grid_place(random);
  const Index edge = random.below(4);
  place[static_cast<int>(edge % 2)] = edge < 2 ? 1 : Sketch::side - 1;
  return eye_at(place);
}

bool is_clear_of(const Segment& wall, const Segment& other) {
  const auto keeps_off = [](const Segment& a, const Segment& b) {
    return std::ranges::all_of(std::array{b.from, b.to}, [&](Point2 end) {
      return distance_to(a, end) >= wall_gap && std::abs(ahead_of(a, end)) >= line_gap;
    });
  };
  return keeps_off(wall, other) && keeps_off(other, wall) &&
         !(cuts(wall, other) && cuts(other, wall));
}

bool is_plainly_seen(const Segment& wall, const Sketch& sketch) {
  const Standpoint& eye = sketch.eye;
  const auto aside = [&](Point2 end) { return degrees_aside(eye, end); };
  const auto stands_apart = [&](Point2 end) {
    const auto is_close = [&](const Segment& other) {
      return std::abs(aside(end) - aside(other.from)) < end_gap ||
             std::abs(aside(end) - aside(other.to)) < end_gap;
    };
    return std::abs(aside(end)) <= Exercise::half_view - end_gap &&
           std::ranges::none_of(sketch.segments, is_close);
  };
  return distance_to(wall, eye.position) >= eye_gap &&
         std::abs(aside(wall.from) - aside(wall.to)) >= 4 * end_gap &&
         std::abs(ahead_of(wall, eye.position)) >= line_gap && stands_apart(wall.from) &&
         stands_apart(wall.to);
}

Sketch random_sketch(Random& random, Index walls) {
  constexpr int most_tries = 2000;  // The first walls may have left no room.
  Sketch sketch;
  for (int tries = 0; sketch.segments.size() < walls; ++tries) {
    if (tries % most_tries == 0) sketch = {.eye = random_eye(random)};
    const Segment wall{static_cast<char>('a' + sketch.segments.size()), grid_place(random),
                       grid_place(random)};
    const double length = glm::distance(wall.from, wall.to);
    const auto is_clear = [&](const Segment& other) { return is_clear_of(wall, other); };
    if (length >= shortest_wall && length <= longest_wall &&
        std::ranges::all_of(sketch.segments, is_clear) && is_plainly_seen(wall, sketch)) {
      sketch.segments.push_back(wall);
    }
  }
  return sketch;
}

std::vector<Index> alphabetical(const Exercise& exercise) {
  return with_the_rest(exercise, {});
}

/// All the orders of the items that pass `test`.
template <class Test>
std::vector<std::vector<Index>> orders_that(const Exercise& exercise, Test test) {
  std::vector<std::vector<Index>> found;
  std::vector<Index> order = alphabetical(exercise);
  do {
    if (test(exercise.segments_of(order))) found.push_back(order);
  } while (std::ranges::next_permutation(order).found);
  return found;
}

/// Walls that do not cross always have one, for an eye that has them all ahead of it.
std::vector<Index> random_right_order(const Exercise& exercise, Random& random) {
  const auto right = orders_that(exercise, [&](const std::vector<Segment>& painted) {
    return worst_mistake(painted, exercise.sketch.eye.position) == 0;
  });
  return right[random.below(count_of(right))];
}

bool is_plainly_wrong(const Exercise& exercise, const Answer& answer) {
  const Marking marking = mark(exercise, answer);
  return !marking.mistakes.empty() && marking.mistakes.front().width >= plain_mistake;
}

// Each of these finishes an exercise on a random plan, or returns false to ask for another.

/// The eye is near enough to the plane that it must be followed past the wall's end.
bool finish_side(Exercise& exercise, Random& /*random*/) {
  const double ahead = ahead_of(exercise.sketch.segments[0], exercise.sketch.eye.position);
  exercise.solution.in_front = ahead > 0;
  return std::abs(ahead) < 2.5 && is_plainly_wrong(exercise, {.in_front = ahead <= 0});
}

/// Neither the alphabet nor the distance to each wall's middle will do.
bool finish_any_order(Exercise& exercise, Random& random) {
  std::vector<Index> by_distance = alphabetical(exercise);
  std::ranges::stable_sort(by_distance, {}, [&](Index item) {
    return -glm::distance(exercise.items[item].segment.middle(), exercise.sketch.eye.position);
  });
  if (!is_plainly_wrong(exercise, {.picks = by_distance}) ||
      !is_plainly_wrong(exercise, {.picks = alphabetical(exercise)})) {
    return false;
  }
  exercise.solution.picks = random_right_order(exercise, random);
  return true;
}

/// The tree has a cut or two, and something on both sides of its root.
bool finish_tree_order(Exercise& exercise, Random& /*random*/) {
  const Tessellation tessellation(exercise.sketch.segments);
  const std::size_t cut = tessellation.pieces().size() - exercise.sketch.segments.size();
  const Node& root = tessellation.tree().nodes[0];
  const auto is_short = [](const Tessellation::Piece& piece) {
    return glm::distance(piece.segment.from, piece.segment.to) < shortest_piece;
  };
  if (cut < 1 || cut > 2 || root.front == no_index || root.back == no_index ||
      std::ranges::any_of(tessellation.pieces(), is_short)) {
    return false;
  }
  exercise.items = tessellation.pieces();
  std::ranges::sort(exercise.items, {}, &Tessellation::Piece::label);
  for (const Index piece : tessellation.painting_order(exercise.sketch.eye.position)) {
    exercise.solution.picks.push_back(exercise.item_named(tessellation.pieces()[piece].label));
  }
  return is_plainly_wrong(exercise, {.picks = alphabetical(exercise)});
}

/// Some are cut and some are not, and a mistake about any of them can be shown.
bool finish_cuts(Exercise& exercise, Random& /*random*/) {
  const std::vector<Segment>& walls = exercise.sketch.segments;
  const std::vector<Index>& cut = exercise.solution.picks = walls_cut(walls);
  if (cut.empty() || cut.size() + 3 > walls.size()) return false;
  for (Index wall = 1; wall < count_of(walls); ++wall) {
    Answer slip{.picks = cut};
    if (std::erase(slip.picks, wall) == 0) slip.picks.push_back(wall);
    if (!is_plainly_wrong(exercise, slip)) return false;
  }
  return true;
}

/// The order holds in an area that is easy to hit once it is found, but not by luck.
bool finish_eye(Exercise& exercise, Random& random) {
  const Standpoint start = random_eye(random);
  const auto is_in_view = [&](const Segment& wall) {
    return is_plainly_seen(wall, {.eye = start});
  };
  if (!std::ranges::all_of(exercise.sketch.segments, is_in_view)) return false;
  exercise.given_order = random_right_order(exercise, random);
  exercise.solution.eye = std::exchange(exercise.sketch.eye, start).position;
  if (!is_plainly_wrong(exercise, {.eye = start.position})) return false;
  const std::vector<Segment> painted = exercise.segments_of(exercise.given_order);
  const double share = count_of(places_where_right(painted, Sketch::grid_step)) *
                       std::pow(Sketch::grid_step / Sketch::side, 2);
  return share >= 0.04 && share <= 0.2;
}

/// It asks for the fewest fragments that any order gives, and at most one order in five does.
bool finish_build(Exercise& exercise, Random& random) {
  const std::vector<Segment>& walls = exercise.sketch.segments;
  // Most plans can be turned down without trying every order.
  if (Tessellation(walls).pieces().size() < walls.size() + 2) return false;
  std::vector<Index> counts;
  const auto orders = orders_that(exercise, [&](const std::vector<Segment>& splitters) {
    counts.push_back(count_of(Tessellation(splitters).pieces()));
    return true;
  });
  exercise.most_fragments = std::ranges::min(counts);
  std::vector<Index> best;
  for (Index i = 0; i < count_of(counts); ++i) {
    if (counts[i] == exercise.most_fragments) best.push_back(i);
  }
  exercise.solution.picks = orders[best[random.below(count_of(best))]];
  return best.front() != 0 && 5 * best.size() <= orders.size();
}

struct Recipe {
  Index walls;
  bool (*finish)(Exercise&, Random&);
};
/// By ExerciseKind.
constexpr std::array<Recipe, exercise_kinds.size()> recipes{{{3, finish_side},
                                                             {5, finish_any_order},
                                                             {4, finish_tree_order},
                                                             {6, finish_cuts},
                                                             {4, finish_eye},
                                                             {5, finish_build}}};

}  // namespace

Exercise make_exercise(ExerciseKind kind, std::uint64_t seed) {
  const auto number = static_cast<std::size_t>(kind);
  Random random(Random(Random(seed).next() + number).next());
  for (;;) {
    Exercise exercise{kind, random_sketch(random, recipes[number].walls)};
    for (const Segment& wall : exercise.sketch.segments) {
      exercise.items.push_back({wall, {wall.name}});
    }
    if (recipes[number].finish(exercise, random)) return exercise;
  }
}

}  // namespace bspwalk
