#include <gmock/gmock.h>

#include <set>

#include "in_class.h"
#include "support/test_scenes.h"
#include "teach/tools/node_parts.h"
#include "visibility/sorter.h"

namespace bspwalk::testing {
namespace {

using StepKind = TraversalStep::Kind;
using Steps = std::vector<TraversalStep>;

/// Fuchs's procedure as he wrote it, by recursion.
void recurse(const Scene& scene, const Tree& tree, Index at, Point eye, bool far_first,
             Steps& steps) {
  if (at == no_index) return;
  const Node& node = tree.nodes[at];
  const bool in_front = node.plane.distance(eye) >= 0;
  steps.push_back({.kind = StepKind::call, .node = at});
  steps.push_back({.kind = StepKind::test, .eye_in_front = in_front, .node = at});
  recurse(scene, tree, in_front == far_first ? node.back : node.front, eye, far_first, steps);
  std::vector<Index> own;
  for (Index i = node.first_fragment; i < node.end_fragment; ++i) own.push_back(i);
  std::ranges::stable_sort(own, {}, [&](Index fragment) {
    return scene.planes[tree.mesh.polygons[fragment].source].distance(eye) > 0;
  });
  if (!far_first) std::ranges::reverse(own);
  for (const Index i : own) steps.push_back({.kind = StepKind::draw, .node = at, .fragment = i});
  recurse(scene, tree, in_front == far_first ? node.front : node.back, eye, far_first, steps);
  steps.push_back({.kind = StepKind::return_, .node = at});
}

class Recorded : public ::testing::Test {
 protected:
  Frustum random_frustum() {
    const View view{random_point(random, scene.bounds.grown(1)),
                    random_point(random, scene.bounds)};
    return frustum_of(view, scene.world, scene.bounds, {96, 64});
  }
  Steps whole_walk(const Frustum& frustum) {
    sorter.sort_all(frustum, Order::back_to_front, &inspection);
    return inspection.steps;
  }

  const Scene scene = scene_of(messy_faces(7, 80));
  const Tree tree = build_tree(scene);
  const TreeIndex index{tree};
  Sorter sorter{scene, tree};
  Inspection inspection;
  Random random{1};
};

TEST_F(Recorded, TheStepsAreThoseOfTheRecursion) {
  for (int round = 0; round < 30; ++round) {
    const Frustum frustum = random_frustum();
    for (const Order order : {Order::back_to_front, Order::front_to_back, Order::reversed}) {
      Steps expected;
      recurse(scene, tree, 0, frustum.position, order == Order::back_to_front, expected);
      sorter.sort_all(frustum, order, &inspection);
      ASSERT_TRUE(inspection.steps == expected);
    }
  }
}

TEST_F(Recorded, TheyPaintTheOrdinaryListAndGiveATrueReasonForAllElse) {
  std::set<std::pair<StepKind, Fate>> seen;
  for (int round = 0; round < 120; ++round) {
    const Frustum frustum = random_frustum();
    const DrawOptions options = round % 2 == 0 ? DrawOptions{Order::back_to_front, Cull::on, false}
                                               : DrawOptions{Order::front_to_back, Cull::on, true};
    const std::vector<Index> ordinary = sorter.sort(frustum, options).polygons;
    const DrawCounts counts = sorter.sort(frustum, options, {}, &inspection).counts;

    std::vector<Index> painted;
    std::vector<Index> accounts(tree.mesh.polygons.size());
    Index occluded = 0;
    for (const TraversalStep& step : inspection.steps) {
      if (step.paints()) painted.push_back(step.fragment);
      if (step.kind != StepKind::draw && step.fate == Fate::painted) continue;
      seen.insert({step.kind, step.fate});
      const auto [first, end] = step.kind == StepKind::draw
                                    ? TreeIndex::Fragments{step.fragment, step.fragment + 1}
                                    : index.fragments_under(step.node);
      for (Index fragment = first; fragment < end; ++fragment) {
        ++accounts[fragment];
        occluded += step.fate == Fate::occluded;
        const Plane& plane = scene.planes[tree.mesh.polygons[fragment].source];
        ASSERT_TRUE(step.fate != Fate::back_facing || plane.distance(frustum.position) < 0);
        if (step.fate != Fate::outside) continue;
        const auto pixel = frustum.project(centroid_of(tree.mesh, fragment));
        ASSERT_TRUE(!pixel || glm::clamp(*pixel, Point2(0), Point2(96, 64)) != *pixel);
      }
    }
    ASSERT_EQ(painted, ordinary);
    ASSERT_THAT(accounts, ::testing::Each(1));
    ASSERT_EQ(occluded, counts.occluded);
  }
  EXPECT_EQ(seen.size(), 6) << "four fates of a fragment, and two of a subtree";
}

TEST_F(Recorded, OverAndOutSkipWholeCallsBothWays) {
  const Steps steps = whole_walk(random_frustum());
  TraversalDebugger debugger;
  debugger.take(steps, index);
  const auto position_of = [&](StepKind kind, Index node) {
    const auto is_it = [&](const auto& step) { return step.kind == kind && step.node == node; };
    return static_cast<Index>(std::ranges::find_if(steps, is_it) - steps.begin());
  };
  const auto after = [&](Index start, Stride stride, int direction) {
    debugger.go_to(start);
    debugger.move(stride, direction);
    return debugger.position();
  };
  for (Index node = 1; node < count_of(tree.nodes); ++node) {
    const Index call = position_of(StepKind::call, node);
    const Index end = position_of(StepKind::return_, node);
    ASSERT_EQ(after(call, Stride::into, 1), call + 1);
    ASSERT_EQ(debugger.running(), node);
    ASSERT_EQ(after(call, Stride::over, 1), end + 1);
    ASSERT_EQ(debugger.running(), index.parent(node));
    ASSERT_EQ(debugger.state_of(node), TraversalDebugger::NodeState::drawn);
    ASSERT_EQ(after(end + 1, Stride::over, -1), call);
    ASSERT_EQ(debugger.state_of(node), TraversalDebugger::NodeState::waiting);
    ASSERT_EQ(after(call + 1, Stride::out, 1), end + 1);
    ASSERT_EQ(after(end, Stride::out, -1), call);
    if (tree.nodes[node].is_dividing_plane()) continue;
    const Index draws = tree.nodes[node].end_fragment - tree.nodes[node].first_fragment;
    const Index draw = position_of(StepKind::draw, node);
    ASSERT_EQ(after(draw, Stride::over, 1), draw + draws);
  }
  EXPECT_EQ(after(0, Stride::into, -1), 0);
  EXPECT_EQ(after(0, Stride::over, 1), steps.size() - 1);
  EXPECT_EQ(debugger.painted(), tree.mesh.polygons.size());
  EXPECT_EQ(after(no_index, Stride::out, 1), steps.size() - 1);
}

TEST_F(Recorded, TheDebuggerKeepsItsStepWhenTheEyeMovesOrGoesToWhereThatIsCulled) {
  TraversalDebugger debugger;
  int culled = 0;
  for (int round = 0; round < 100; ++round) {
    const Steps first = whole_walk(random_frustum());
    debugger.take(first, index);
    debugger.go_to(random.below(count_of(first)));
    const TraversalStep held = debugger.step();
    sorter.sort(random_frustum(), {.occlusion = false}, {}, &inspection);
    debugger.take(inspection.steps, index);
    const TraversalStep& now = debugger.step();
    if (now.kind == StepKind::return_ && now.fate != Fate::painted) {
      ++culled;
      ASSERT_TRUE(index.holds(now.node, held.node));
      ASSERT_EQ(debugger.state_of(held.node), TraversalDebugger::NodeState::culled);
    } else {
      ASSERT_EQ(std::tuple(now.kind, now.node, now.fragment),
                std::tuple(held.kind, held.node, held.fragment));
    }
    debugger.take(first, index);
    ASSERT_TRUE(debugger.step() == held);
  }
  EXPECT_GT(culled, 5);
  EXPECT_LT(culled, 95);
}

TEST_F(InClass, EachStepPaintsJustWhatHasBeenDrawnEvenWithACut) {
  Tools& tools = classroom.tools;
  session.edit([](Settings& settings) {
    settings.draw.cull = Cull::on;
    settings.cutaway.section = Section{Axis::plus_y, 0.5};
  });
  for (const Order order : {Order::back_to_front, Order::front_to_back, Order::reversed}) {
    session.edit([&](Settings& settings) { settings.draw.order = order; });
    canvas.update(session.view(), session.settings().plainly_lit(), session.viewport.size());
    const Image whole = canvas.painter().picture();
    tools.open(Tool::traversal);
    tools.go_to_start();
    tools.paint();
    std::vector<Index> drawn;
    int back_faces = 0;
    for (Index i = 1; i < tools.debugger.size(); ++i) {
      tools.step(1);
      tools.paint();
      const TraversalStep& step = tools.debugger.step();
      if (step.paints()) drawn.push_back(session.model().tree.mesh.polygons[step.fragment].source);
      back_faces += step.fate == Fate::back_facing;
      // Each node of the cards has one fragment.
      if (step.kind == StepKind::draw) {
        using State = TraversalDebugger::NodeState;
        ASSERT_EQ(tools.debugger.state_of(step.node), step.paints() ? State::drawn : State::culled);
      }
      const DrawList& list = tools.painter().draw_list();
      ASSERT_EQ(list.polygons.size(), drawn.size());
      ASSERT_TRUE(drawn.empty() || list.scene_polygon(list.polygons.back()) == drawn.back());
    }
    EXPECT_GT(back_faces, 0);
    EXPECT_TRUE(tools.painter().picture() == whole);
    tools.open(Tool::none);
  }
}

TEST_F(InClass, ChildrenChangePlacesJustWhenTheEyeCrossesThePlane) {
  go_to({3, 2});
  Tools& tools = classroom.tools;
  const Plane root = session.model().tree.nodes[0].plane;
  const Point start = session.view().position;
  for (const double ahead : {2.0, 0.01, -0.01, -2.0, 0.01}) {
    tools.move_eye(start + (ahead - root.distance(start)) * root.normal);
    catch_up();
    EXPECT_EQ(front_comes_first(tools, 0), ahead < 0);
    EXPECT_EQ(tools.present_node(), 0);
    EXPECT_EQ(tools.debugger.painted(), ahead < 0 ? 4 : 3) << "the far side, then the wall";
  }
}

TEST_F(InClass, TheModesShareTheirPlaceAndPlayingEnds) {
  go_to({3, 2});
  Tools& tools = classroom.tools;
  tools.set_mode(TraversalMode::painting);
  tools.step(1);
  tools.paint();
  EXPECT_EQ(tools.scrubber.painted(), 4);
  tools.set_mode(TraversalMode::recursion);
  tools.paint();
  EXPECT_EQ(tools.names().of_fragment(tools.debugger.step().fragment), "d2");
  tools.set_mode(TraversalMode::sides);
  EXPECT_EQ(tools.names().of_node(tools.present_node()), "d2");
  tools.set_mode(TraversalMode::recursion);
  tools.paint();
  tools.play_or_pause();
  for (int frame = 0; frame < 200 && tools.is_playing(); ++frame) tools.advance(0.1);
  EXPECT_FALSE(tools.is_playing());
  EXPECT_EQ(tools.debugger.painted(), 6);
  session.edit([](Settings& settings) { settings.draw.order = Order::centroid; });
  EXPECT_EQ(tools.mode(), TraversalMode::painting);
}

}  // namespace
}  // namespace bspwalk::testing
