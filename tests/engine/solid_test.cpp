#include <gmock/gmock.h>

#include <glm/ext/matrix_transform.hpp>
#include <set>

#include "support/solid_checks.h"

namespace bspwalk::testing {
namespace {

Polyhedron subtract(std::vector<Polyhedron> operands) {
  return combine(SetOperation::subtract, std::move(operands), solid_tolerance, Progress());
}

Polyhedron joined(Polyhedron a, const Polyhedron& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

Polyhedron moved(Polyhedron faces, const glm::dmat4& matrix) {
  transform(faces, matrix);
  return faces;
}

Box lattice_box(Random& random) {
  Box box;
  for (int axis = 0; axis < 3; ++axis) {
    box.low[axis] = random.below(4);
    box.high[axis] = box.low[axis] + 1 + random.below(4);
  }
  return box;
}

/// 5 by 0.2 by 3, so of area 33.2; with the window cut, 28.6.
const Polyhedron solid_wall = box_solid({0, 0, 0}, {5, 0.2, 3});
const Polyhedron window = box_solid({1, -1, 1}, {3, 1, 2.5});

void expect_wall_with_window(const Polyhedron& result) {
  EXPECT_NEAR(area_of(result), 28.6, 1e-3);
  EXPECT_NEAR(volume_of(result), 2.4, 1e-3);
  EXPECT_TRUE(is_closed(result));
  EXPECT_EQ(result.size(), 10) << "six faces and four reveals";
}

TEST(SetOperations, AgreeWithCountingCubesHoweverTheBoxesTouchOrJustMiss) {
  for (int seed = 0; seed < 300; ++seed) {
    Random random(seed);
    std::vector<Box> boxes(2 + random.below(5));
    for (Box& box : boxes) box = lattice_box(random);
    const glm::dmat4 motion = seed % 4 == 0 ? glm::dmat4(1) : random_motion(random, 1000);
    const double noise = std::array{0.0, 1e-12, 1e-9, 1e-7, 1e-5}[seed % 5];
    EXPECT_EQ(check_on_lattice(static_cast<SetOperation>(seed % 3), boxes, motion, noise, random),
              "")
        << "seed " << seed;
  }
}

TEST(SetOperations, AgreeWithVolumesAndPointsOnTurnedAndMovedSolids) {
  const std::array solids{box_solid(Point(-1), Point(1)), prism_solid(24), prism_solid(10, 0.4),
                          ball_solid(12)};
  for (int seed = 0; seed < 48; ++seed) {
    Random random(seed);
    const glm::dmat4 motion = random_motion(random, 100);
    // Anyhow; about their common axis, so that faces are flush; or all but the same.
    const std::array relative{
        random_motion(random, 1), glm::rotate(glm::dmat4(1), 0.25 * (seed % 7), {0, 0, 1}),
        glm::rotate(glm::dmat4(1), std::pow(10, random.between(-12, -2)), {1, 2, 3})};
    EXPECT_EQ(check_pair(moved(solids[seed % 4], motion),
                         moved(solids[seed / 4 % 4], motion * relative[seed / 16 % 3]), random),
              "")
        << "seed " << seed;
  }
}

TEST(SetOperations, ACutterThatIsFlushOrFallsJustShortLeavesNoSkin) {
  for (const double short_by : {-1e-5, -1e-9, 0.0, 1e-12, 1e-9, 1e-6, 4e-5}) {
    SCOPED_TRACE(short_by);
    expect_wall_with_window(
        subtract({solid_wall, box_solid({1, short_by, 1}, {3, 0.2 - short_by, 2.5})}));
  }
  EXPECT_NEAR(area_of(subtract({solid_wall, box_solid({1, -1, 1}, {3, 0.199, 2.5})})),
              33.2 + 7 * 0.199, 1e-9)
      << "a millimetre is a skin that was meant";
}

TEST(SetOperations, TakeACutterThatIsOpenInsideOutMiswoundOrDoubled) {
  Polyhedron inside_out = window;
  turn_inside_out(inside_out);
  expect_wall_with_window(subtract({solid_wall, inside_out}));
  expect_wall_with_window(subtract({solid_wall, joined(window, inside_out)}));
  expect_wall_with_window(subtract({solid_wall, joined(window, window)}));
  expect_wall_with_window(subtract({solid_wall, window, window}));
  for (int face = 0; face < 6; ++face) {
    SCOPED_TRACE(face);
    Polyhedron miswound = window;
    std::ranges::reverse(miswound[face].ring);
    expect_wall_with_window(subtract({solid_wall, miswound}));
    for (int other = 0; other <= face; ++other) {
      Polyhedron open = miswound;
      open.erase(open.begin() + face);
      if (other < face) open.erase(open.begin() + other);
      expect_wall_with_window(subtract({solid_wall, open}));
    }
  }
}

TEST(SetOperations, TakeSolidsMadeOfShellsThatTouchOrOverlap) {
  for (const double overlap : {0.0, 0.5}) {
    const Polyhedron halves =
        joined(box_solid({1, -1, 1}, {2 + overlap, 1, 2.5}), box_solid({2, -1, 1}, {3, 1, 2.5}));
    expect_wall_with_window(subtract({solid_wall, halves}));
  }
  const Polyhedron lapped =
      joined(box_solid({0, 0, 0}, {2, 0.2, 3}), box_solid({0.5, 0, 0}, {5, 0.2, 3}));
  const Polyhedron cut = subtract({lapped, window});
  EXPECT_FALSE(contains(cut, {1.5, 0.1, 2}));
  EXPECT_TRUE(is_closed(cut));

  Polyhedron stray = box_solid({2, -1, 1}, {3, 1, 2.5});
  turn_inside_out(stray);
  EXPECT_NEAR(
      volume_of(subtract({solid_wall, joined(box_solid({0.5, -5, 1}, {1.5, 5, 2.5}), stray)})), 2.4,
      1e-9);
}

TEST(SetOperations, KeepACavityAndCanMakeOne) {
  const Polyhedron hollow =
      subtract({box_solid(Point(0), Point(3)), box_solid(Point(1), Point(2))});
  EXPECT_NEAR(volume_of(hollow), 26, 1e-9);
  const Polyhedron half = subtract({hollow, box_solid({-1, -1, 1.5}, Point(4))});
  EXPECT_NEAR(volume_of(half), 13, 1e-9);
  EXPECT_NEAR(area_of(half), 9 + 8 + 18 + 3, 1e-9);
}

TEST(SetOperations, OnlyTrimASheetAndAddNoFaceThatASolidLacked) {
  const Polyhedron sheet{{{{0, 0, 0}, {5, 0, 0}, {5, 0, 3}, {0, 0, 3}}}};
  EXPECT_NEAR(area_of(subtract({sheet, window})), 12, 1e-9);
  const Polyhedron bottomless(solid_wall.begin() + 1, solid_wall.end());
  EXPECT_NEAR(area_of(subtract({bottomless, window})), 27.6, 1e-9);
}

TEST(SetOperations, TakeCuttersByTheHundredAndLeaveNoSeams) {
  std::vector<Polyhedron> operands{box_solid({0, 0, 0}, {60, 45, 0.5})};
  for (int i = 0; i < 300; ++i) {
    const Point centre(1.5 + 3 * (i % 20), 1.5 + 3 * int{i / 20}, 0);
    operands.push_back(moved(prism_solid(12), glm::translate(glm::dmat4(1), centre)));
  }
  const Polyhedron plate = subtract(operands);
  EXPECT_NEAR(volume_of(plate), (2700 - 300 * 3) * 0.5, 1e-6);
  EXPECT_EQ(plate.size(), 6 + 300 * 12);
  EXPECT_TRUE(is_closed(plate));
}

TEST(SetOperations, KeepLabelsAndCanLeaveNothing) {
  Polyhedron painted = solid_wall;
  for (Index i = 0; i < 6; ++i) painted[i].label = 10 + i;
  std::multiset<Index> labels;
  for (const Face& face : subtract({painted, window})) labels.insert(face.label);
  EXPECT_THAT(labels, ::testing::ElementsAre(10, 10, 10, 10, 10, 11, 12, 13, 14, 15));
  EXPECT_THAT(subtract({solid_wall, solid_wall}), ::testing::IsEmpty());
}

TEST(SetOperations, StopWhenCancelled) {
  Progress progress;
  progress.cancel();
  EXPECT_THROW(combine(SetOperation::unite, {solid_wall, window}, solid_tolerance, progress),
               Cancelled);
}

}  // namespace
}  // namespace bspwalk::testing
