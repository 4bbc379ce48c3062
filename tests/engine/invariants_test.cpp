// The assertions of debug builds must be able to fail.

#include "visibility/invariants.h"

#include <gmock/gmock.h>

#include "bsp/build.h"
#include "support/test_scenes.h"
#include "visibility/sorter.h"

namespace bspwalk::testing {
namespace {

class Invariants : public ::testing::Test {
 protected:
  static std::string said(const char* broken) { return broken ? broken : ""; }

  const Scene scene = scene_of(messy_faces(2, 40));
  const Tree tree = build_tree(scene, {"first"});
  const Frustum frustum = frustum_of({{3, 4, 5}, {0, 0, 0}}, scene.world, scene.bounds, {64, 48});
};

TEST_F(Invariants, EachDamageToATreeIsNamed) {
  const auto after = [&](void (*damage)(Tree&)) {
    Tree copy = tree;
    damage(copy);
    return said(broken_invariant(scene, copy));
  };
  using ::testing::HasSubstr;
  EXPECT_EQ(after([](Tree&) {}), "");
  EXPECT_THAT(after([](Tree& t) { ++t.height; }), HasSubstr("height"));
  EXPECT_THAT(after([](Tree& t) { t.nodes[0].plane.offset += 0.01; }),
              HasSubstr("off its node's plane"));
  EXPECT_THAT(after([](Tree& t) { t.nodes[0].first_flipped = 0; }),
              HasSubstr("face the other way"));
  EXPECT_THAT(after([](Tree& t) { t.nodes[0].bounds = t.nodes.back().bounds; }),
              HasSubstr("bounds"));
  EXPECT_THAT(after([](Tree& t) { std::swap(t.nodes[0].front, t.nodes[0].back); }),
              HasSubstr("preorder"));
  EXPECT_THAT(after([](Tree& t) { t.nodes.emplace_back(); }), HasSubstr("reach"));
  const auto turn_root_round = [](Tree& t) {
    Node& root = t.nodes[0];
    root.plane = {-root.plane.normal, -root.plane.offset};
    root.first_flipped = root.first_fragment;
  };
  EXPECT_THAT(after(turn_root_round), HasSubstr("ancestor"));
}

TEST_F(Invariants, EachDamageToADrawListIsNamed) {
  Sorter sorter(scene, tree);
  const auto after = [&](Order order, void (*damage)(DrawList&)) {
    DrawList copy = sorter.sort(frustum, {order});
    damage(copy);
    return said(broken_invariant(copy, tree, frustum.eye()));
  };
  using ::testing::HasSubstr;
  for (const auto& order : orders) {
    EXPECT_EQ(after(order.value, [](DrawList&) {}), "") << order.name;
    EXPECT_THAT(after(order.value, [](DrawList& list) { ++list.counts.occluded; }),
                HasSubstr("counts"));
    EXPECT_THAT(after(order.value, [](DrawList& list) { list.polygons.pop_back(); }),
                HasSubstr("miscounted"));
  }
  EXPECT_THAT(after(Order::back_to_front, [](DrawList& list) { ++list.indices[7]; }),
              HasSubstr("indices"));
  EXPECT_THAT(
      after(Order::back_to_front, [](DrawList& list) { list.options.order = Order::reversed; }),
      HasSubstr("out of order"));
}

#ifndef NDEBUG
TEST_F(Invariants, AreAssertedOfEveryList) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  Tree damaged = tree;
  damaged.nodes[0].front = damaged.nodes[0].back;  // The same subtree on both sides.
  EXPECT_DEATH(Sorter(scene, damaged).sort_all(frustum, Order::back_to_front), "broken_invariant");
}
#elif BSPWALK_SANITIZED
#error "The sanitizers' builds must keep their assertions."
#endif

}  // namespace
}  // namespace bspwalk::testing
