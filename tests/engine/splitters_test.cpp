#include <gmock/gmock.h>

#include <algorithm>
#include <functional>
#include <glm/ext/matrix_transform.hpp>

#include "bsp/grow.h"
#include "catalogue.h"
#include "support/splitter_checks.h"
#include "support/test_scenes.h"
#include "support/tree_checks.h"

namespace bspwalk::testing {
namespace {

class EverySplitter : public ::testing::TestWithParam<std::string> {};

TEST_P(EverySplitter, MakesSoundTrees) {
  for (const char* recipe : {"cycle", "theorem-2", "random-triangles,n=150,size=200", "solids"}) {
    SCOPED_TRACE(recipe);
    expect_sound_tree(generate_scene(recipe), GetParam());
  }
  expect_sound_tree(scene_of(messy_faces(4, 50)), GetParam());
}

TEST_P(EverySplitter, LeavesNoTJunction) {
  const Scene scene = generate_scene("solids");
  EXPECT_EQ(check_closed(build_tree(scene, {.splitter = GetParam()}).mesh), "");
}

TEST_P(EverySplitter, StopsAtTheBudgetAndWhenCancelled) {
  const Scene scene = generate_scene("random-triangles,n=60,size=900");
  EXPECT_THROW(build_tree(scene, {.splitter = GetParam(), .max_fragments = 62}), LimitError);
  Progress progress;
  progress.cancel();
  EXPECT_THROW(build_tree(scene, {.splitter = GetParam()}, progress), Cancelled);
}

INSTANTIATE_TEST_SUITE_P(Splitters, EverySplitter, ::testing::ValuesIn(splitter_names()),
                         as_test_name);

/// The papers' quantities for one piece, counted the slow way.
struct Census {
  double out = 0, in = 0, imbalance = 0, eliminated = 0;
};

std::vector<Census> take_census(const Scene& scene, const std::vector<Piece>& pieces) {
  const std::size_t n = pieces.size();
  std::vector sides(n, std::vector<Side>(n));
  for (std::size_t a = 0; a < n; ++a) {
    for (std::size_t b = 0; b < n; ++b) {
      sides[a][b] = a == b ? Side::on : ThickPlane::of(scene, pieces[a]).side_of(pieces[b]);
    }
  }
  std::vector<Census> census(n);
  for (std::size_t p = 0; p < n; ++p) {
    const auto count = [&](Side side) {
      return static_cast<double>(std::ranges::count(sides[p], side));
    };
    census[p].out = count(Side::both);
    census[p].imbalance = std::abs(count(Side::front) - count(Side::back));
    for (std::size_t a = 0; a < n; ++a) {
      census[p].in += sides[a][p] == Side::both;
      for (std::size_t b = 0; b < n && sides[p][a] == Side::front; ++b) {
        if (sides[p][b] != Side::back) continue;
        census[p].eliminated += (sides[a][b] == Side::both) + (sides[b][a] == Side::both);
      }
    }
  }
  return census;
}

using Cost = std::function<double(const Census&)>;

/// Fuchs's Make_tree as he prints it, for scenes with no two polygons in a plane.
// NOLINTNEXTLINE(misc-no-recursion): the scene is small.
DraftNode* plain_tree(const Scene& scene, Draft::Worker& worker, const std::vector<Piece>& pieces,
                      const Cost& cost) {
  if (pieces.empty()) return nullptr;
  const std::vector<Census> census = take_census(scene, pieces);
  const Piece& root = pieces[std::ranges::min_element(census, {}, cost) - census.begin()];
  const ThickPlane plane = ThickPlane::of(scene, root);
  std::vector<Piece> front;
  std::vector<Piece> back;
  for (const Piece& piece : pieces) {
    if (&piece == &root) continue;
    if (const Side side = plane.side_of(piece); side == Side::both) {
      std::tie(front.emplace_back(), back.emplace_back()) = worker.split(piece, plane);
    } else {
      (side == Side::front ? front : back).push_back(piece);
    }
  }
  DraftNode* node = worker.add_node(plane);
  worker.place(*node, root);
  node->front = plain_tree(scene, worker, front, cost);
  node->back = plain_tree(scene, worker, back, cost);
  return node;
}

void expect_plain_tree(const BuildOptions& options, const Cost& cost) {
  const Scene scene = generate_scene("random-triangles,n=140,size=150");
  Progress progress;
  const Tree plain = grow_tree(scene, {}, progress, [&](Draft& draft) {
    std::vector<Piece> pieces(scene.mesh.polygons.size());
    for (Index i = 0; i < count_of(pieces); ++i) pieces[i] = draft.whole(i);
    draft.root = plain_tree(scene, draft.add_worker(), pieces, cost);
  });
  EXPECT_TRUE(build_tree(scene, options).nodes == plain.nodes) << options.splitter;
}

TEST(Splitters, GiveTheTreesOfThePapersPlainRules) {
  expect_plain_tree({"first"}, [](const Census&) { return 0; });
  for (const char* name : {"fuchs-splits", "h1", "candidates"}) {
    expect_plain_tree({.splitter = name, .candidates = 140}, [](const Census& p) { return p.out; });
  }
  expect_plain_tree({"h2"}, [](const Census& p) { return -p.in; });
  expect_plain_tree({"h3"}, [](const Census& p) { return 1000 * p.out - p.in; });
  expect_plain_tree({"h4"}, [](const Census& p) { return p.imbalance; });
  expect_plain_tree({"h5"}, [](const Census& p) { return p.out * p.imbalance; });
  for (const char* name : {"h6", "sample"}) {
    expect_plain_tree({.splitter = name, .candidates = 140, .split_weight = 50},
                      [](const Census& p) { return 50 * p.out + p.imbalance; });
  }
  for (const double weight : {0.0, 2.5, 100.0}) {
    expect_plain_tree({.splitter = "fuchs-conflicts", .conflict_weight = weight},
                      [=](const Census& p) { return weight * p.out - p.eliminated; });
  }
  expect_plain_tree({.splitter = "candidates", .candidates = 1}, [](const Census&) { return 0; });
}

TEST(Splitters, RandomOnesFollowTheSeed) {
  const Scene scene = generate_scene("random-triangles");
  for (const char* name : {"random", "sample"}) {
    EXPECT_FALSE(build_tree(scene, {name, 1}).nodes == build_tree(scene, {name, 2}).nodes) << name;
  }
}

TEST(Splitters, ExhaustiveOnesRefuseLargeScenesAndNameAnother) {
  const Scene scene = generate_scene("parallel-triangles,n=20001");
  for (const char* name : {"fuchs-splits", "fuchs-conflicts", "h1", "h2", "h3", "h4", "h5", "h6"}) {
    EXPECT_THAT([&] { build_tree(scene, {name}); },
                ::testing::ThrowsMessage<LimitError>(::testing::HasSubstr("sample")));
  }
}

TEST(Incremental, CutsATriangleIntoThreeOrThroughACornerIntoTwo) {
  const Ring floor{{-1, -1, 0}, {1, -1, 0}, {0, 1, 0}};
  const auto fragments = [&](const Ring& crossing) {
    return build_tree(scene_of({floor, crossing}), {"incremental"}).mesh.polygons.size();
  };
  EXPECT_EQ(fragments({{5, 0, -1}, {7, 0, -1}, {6, 0, 1}}), 1 + 3);
  EXPECT_EQ(fragments({{5, 0, -1}, {7, 0, 0}, {6, 0, 1}}), 1 + 2);
}

TEST(Incremental, MakesOnlyTrianglesAndNoneFlat) {
  const Ring with_corners_in_a_row{{0, 0, 9}, {1, 0, 9}, {2, 0, 9},
                                   {3, 0, 9}, {4, 0, 9}, {0, 3, 9}};
  std::vector<Ring> faces{
      with_corners_in_a_row, square_at(1), {{0, -1, 0}, {0, 1, 0}, {0, 1, 2}, {0, -1, 2}}};
  const Mesh mesh = build_tree(scene_of(faces), {"incremental"}).mesh;
  for (Index i = 0; i < count_of(mesh.polygons); ++i) {
    EXPECT_EQ(std::ranges::count(mesh.corners_of(i), false,
                                 [](Corner corner) { return corner.junction; }),
              3);
    EXPECT_GT(area_of(mesh, i), 0.01);
  }
}

}  // namespace
}  // namespace bspwalk::testing
