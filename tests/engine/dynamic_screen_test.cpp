// The span merge against a plain bitmap, and the scan converter's fill rule.

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include <set>

#include "base/random.h"
#include "scanline/edge_table.h"

namespace bspwalk::testing {
namespace {

using Bitmap = std::vector<int>;

std::vector<Span> runs_of(const Bitmap& bitmap, int value) {
  std::vector<Span> runs;
  for (int x = 0; x < static_cast<int>(bitmap.size()); ++x) {
    if (bitmap[x] != value) continue;
    if (runs.empty() || runs.back().end != x) runs.push_back({x, x});
    ++runs.back().end;
  }
  return runs;
}

void add_one(Bitmap& bitmap, Span span, int offset = 0) {
  for (int x = span.begin; x < span.end; ++x) ++bitmap.at(offset + x);
}

/// From none to four segments, from left to right.
Bitmap any_segments(int width) {
  Bitmap covered(width);
  for (int i = *rc::gen::inRange(0, 5); i > 0; --i) {
    const int begin = *rc::gen::resize(100, rc::gen::inRange(0, width));
    std::fill(&covered[begin], covered.data() + *rc::gen::inRange(begin, width) + 1, 1);
  }
  return covered;
}

TEST(DynamicScreen, MergesAsABitmapDoes) {
  std::set<MergeCase> cases_met;
  EXPECT_TRUE(rc::check([&] {
    const int width = *rc::gen::inRange(1, 70);
    DynamicScreen screen;
    screen.reset({width, 2});
    std::vector<Bitmap> lit(2, Bitmap(width));
    for (int step = 0; step < 12; ++step) {
      const int line = *rc::gen::element(0, 1);
      const Bitmap covered = any_segments(width);
      const std::vector<Span> segments = runs_of(covered, 1);
      Bitmap expected(width);
      for (int x = 0; x < width; ++x) {
        expected[x] = covered[x] && !lit[line][x];
        lit[line][x] |= covered[x];
      }
      Bitmap through_glass(width);
      for (const Span segment : segments) {
        screen.for_each_unlit(line, segment, [&](Span span) { add_one(through_glass, span); });
        for (const Span span : screen.unlit(line)) cases_met.insert(merge_case(segment, span));
      }
      Bitmap painted(width);
      screen.merge(line, segments, [&](Span span) { add_one(painted, span); });

      RC_ASSERT(painted == expected);
      RC_ASSERT(through_glass == expected);
      RC_ASSERT(std::ranges::equal(screen.unlit(line), runs_of(lit[line], 0)));
      RC_ASSERT(screen.span_count() == runs_of(lit[0], 0).size() + runs_of(lit[1], 0).size());
      for (int x = 0; x < width; ++x) {
        if (!lit[line][x]) RC_ASSERT(screen.may_have_unlit({x, x + 1}));
      }
      RC_ASSERT(screen.may_have_unlit({0, width}) == !screen.full());
    }
  }));
  EXPECT_EQ(cases_met.size(), 8);
}

TEST(DynamicScreen, HoldsALineWithEveryOtherPixelLit) {
  DynamicScreen screen;
  screen.reset({9, 2});
  for (int x = 7; x > 0; x -= 2) screen.merge(0, std::array{Span{x, x + 1}}, [](Span) {});
  EXPECT_EQ(screen.unlit(0).size(), 5);
  EXPECT_TRUE(std::ranges::equal(screen.unlit(1), std::array{Span{0, 9}}));
  EXPECT_EQ(screen.most_spans(), 6);
}

constexpr int screen_side = 24;

/// Scan-converts in two bands, as the renderer would.
void add_hits(Bitmap& hits, const std::vector<Point2>& outline) {
  scanline::EdgeTable edges;
  for (const Span lines : {Span{0, 7}, Span{7, screen_side}}) {
    edges.build(outline, {screen_side, screen_side}, lines);
    edges.sweep([&](int line, std::span<const Span> segments) {
      for (const Span segment : segments) add_one(hits, segment, screen_side * line);
    });
  }
}

TEST(FillRule, ATilingHitsEveryPixelOnce) {
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    Point2 grid[7][7];
    for (int i = 0; i < 49; ++i) {
      Point2 point = 6.0 * Point2(i % 7, i / 7) - 6.0;
      for (const int axis : {0, 1}) point[axis] += random.between(-1.2, 1.2);
      // On every other seed, corners and edges pass exactly through pixel centres.
      grid[i % 7][i / 7] = seed % 2 == 0 ? point : glm::floor(point) + 0.5;
    }
    Bitmap hits(screen_side * screen_side);
    for (int i = 0; i < 36; ++i) {
      const int x = i % 6;
      const int y = i / 6;
      if (random.next() % 2 == 0) {
        add_hits(hits, {grid[x][y], grid[x + 1][y], grid[x + 1][y + 1], grid[x][y + 1]});
      } else {
        add_hits(hits, {grid[x][y], grid[x + 1][y], grid[x + 1][y + 1]});
        add_hits(hits, {grid[x][y], grid[x][y + 1], grid[x + 1][y + 1]});
      }
    }
    EXPECT_EQ(hits, Bitmap(screen_side * screen_side, 1)) << seed;
  }
}

TEST(FillRule, CentresOnTheTopAndLeftAreInside) {
  Bitmap hits(screen_side * screen_side);
  add_hits(hits, {{1.5, 0.5}, {3.5, 0.5}, {3.5, 1.5}, {1.5, 1.5}});
  EXPECT_THAT(runs_of(hits, 1), ::testing::ElementsAre(Span{1, 3}));
}

TEST(FillRule, ADentedOutlineGivesSeveralSegments) {
  Bitmap hits(screen_side * screen_side);
  add_hits(hits, {{0, 0}, {2, 0}, {2, 1}, {4, 1}, {4, 0}, {6, 0}, {6, 2}, {0, 2}});
  EXPECT_THAT(runs_of(hits, 1),
              ::testing::ElementsAre(Span{0, 2}, Span{4, 6}, Span{screen_side, screen_side + 6}));
}

}  // namespace
}  // namespace bspwalk::testing
