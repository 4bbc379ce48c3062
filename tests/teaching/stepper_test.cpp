#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "bsp/names.h"
#include "catalogue.h"
#include "support/test_scenes.h"
#include "teach/tools/build_steps.h"

namespace bspwalk::testing {
namespace {

using Phase = BuildSteps::Phase;

Model model_of(Scene scene, const std::string& splitter) {
  Progress progress;
  return build_model({.scene = std::make_shared<const Scene>(std::move(scene))},
                     {.splitter = splitter}, progress);
}

TEST(BuildStepper, MakesTheBuildersOwnTreeWithEverySplitter) {
  const Scene scene = scene_of(messy_faces(3, 30));
  for (const Splitter& splitter : splitters()) {
    if (!splitter.choose) continue;
    SCOPED_TRACE(splitter.name);
    const Tree tree = build_tree(scene, {.splitter = splitter.name});
    BuildStepper stepper(scene, {.splitter = splitter.name});
    ASSERT_EQ(stepper.finish(), tree.nodes.size());
    for (Index node = 0; node < count_of(tree.nodes); ++node) {
      ASSERT_EQ(stepper.round(node)->plane, tree.nodes[node].plane) << node;
    }
    EXPECT_EQ(stepper.round(count_of(tree.nodes) - 1)->fragments, tree.mesh.polygons.size());
  }
}

TEST(BuildStepper, ShowsThatTheCheapestCandidateWon) {
  const Scene scene = generate_scene("random-triangles,n=25,size=700");
  for (const char* name :
       {"default", "sample", "candidates", "fuchs-conflicts", "h1", "h2", "h3", "h6"}) {
    BuildStepper stepper(scene, {.splitter = name});
    const auto& candidates = stepper.round(0)->candidates;
    ASSERT_GE(candidates.size(), 25U) << name;
    ASSERT_TRUE(candidates[0].cost) << name;
    for (const auto& candidate : candidates) {
      EXPECT_LE(*candidates[0].cost, candidate.cost.value_or(HUGE_VAL)) << name;
      const bool counts_cuts = name == std::string("h1") || name == std::string("candidates");
      if (counts_cuts && candidate.cost) {
        EXPECT_EQ(*candidate.cost, candidate.sides.cut) << name;
      }
    }
  }
}

TEST(BuildSteps, GoesBackThroughTheSameSteps) {
  const Model model = model_of(generate_scene("cycle"), "first");
  BuildSteps steps(model);
  std::vector<std::pair<Index, Phase>> seen;
  for (; steps.phase() != Phase::done; steps.forward())
    seen.emplace_back(steps.node(), steps.phase());
  EXPECT_EQ(steps.node() + 1, model.tree.nodes.size());
  for (; !seen.empty(); seen.pop_back()) {
    steps.back();
    EXPECT_EQ(std::pair(steps.node(), steps.phase()), seen.back());
  }
}

TEST(BuildSteps, TheTreeGrowsIntoTheBuildersOwnAndLosesNoPolygon) {
  for (const char* splitter : {"first", "default"}) {
    const Model model = model_of(generate_scene("theorem-1"), splitter);
    const TreeNames names(*model.scene, model.tree);
    BuildSteps steps(model);
    for (;; steps.forward()) {
      const Tree sapling = steps.sapling();
      const TreeIndex index(sapling);
      std::set<Index> held;
      for (Index node = 0; node < count_of(sapling.nodes); ++node) {
        const BuildSteps::Shoot shoot = steps.shoot(index, node);
        held.insert(shoot.polygons.begin(), shoot.polygons.end());
        const bool is_made =
            node < steps.node() || (node == steps.node() && steps.phase() != Phase::weigh);
        ASSERT_EQ(!shoot.name.empty(), is_made);
        ASSERT_TRUE(!is_made || names.of_node(node).starts_with(shoot.name));
      }
      // While a plane is chosen, its list is in the picture and not yet in the tree.
      ASSERT_TRUE(steps.phase() == Phase::choose || held.size() == 12);
      if (steps.phase() == Phase::done) break;
    }
    const std::vector<Node> grown = steps.sapling().nodes;
    ASSERT_EQ(grown.size(), model.tree.nodes.size());
    for (std::size_t i = 0; i < grown.size(); ++i) {
      EXPECT_EQ(grown[i].front, model.tree.nodes[i].front);
      EXPECT_EQ(grown[i].back, model.tree.nodes[i].back);
    }
  }
}

TEST(BuildSteps, AStudentsChoiceChangesTheTreeAndCanBeTakenBack) {
  // The first one's plane cuts both squares, and neither square's cuts anything.
  const Ring upright{{0, 3, -2}, {0, 4, -2}, {0, 4, -1}, {0, 3, -1}};
  const Model model = model_of(scene_of({upright, square_at(0), square_at(1)}), "first");
  BuildSteps steps(model);
  EXPECT_EQ(steps.outcome().fragments, 5U);
  steps.choose(1);
  EXPECT_TRUE(steps.is_overruled());
  EXPECT_EQ(steps.shoot(TreeIndex(steps.sapling()), 0).name, "b");
  EXPECT_EQ(steps.outcome().fragments, 3U);
  EXPECT_EQ(steps.rivals().front().fragments, 3U);
  steps.choose(0);
  EXPECT_FALSE(steps.is_overruled());
  EXPECT_EQ(steps.outcome().fragments, 5U);
}

}  // namespace
}  // namespace bspwalk::testing
