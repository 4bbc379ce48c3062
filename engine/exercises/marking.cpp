#include "exercises/marking.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "bsp/tree_index.h"

namespace bspwalk {
namespace {

using Walls = std::vector<Segment>;

Walls far_to_near(const Tessellation& tessellation, Point2 eye) {
  Walls painted;
  for (const Index piece : tessellation.painting_order(eye)) {
    painted.push_back(tessellation.pieces()[piece].segment);
  }
  return painted;
}

/// A root whose two lists are made as an answer says, with a true tree of each.
class Root {
 public:
  /// A wall that is said to be cut goes to both sides: in two if it crosses, and else whole. Any
  /// other goes whole to the side of its middle.
  Root(const Walls& walls, std::span<const Index> said_to_be_cut) : splitter_(walls[0]) {
    std::array<Walls, 2> lists;
    for (Index i = 1; i < count_of(walls); ++i) {
      const Segment& wall = walls[i];
      if (std::ranges::count(said_to_be_cut, i) == 0) {
        lists[is_in_front(wall.middle())].push_back(wall);
        continue;
      }
      const bool crosses = cuts(splitter_, wall);
      const bool starts_in_front = is_in_front(wall.from);
      lists[starts_in_front].push_back(
          {wall.name, wall.from, crosses ? crossing(splitter_, wall) : wall.to});
      lists[!starts_in_front].push_back(
          {wall.name, crosses ? crossing(splitter_, wall) : wall.from, wall.to});
    }
    sides_ = {Tessellation(lists[0]), Tessellation(lists[1])};
  }

  bool is_in_front(Point2 place) const { return ahead_of(splitter_, place) > 0; }

  Walls paint(Point2 eye, bool taken_to_be_in_front) const {
    Walls painted = far_to_near(sides_[!taken_to_be_in_front], eye);
    painted.push_back(splitter_);
    std::ranges::copy(far_to_near(sides_[taken_to_be_in_front], eye), std::back_inserter(painted));
    return painted;
  }

 private:
  Segment splitter_;
  std::array<Tessellation, 2> sides_;  ///< The back, then the front.
};

Marking painting(Walls painted, const Standpoint& eye) {
  std::vector<Mistake> mistakes = mistakes_in(painted, eye.position);
  return {mistakes.empty(), "", std::move(painted), eye, std::move(mistakes)};
}

std::string what_goes_wrong(const Marking& marking) {
  if (marking.mistakes.empty()) return "";
  const Mistake& worst = marking.mistakes.front();
  return fmt::format("Wall {} is painted over {}, which is nearer.", worst.shown, worst.nearest);
}

const char* in_front_or_behind(bool in_front) {
  return in_front ? "in front of" : "behind";
}

Marking mark_side(const Exercise& exercise, bool said_in_front) {
  const Sketch& sketch = exercise.sketch;
  const Root root(sketch.segments, walls_cut(sketch.segments));
  const bool in_front = root.is_in_front(sketch.eye.position);
  Marking marking = painting(root.paint(sketch.eye.position, said_in_front), sketch.eye);
  marking.is_right = said_in_front == in_front;
  marking.reason = fmt::format("The eye is {} a's plane. {}", in_front_or_behind(in_front),
                               marking.is_right ? "So the other side is painted first."
                                                : "Your answer paints the near side first.");
  return marking;
}

Marking mark_any_order(const Exercise& exercise, std::span<const Index> picks) {
  Marking marking = painting(exercise.segments_of(picks), exercise.sketch.eye);
  marking.reason = marking.is_right ? "Wherever walls overlap, the nearest is painted last."
                                    : what_goes_wrong(marking);
  return marking;
}

Marking mark_tree_order(const Exercise& exercise, std::span<const Index> picks) {
  const Point2 eye = exercise.sketch.eye.position;
  const Tessellation tessellation(exercise.sketch.segments);
  const std::vector<Tessellation::Piece>& pieces = tessellation.pieces();
  const std::vector<Index> own = tessellation.painting_order(eye);
  Marking marking = painting(exercise.segments_of(picks), exercise.sketch.eye);
  for (std::size_t turn = 0; turn < own.size(); ++turn) {
    const std::string& said = exercise.items[picks[turn]].label;
    if (said == pieces[own[turn]].label) continue;
    // The node that decides between the two is the lowest that holds both.
    const TreeIndex index(tessellation.tree());
    const Index early = index.node_of(std::ranges::find(pieces, said, &Tessellation::Piece::label) -
                                      pieces.begin());
    Index node = index.node_of(own[turn]);
    while (!index.holds(node, early)) node = index.parent(node);
    const Tessellation::Piece& splitter = pieces[tessellation.extensions()[node].piece];
    marking.reason = fmt::format(
        "{}The eye is {} {}, so {} comes before {}.",
        marking.is_right ? "The picture is right, but that is not this tree's order. " : "",
        in_front_or_behind(ahead_of(splitter.segment, eye) > 0), splitter.label,
        pieces[own[turn]].label, said);
    marking.is_right = false;
    return marking;
  }
  marking.reason = "At each node: the far side, the node, then the near side.";
  return marking;
}

/// The question has no eye, so this looks for the one from which a mistake is widest.
Marking worst_painting(const Root& root, const Sketch& sketch) {
  const auto from = [&](const Standpoint& eye) {
    return painting(root.paint(eye.position, root.is_in_front(eye.position)), eye);
  };
  Marking worst = from(sketch.eye);
  double widest = 0;
  for (int row = 0; row < Sketch::side; ++row) {
    for (int column = 0; column < Sketch::side; ++column) {
      const Point2 place = Point2(column, row) + 0.5;
      double room = HUGE_VAL;
      for (const Segment& wall : sketch.segments) room = std::min(room, distance_to(wall, place));
      Marking seen = from({place});
      if (seen.mistakes.empty()) continue;
      // Close to a wall, little else is in the picture.
      const double width = seen.mistakes.front().width * std::pow(std::min(room / 3, 1.0), 2);
      if (width <= widest) continue;
      widest = width;
      worst = std::move(seen);
      worst.eye.bearing = worst.mistakes.front().bearing;
    }
  }
  return worst;
}

Marking mark_cuts(const Exercise& exercise, std::span<const Index> picks) {
  const Walls& walls = exercise.sketch.segments;
  Marking marking = worst_painting(Root(walls, picks), exercise.sketch);
  marking.reason = "A wall is cut if it has an end on each side of the plane.";
  marking.is_right = true;
  for (Index i = 1; i < count_of(walls); ++i) {
    const bool is_cut = cuts(walls[0], walls[i]);
    if (is_cut == (std::ranges::count(picks, i) > 0)) continue;
    marking.is_right = false;
    marking.reason =
        is_cut
            ? fmt::format(
                  "Wall {} has an end on each side. Left whole, one end is painted out "
                  "of turn.",
                  walls[i].name)
            : fmt::format("Wall {} is wholly {} a. Put on both sides, it is painted out of turn.",
                          walls[i].name, in_front_or_behind(ahead_of(walls[0], walls[i].to) > 0));
    // Of several slips, the one to name is the one that is on show.
    if (marking.mistakes.empty()) break;
    const Mistake& shown = marking.mistakes.front();
    if (walls[i].name == shown.shown || walls[i].name == shown.nearest) break;
  }
  return marking;
}

Marking mark_eye(const Exercise& exercise, Point2 place) {
  Marking marking = painting(exercise.segments_of(exercise.given_order), eye_at(place));
  if (!marking.is_right) marking.eye.bearing = marking.mistakes.front().bearing;
  marking.reason = marking.is_right ? "From here, no wall is painted over a nearer one."
                                    : what_goes_wrong(marking);
  return marking;
}

Marking mark_build(const Exercise& exercise, std::span<const Index> picks) {
  const Tessellation tessellation(exercise.segments_of(picks));
  const Standpoint& eye = exercise.sketch.eye;
  Marking marking = painting(far_to_near(tessellation, eye.position), eye);
  const Index fragments = count_of(tessellation.pieces());
  marking.is_right = fragments <= exercise.most_fragments;
  marking.reason = fmt::format("Your tree has {} fragments{}", fragments,
                               marking.is_right ? ", and no order gives fewer."
                                                : ". It paints the right picture, as any tree "
                                                  "does, but it cuts more than it need.");
  return marking;
}

}  // namespace

std::vector<Index> walls_cut(std::span<const Segment> walls) {
  std::vector<Index> cut;
  for (Index i = 1; i < count_of(walls); ++i) {
    if (cuts(walls[0], walls[i])) cut.push_back(i);
  }
  return cut;
}

Standpoint eye_at(Point2 place) {
  return {place, bearing_from(place, Point2(Sketch::side / 2))};
}

bool is_complete(const Exercise& exercise, const Answer& answer) {
  if (exercise.kind == ExerciseKind::side) return answer.in_front.has_value();
  if (exercise.kind == ExerciseKind::eye) return answer.eye.has_value();
  return exercise.kind == ExerciseKind::cuts ||
         std::ranges::is_permutation(answer.picks, with_the_rest(exercise, {}));
}

Marking mark(const Exercise& exercise, const Answer& answer) {
  if (!is_complete(exercise, answer)) return {.reason = "The answer is not complete."};
  switch (exercise.kind) {
    case ExerciseKind::side:
      return mark_side(exercise, *answer.in_front);
    case ExerciseKind::any_order:
      return mark_any_order(exercise, answer.picks);
    case ExerciseKind::tree_order:
      return mark_tree_order(exercise, answer.picks);
    case ExerciseKind::cuts:
      return mark_cuts(exercise, answer.picks);
    case ExerciseKind::eye:
      return mark_eye(exercise, *answer.eye);
    default:
      return mark_build(exercise, answer.picks);
  }
}

std::vector<Index> with_the_rest(const Exercise& exercise, std::vector<Index> picks) {
  for (Index item = 0; item < count_of(exercise.items); ++item) {
    if (std::ranges::count(picks, item) == 0) picks.push_back(item);
  }
  return picks;
}

}  // namespace bspwalk
