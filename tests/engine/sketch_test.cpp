#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/error.h"
#include "base/random.h"
#include "bsp2d/document.h"
#include "bsp2d/examples.h"
#include "bsp2d/sketch_file.h"
#include "bsp2d/tessellation.h"
#include "support/temporary_folder.h"

namespace bspwalk::testing {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

Point2 random_place(Random& random, double margin = 0) {
  return {random.between(margin, Sketch::side - margin),
          random.between(margin, Sketch::side - margin)};
}

/// Odd seeds keep to a coarse grid, where lines coincide, meet in threes and pass through ends.
std::vector<Segment> random_segments(std::uint64_t seed) {
  Random random(seed);
  const auto end = [&] {
    return seed % 2 ? Point2{2 + 2 * random.below(5), 2 + 2 * random.below(5)}
                    : random_place(random, Sketch::margin);
  };
  SketchDocument document;
  const Index count = seed < 2 ? Sketch::most_segments : 1 + random.below(10);
  while (document.segments().size() < count) document.put({document.free_name(), end(), end()});
  return document.segments();
}

bool holds(const Outline& outline, Point2 place) {
  for (std::size_t i = 0; i < outline.size(); ++i) {
    if (cross(outline[(i + 1) % outline.size()] - outline[i], place - outline[i]) < 0) return false;
  }
  return true;
}

std::vector<std::string> painted(const Tessellation& tessellation, Point2 eye) {
  std::vector<std::string> labels;
  for (const Index piece : tessellation.painting_order(eye)) {
    labels.push_back(tessellation.pieces()[piece].label);
  }
  return labels;
}

TEST(Tessellation, FuchsHasFiveAreasInOneOrderAndFourInTheOther) {
  SketchDocument document(sketch_example("fuchs").make());
  const Tessellation forward(document.segments());
  EXPECT_EQ(forward.areas().size(), 5);
  EXPECT_THAT(painted(forward, {3, 1}), ElementsAre("b1", "c", "a", "b2"));
  document.reorder("cba");
  EXPECT_EQ(Tessellation(document.segments()).areas().size(), 4);
  EXPECT_EQ(Tessellation::maximum(document.segments()).areas().size(), 7);
}

TEST(Tessellation, TheFrontIsOnTheRightAndTheExtensionCrossesTheRegion) {
  const Tessellation one(std::vector<Segment>{{'a', {4, 2}, {4, 3}}});
  const Tessellation::Extension& root = one.extensions().at(0);
  EXPECT_EQ(root.segment, (Segment{'a', {4, 0}, {4, 12}}));
  EXPECT_EQ(one.locate({9, 9}).area, root.front.area);
  EXPECT_DOUBLE_EQ(area_of(one.areas()[root.front.area]), 96);
  EXPECT_EQ(Tessellation().areas().size(), 1);
}

TEST(Tessellation, AreasTileTheRegionAndPointsAreLocatedInTheirOwn) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    const std::vector<Segment> segments = random_segments(seed);
    for (const Tessellation& tiles : {Tessellation(segments), Tessellation::maximum(segments)}) {
      double total = 0;
      for (const Outline& area : tiles.areas()) {
        EXPECT_GT(area_of(area), 1e-14);
        total += area_of(area);
      }
      EXPECT_NEAR(total, 144, 1e-9);
      Random random(seed + 100);
      for (int trial = 0; trial < 30; ++trial) {
        const Point2 place = random_place(random);
        const auto holds_place = [&](const Outline& area) { return holds(area, place); };
        ASSERT_EQ(std::ranges::count_if(tiles.areas(), holds_place), 1);
        const Tessellation::Location location = tiles.locate(place);
        ASSERT_TRUE(holds_place(tiles.areas()[location.area]));
        for (const Index node : location.path) {
          ASSERT_TRUE(holds_place(tiles.extensions()[node].region));
        }
      }
    }
  }
}

TEST(Tessellation, CountsKeepWithinTable2) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const std::vector<Segment> segments = random_segments(seed);
    const std::size_t maximum = Tessellation::maximum(segments).areas().size();
    EXPECT_LE(Tessellation(segments).areas().size(), maximum) << seed;
    EXPECT_LE(maximum, most_areas(count_of(segments))) << seed;
  }
}

TEST(Tessellation, LinesInGeneralPositionMeetTable2) {
  // Tangents to a small circle, at bearings less than half a turn apart, all cross near it.
  std::vector<Segment> segments;
  for (const std::size_t expected : {2, 4, 7, 11, 16, 22, 29, 37}) {
    const Point2 out = Standpoint{.bearing = 17.0 * count_of(segments)}.forward();
    const Point2 touch = Point2(6) + 2.0 * out;
    segments.push_back(
        {static_cast<char>('a' + segments.size()), touch, touch + 0.3 * Point2(out.y, -out.x)});
    EXPECT_EQ(Tessellation::maximum(segments).areas().size(), expected);
    EXPECT_EQ(most_areas(count_of(segments)), expected);
  }
}

TEST(Tessellation, TheOrderIsFixedWithinEachAreaOfTheMaximum) {
  int plans_with_several_orders = 0;
  for (std::uint64_t seed = 2; seed < 22; ++seed) {
    const std::vector<Segment> segments = random_segments(seed);
    const Tessellation tessellation(segments);
    const Tessellation maximum = Tessellation::maximum(segments);
    std::set<std::vector<Index>> orders;
    Random random(seed);
    for (const Outline& area : maximum.areas()) {
      const Point2 centre = centroid_of(area);
      const std::vector<Index> order = tessellation.painting_order(centre);
      orders.insert(order);
      for (const Point2 corner : area) {
        const Point2 eye = glm::mix(centre, corner, random.between(0.5, 0.999));
        ASSERT_EQ(tessellation.painting_order(eye), order) << seed;
      }
    }
    plans_with_several_orders += orders.size() > 1 ? 1 : 0;
  }
  EXPECT_GE(plans_with_several_orders, 15);
}

TEST(SketchExamples, DoWhatTheySay) {
  const auto segments_of = [](const char* name) { return sketch_example(name).make().segments; };
  const auto fewest_and_most_pieces = [&](const char* name) {
    std::vector<Segment> segments = segments_of(name);
    std::set<std::size_t> counts;
    do {
      counts.insert(Tessellation(segments).pieces().size());
    } while (std::ranges::next_permutation(segments, {}, &Segment::name).found);
    return std::pair(*counts.begin(), *counts.rbegin());
  };
  EXPECT_EQ(fewest_and_most_pieces("pinwheel").first, 4);
  EXPECT_EQ(Tessellation(segments_of("convex")).tree().height, 6);
  EXPECT_EQ(Tessellation(segments_of("fence")).pieces().size(), 3 + 3 * 4);
  EXPECT_EQ(Tessellation::maximum(segments_of("star")).areas().size(), 16);
  for (const SketchExample& example : sketch_examples()) {
    EXPECT_TRUE(std::ranges::all_of(example.make().segments, fits)) << example.name;
  }
}

TEST(SketchDocument, UndoesADragAsOneStepAndForgetsTheRedoAfterAnEdit) {
  SketchDocument document(sketch_example("fuchs").make());
  std::vector<std::vector<Segment>> steps{document.segments()};
  const auto end_step = [&] {
    document.commit();
    steps.push_back(document.segments());
  };
  for (const double x : {2, 3, 4}) document.put({'d', {1, 1}, {x, 1}});
  end_step();
  document.flip('d');
  end_step();
  document.move_in_order('d', 0);
  end_step();
  document.remove('b');
  end_step();
  EXPECT_EQ(document.segments().front(), (Segment{'d', {4, 1}, {1, 1}}));
  EXPECT_EQ(document.free_name(), 'b');
  for (std::size_t step = steps.size() - 1; step-- > 0;) {
    EXPECT_TRUE(document.has_unsaved_work());
    document.undo();
    EXPECT_EQ(document.segments(), steps[step]);
  }
  EXPECT_FALSE(document.can_undo() || document.has_unsaved_work());
  document.redo();
  EXPECT_EQ(document.segments(), steps[1]);
  document.flip('a');
  document.commit();
  EXPECT_FALSE(document.can_redo());
}

constexpr std::string_view version_1 = R"({
  "format": "bspwalk-plan",
  "version": 1,
  "segments": [
    {"name": "c", "from": [3.5, 7], "to": [5.5, 9.5]},
    {"name": "a", "from": [1, 5], "to": [6.1, 5.5]}
  ],
  "eye": {"position": [3, 1], "bearing": 27}
}
)";

std::string version_1_with(std::string_view before, std::string_view after) {
  return std::string(version_1).replace(version_1.find(before), before.size(), after);
}

TEST(SketchFile, ReadsAndWritesVersion1) {
  const TemporaryFolder folder;
  const Sketch sketch{{{'c', {3.5, 7}, {5.5, 9.5}}, {'a', {1, 5}, {6.1, 5.5}}}, {{3, 1}, 27}};
  EXPECT_EQ(read_sketch(folder.write("old.bspplan", version_1)), sketch);
  write_sketch(folder / "new.bspplan", sketch);
  EXPECT_EQ(folder.read("new.bspplan"), version_1);
}

TEST(SketchFile, ADamagedOrLaterFileIsReportedAndNotOverwrittenUnasked) {
  const TemporaryFolder folder;
  const std::string path = folder.write("plan.bspplan", version_1);
  const SketchDocument document(read_sketch(path), path);
  EXPECT_FALSE(document.would_overwrite(path));
  EXPECT_FALSE(document.would_overwrite(folder / "new.bspplan"));
  EXPECT_TRUE(document.would_overwrite(folder.write("other.bspplan", version_1)));
  const std::map<std::string, const char*> causes{
      {std::string(version_1.substr(0, 90)), "damaged"},
      {"[1]", "not a plan"},
      {version_1_with("\"version\": 1", "\"version\": 2"), "version 2"},
      {version_1_with("\"c\"", "\"a\""), "different letter"},
      {version_1_with("[1, 5]", "[1, \"5\"]"), "\"from\" must be two numbers"},
      {version_1_with("[1, 5]", "[1, 1e300]"), "segment a"},
      {version_1_with("[1, 5]", "[6.1, 5.5]"), "segment a"},
      {version_1_with("[3, 1]", "[3, -1]"), "eye"},
  };
  for (const auto& [text, cause] : causes) {
    folder.write("plan.bspplan", text);
    EXPECT_THAT([&] { read_sketch(path); },
                ThrowsMessage<FileError>(AllOf(HasSubstr(path), HasSubstr(cause))));
    EXPECT_TRUE(document.would_overwrite(path)) << cause;
  }
}

}  // namespace
}  // namespace bspwalk::testing
