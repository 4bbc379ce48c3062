#include <gmock/gmock.h>

#include <numeric>
#include <set>

#include "bsp2d/walls.h"
#include "in_class.h"
#include "support/ray_caster.h"

namespace bspwalk::testing {
namespace {

#if BSPWALK_SANITIZED
constexpr std::uint64_t seeds = 6;
#else
constexpr std::uint64_t seeds = 60;
#endif

/// Embree's view of a plan: in each direction, the walls that a ray meets, the nearest first.
class Rays {
 public:
  static constexpr int count = 1440;

  Rays(const Sketch& sketch, Point2 eye) {
    const Scene walls = extrude(sketch.segments);
    const RayCaster caster(walls);
    const Point start = at_eye_level(walls, eye);
    for (int i = 0; i < count; ++i) {
      const Point2 ahead = Standpoint{.bearing = (i + 0.37) * 360 / count}.forward();
      const Ray ray{start, at_eye_level(walls, eye + ahead) - start};
      std::vector<std::pair<char, Point2>> met;
      for (double from = 0; const auto hit = caster.nearest(ray, from);) {
        from = std::max(from, hit->distance) + 1e-3;
        met.emplace_back(sketch.segments[hit->polygon].name, to_plan(walls, ray.at(hit->distance)));
      }
      if (met.size() > 1) overlaps_.push_back(std::move(met));
    }
  }

  /// The rays on which the last piece painted is not of the nearest wall.
  int wrong(std::span<const Segment> painted) const {
    return static_cast<int>(std::ranges::count_if(overlaps_, [&](const auto& met) {
      char shown = 0;
      for (const Segment& piece : painted) {
        for (const auto& [name, place] : met) {
          if (name == piece.name && distance_to(piece, place) < 1e-4) shown = name;
        }
      }
      return shown != met.front().first;
    }));
  }

 private:
  std::vector<std::vector<std::pair<char, Point2>>> overlaps_;
};

/// By Cramer's rule: whether the plane's line meets the wall between its ends.
bool meets(const Segment& plane, const Segment& wall) {
  const Point2 along = plane.to - plane.from;
  const double share = cross(plane.from - wall.from, along) / cross(wall.to - wall.from, along);
  return share > 0 && share < 1;
}

/// Fuchs's Make_tree on segments, always taking the first.
Index fragments_of(const std::vector<Segment>& walls) {
  if (walls.empty()) return 0;
  const Point2 along = walls[0].to - walls[0].from;
  const auto height = [&](Point2 place) { return cross(place - walls[0].from, along); };
  std::array<std::vector<Segment>, 2> sides;
  for (const Segment& wall : std::span(walls).subspan(1)) {
    const double a = height(wall.from);
    const double b = height(wall.to);
    const Point2 cut = glm::mix(wall.from, wall.to, a / (a - b));
    sides[a > 0].push_back({wall.name, wall.from, a * b < 0 ? cut : wall.to});
    if (a * b < 0) sides[b > 0].push_back({wall.name, cut, wall.to});
  }
  return 1 + fragments_of(sides[0]) + fragments_of(sides[1]);
}

std::vector<Index> shuffled(const Exercise& exercise, Random& random) {
  std::vector<Index> order(exercise.items.size());
  std::iota(order.begin(), order.end(), 0);
  for (Index i = count_of(order); i > 1; --i) std::swap(order[i - 1], order[random.below(i)]);
  return order;
}

/// Calls `check(exercise, random)` for many seeds, having checked the solution.
template <class Check>
void for_each_exercise(ExerciseKind kind, Check check) {
  std::set<std::pair<double, double>> plans;
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    SCOPED_TRACE(seed);
    const Exercise exercise = make_exercise(kind, seed == 0 ? ~seed : seed);
    const Marking solved = mark(exercise, exercise.solution);
    ASSERT_TRUE(solved.is_right) << solved.reason;
    ASSERT_EQ(Rays(exercise.sketch, solved.eye.position).wrong(solved.painted), 0);
    ASSERT_FALSE(mark(exercise, {}).is_right);
    const Segment& first = exercise.sketch.segments[0];
    plans.insert({first.from.x + 20 * first.from.y, first.to.x + 20 * first.to.y});
    Random random(seed);
    check(exercise, random);
    if (::testing::Test::HasFatalFailure()) return;
  }
  EXPECT_GT(plans.size(), 0.9 * seeds);
}

void expect_painted_wrong(const Exercise& exercise, const Marking& marking) {
  ASSERT_FALSE(marking.is_right);
  ASSERT_NE(marking.reason, "");
  ASSERT_GT(Rays(exercise.sketch, marking.eye.position).wrong(marking.painted), 0);
}

TEST(Exercises, WhichSide) {
  std::array<int, 2> answers{};
  for_each_exercise(ExerciseKind::side, [&](const Exercise& exercise, Random&) {
    const Scene walls = extrude(exercise.sketch.segments);
    const bool in_front =
        walls.planes[0].distance(at_eye_level(walls, exercise.sketch.eye.position)) > 0;
    ASSERT_EQ(exercise.solution.in_front, in_front);
    ++answers[in_front];
    expect_painted_wrong(exercise, mark(exercise, {.in_front = !in_front}));
  });
  EXPECT_THAT(answers, ::testing::Each(::testing::Ge(seeds / 4)));
}

TEST(Exercises, AnyOrderIsRightJustWhenItsPictureIs) {
  int other_right_ones = 0;
  for_each_exercise(ExerciseKind::any_order, [&](const Exercise& exercise, Random& random) {
    const Rays rays(exercise.sketch, exercise.sketch.eye.position);
    const auto hidden = walls_hidden_by(exercise.sketch.segments, exercise.sketch.eye.position);
    int wrong = 0;
    for (int i = 0; i < 25; ++i) {
      const std::vector<Index> order = shuffled(exercise, random);
      const bool is_right = rays.wrong(exercise.segments_of(order)) == 0;
      ASSERT_EQ(mark(exercise, {.picks = order}).is_right, is_right);
      wrong += !is_right;
      other_right_ones += is_right && order != exercise.solution.picks;
      // The rules in the answer key say the same.
      const std::string names = exercise.names_of(order);
      bool obeys = true;
      for (const auto& [wall, behind] : hidden) {
        for (const char other : behind) obeys &= names.find(other) < names.find(wall);
      }
      ASSERT_EQ(obeys, is_right);
    }
    ASSERT_GT(wrong, 0);
    ASSERT_FALSE(mark(exercise, {.picks = {0, 0, 1, 2, 3}}).is_right);
  });
  EXPECT_GT(other_right_ones, 0);
}

TEST(Exercises, TheTreesOwnOrderIsTheOnlyRightOne) {
  int right_pictures_refused = 0;
  for_each_exercise(ExerciseKind::tree_order, [&](const Exercise& exercise, Random&) {
    const std::vector<Index>& own = exercise.solution.picks;
    ASSERT_EQ(own.size(), fragments_of(exercise.sketch.segments));
    for (std::size_t i = 1; i < own.size(); ++i) {
      std::vector<Index> slip = own;
      std::swap(slip[i - 1], slip[i]);
      const Marking marking = mark(exercise, {.picks = slip});
      ASSERT_FALSE(marking.is_right);
      ASSERT_THAT(marking.reason,
                  ::testing::HasSubstr(exercise.items[own[i - 1]].label + " comes before " +
                                       exercise.items[own[i]].label));
      right_pictures_refused += marking.reason.starts_with("The picture is right");
    }
  });
  EXPECT_GT(right_pictures_refused, 0);
}

TEST(Exercises, WhatIsCut) {
  for_each_exercise(ExerciseKind::cuts, [&](const Exercise& exercise, Random& random) {
    const std::vector<Segment>& walls = exercise.sketch.segments;
    std::vector<Index> cut;
    for (Index i = 1; i < count_of(walls); ++i) {
      if (meets(walls[0], walls[i])) cut.push_back(i);
    }
    ASSERT_EQ(exercise.solution.picks, cut);
    ASSERT_TRUE(mark(exercise, {.picks = {cut.rbegin(), cut.rend()}}).is_right);
    for (int round = 0; round < 4; ++round) {
      std::vector<Index> guess;
      for (Index i = 1; i < count_of(walls); ++i) {
        if (random.below(2) == 1) guess.push_back(i);
      }
      if (guess != cut) expect_painted_wrong(exercise, mark(exercise, {.picks = guess}));
    }
  });
}

TEST(Exercises, PlaceTheEye) {
  int right = 0;
  for_each_exercise(ExerciseKind::eye, [&](const Exercise& exercise, Random& random) {
    expect_painted_wrong(exercise, mark(exercise, {.eye = exercise.sketch.eye.position}));
    for (int i = 0; i < 8; ++i) {
      const Point2 eye{random.between(0, Sketch::side), random.between(0, Sketch::side)};
      const int wrong =
          Rays(exercise.sketch, eye).wrong(exercise.segments_of(exercise.given_order));
      const bool is_right = mark(exercise, {.eye = eye}).is_right;
      right += is_right;
      // A ray or two may fall in a sliver that is excused, or miss one that is not.
      ASSERT_TRUE(is_right ? wrong <= 2
                           : wrong > 0 || mark(exercise, {.eye = eye}).mistakes[0].width < 0.25);
    }
  });
  EXPECT_GT(right, 0);
}

TEST(Exercises, BuildATree) {
  for_each_exercise(ExerciseKind::build, [&](const Exercise& exercise, Random&) {
    std::vector<Index> order = with_the_rest(exercise, {});
    ASSERT_FALSE(mark(exercise, {.picks = order}).is_right);
    Index fewest = no_index;
    do {
      const Index fragments = fragments_of(exercise.segments_of(order));
      fewest = std::min(fewest, fragments);
      ASSERT_EQ(mark(exercise, {.picks = order}).is_right, fragments <= exercise.most_fragments);
    } while (std::ranges::next_permutation(order).found);
    ASSERT_EQ(fewest, exercise.most_fragments);
  });
}

TEST_F(InClass, AWrongAnswerIsPaintedWithItsWrongPixelsAndTheSessionIsLeftAlone) {
  const Snapshot before = session.snapshot();
  Quiz& quiz = classroom.quiz;
  Index asked = 0;
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    for (const auto& kind : exercise_kinds) {
      SCOPED_TRACE(::testing::Message() << kind.name << " " << seed);
      quiz.open(kind.value, seed);
      const Exercise& exercise = quiz.exercise();
      if (kind.value == ExerciseKind::side) quiz.choose_side(!*exercise.solution.in_front);
      if (kind.value == ExerciseKind::eye) quiz.place_eye(exercise.sketch.eye.position);
      for (Index item = 0; item < count_of(exercise.items); ++item) quiz.pick(item);
      quiz.check();
      ASSERT_FALSE(quiz.marking().value().is_right);
      EXPECT_TRUE(quiz.paint());
      EXPECT_FALSE(quiz.paint());
      if (kind.value == ExerciseKind::build) {
        EXPECT_GT(quiz.frame()->model->stats.fragments, exercise.most_fragments);
      } else {
        EXPECT_GT(quiz.frame()->wrong_pixels, 100);
      }
      quiz.give_up();
      EXPECT_TRUE(quiz.marking().value().is_right);
      EXPECT_EQ(quiz.score().tried, ++asked);
      EXPECT_EQ(quiz.score().right, 0);
    }
  }
  EXPECT_TRUE(session.snapshot() == before);
}

TEST_F(InClass, AnOrderIsPaintedAsItIsClickedAndCanBeTakenBack) {
  Quiz& quiz = classroom.quiz;
  quiz.open(ExerciseKind::any_order, 5);
  const std::vector<Index> order = quiz.exercise().solution.picks;
  for (const Index item : order) {
    EXPECT_FALSE(quiz.can_check());
    quiz.pick(item);
    EXPECT_EQ(quiz.shown().walls[quiz.shown().count.value() - 1],
              quiz.exercise().items[item].segment);
  }
  quiz.undo();
  EXPECT_EQ(quiz.answer().picks.size(), 4);
  quiz.pick(order[1]);
  EXPECT_THAT(quiz.answer().picks, ::testing::ElementsAre(order[0]));
  for (const Index item : std::span(order).subspan(1)) quiz.pick(item);
  quiz.check();
  EXPECT_EQ(quiz.score().right, 1);
}

}  // namespace
}  // namespace bspwalk::testing
