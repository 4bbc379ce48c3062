#include "bsp/tree_index.h"

#include <gmock/gmock.h>

#include <algorithm>

#include "bsp/build.h"
#include "bsp/locate.h"
#include "geometry/clipping.h"
#include "geometry/polygon.h"
#include "support/program.h"
#include "support/temporary_folder.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

using ::testing::HasSubstr;

class TreeTreeIndex : public ::testing::Test {
 protected:
  const Scene scene = scene_of(messy_faces(5, 60));
  const Tree tree = build_tree(scene);
  const TreeIndex tree_index{tree};
};

TEST_F(TreeTreeIndex, EachFragmentLiesInItsNodesPlaneAndCell) {
  for (Index fragment = 0; fragment < count_of(tree.mesh.polygons); ++fragment) {
    const Index node = tree_index.node_of(fragment);
    const Point centre = centroid_of(tree.mesh, fragment);
    EXPECT_NEAR(tree.nodes[node].plane.distance(centre), 0, 1e-6);
    const std::vector<Plane> cell = tree_index.cell_of(node);
    for (const Plane& wall : cell) EXPECT_GT(wall.distance(centre), -1e-6);
    const auto ring = plane_in_cell(tree.nodes[node].plane, cell, {Point(-9), Point(9)});
    ASSERT_GE(ring.size(), 3U);
    EXPECT_GE(glm::length(area_vector(ring)), area_of(tree.mesh, fragment) - 1e-6);
  }
}

TEST_F(TreeTreeIndex, ThePathEndsInTheEyesCellWhichIsVisitedLast) {
  Random random(1);
  for (int i = 0; i < 50; ++i) {
    const Point eye = random_point(random, scene.bounds);
    const std::vector<Index> path = tree_index.path_to(Eye::at(eye));
    EXPECT_EQ(path.back(), locate(tree, eye).node);
    EXPECT_EQ(tree_index.visiting_order(Eye::at(eye), Direction::back_to_front)[path.back()],
              tree.nodes.size() - 1);
  }
}

TEST_F(TreeTreeIndex, ANeighbourhoodIsConnectedWithBackChildrenOnTheLeft) {
  for (Index focus = 0; focus < count_of(tree.nodes); ++focus) {
    const auto spots = tree_index.neighbourhood(focus, 15, 6);
    const auto find = [&](Index node) {
      return std::ranges::find(spots, node, &TreeIndex::Spot::node);
    };
    EXPECT_LE(spots.size(), 15U);
    EXPECT_NE(find(focus), spots.end());
    for (auto spot = spots.begin(); spot != spots.end(); ++spot) {
      if (spot->row == 0) continue;
      const auto parent = find(tree_index.parent(spot->node));
      ASSERT_NE(parent, spots.end());
      EXPECT_EQ(parent->row + 1, spot->row);
      EXPECT_EQ(spot < parent, tree.nodes[parent->node].back == spot->node);
    }
  }
  EXPECT_EQ(tree_index.neighbourhood(7, tree_index.size(0), tree.height).size(), tree.nodes.size());
}

TEST(TreeCommand, WritesAGraphWithNamesEscaped) {
  const TemporaryFolder folder;
  const std::string model = folder.write(
      "two.obj",
      "o a\"]\\N&b\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nv 1 0 1\nv 0 1 1\nf 1 2 3\nf 4 5 6\n");
  const Outcome outcome =
      run_program({"tree", model, "--splitter=first", "--output", folder / "t.dot"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(folder.read("t.dot"), HasSubstr(R"dot(n0 [label="polygon 1 (a\"]\\N&amp;b)"];)dot"));
  EXPECT_THAT(folder.read("t.dot"), HasSubstr("n0 -> n1 [label=front];"));
  EXPECT_EQ(run_program({"tree", model}).status, 2);
}

}  // namespace
}  // namespace bspwalk::testing
