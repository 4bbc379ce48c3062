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
#include "teach/diagrams/tree_layout.h"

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
    struct Last {
      const Node* node = nullptr;
      static bool enter(const Node& /*node*/, Inherited& /*inherited*/) { return true; }
      void visit(const Node& next, bool /*eye_in_front*/, Inherited /*inherited*/) { node = &next; }
    } last;
    Traversal(tree).run(Eye::at(eye), Direction::back_to_front, last);
    EXPECT_EQ(last.node, &tree.nodes[path.back()]);
  }
}

TEST_F(TreeTreeIndex, ANeighbourhoodIsConnectedWithParentsFirst) {
  for (Index focus = 0; focus < count_of(tree.nodes); ++focus) {
    const std::vector<Index> nodes = tree_index.neighbourhood(focus, 15, 6);
    EXPECT_LE(nodes.size(), 15U);
    EXPECT_EQ(std::ranges::count(nodes, focus), 1);
    for (auto node = nodes.begin() + 1; node != nodes.end(); ++node) {
      EXPECT_EQ(std::count(nodes.begin(), node, tree_index.parent(*node)), 1);
      EXPECT_LT(tree_index.cell_of(*node).size() - tree_index.cell_of(nodes[0]).size(), 6U);
    }
  }
  EXPECT_EQ(tree_index.neighbourhood(0, tree_index.size(0), tree.height).size(), tree.nodes.size());
}

TEST(TreeLayout, KeepsEachChildOnItsSideAndNoTwoNodesOverlap) {
  Random random(4);
  for (int round = 0; round < 200; ++round) {
    std::vector<LayoutNode> nodes{{.width = random.between(1, 4)}};
    for (int tries = 0; tries < 60; ++tries) {
      const LayoutNode next{random.below(count_of(nodes)), random.below(2) == 1,
                            random.between(1, 4)};
      const auto is_there = [&](const LayoutNode& node) {
        return node.parent == next.parent && node.on_right == next.on_right;
      };
      if (std::ranges::none_of(nodes, is_there)) nodes.push_back(next);
    }
    const std::vector<Point2> places = lay_out_tree(nodes, 0.5);
    for (std::size_t i = 1; i < nodes.size(); ++i) {
      ASSERT_EQ(places[i].y, places[nodes[i].parent].y + 1);
      ASSERT_EQ(places[i].x > places[nodes[i].parent].x, nodes[i].on_right);
      ASSERT_GT(places[i].x - nodes[i].width / 2, -1e-9);
      for (std::size_t j = 0; j < i; ++j) {
        if (places[i].y != places[j].y) continue;
        ASSERT_GT(std::abs(places[i].x - places[j].x),
                  (nodes[i].width + nodes[j].width) / 2 + 0.499);
      }
    }
  }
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
