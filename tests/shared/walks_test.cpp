#include <gtest/gtest.h>

#include <numbers>

#include "base/random.h"
#include "bsp/build.h"
#include "camera/motion.h"
#include "import/import.h"
#include "support/passage_checks.h"
#include "support/shared_folder.h"
#include "support/shared_scenes.h"
#include "support/standing_points.h"
#include "support/walker.h"

namespace bspwalk::testing {
namespace {

class RandomWalks : public SharedFolderTest, public ::testing::WithParamInterface<const char*> {};

/// How often the eye, or the body below it, crosses a surface between one frame and the next.
int crossings(const Walker& walker, const RayCaster& caster) {
  const World& world = walker.around.world;
  int count = 0;
  for (std::size_t i = 1; i < walker.path.size(); ++i) {
    const Vector motion = walker.path[i] - walker.path[i - 1];
    const double length = glm::length(motion);
    const bool put_back = glm::dot(motion, world.up()) > world.from_metres(3);
    if (length == 0 || put_back) continue;
    for (const double metres_below : {0.0, 0.35, 0.7}) {
      const Point from = walker.path[i - 1] - world.from_metres(metres_below) * world.up();
      const auto hit = caster.nearest({from, motion / length});
      count += hit && hit->distance <= length;
    }
  }
  return count;
}

bool can_walk_away(const Walker& walker) {
  const World& world = walker.around.world;
  for (int i = 0; i < 16; ++i) {
    Walker trial = walker;
    trial.walk(heading(world, i * std::numbers::pi / 8, 0), 0.3);
    if (glm::distance(trial.eye(), walker.eye()) > world.from_metres(0.2)) return true;
  }
  return false;
}

TEST_P(RandomWalks, NeverCrossASurfaceOrStick) {
  Progress progress;
  const Scene scene = import_scene(model_in(shared("scenes") + "/" + GetParam()), progress);
  const Tree tree = build_tree(scene);
  const RayCaster caster(scene);
  Random random(1);
  constexpr int walks = 250;
  double metres = 0;
  for (const View& start : standing_points(scene, walks)) {
    Walker walker({scene, tree, scene.world}, start, 120);
    for (int leg = 0; leg < 5; ++leg) {
      const Point before = walker.eye();
      walker.walk(heading(scene.world, random.between(0, 2 * std::numbers::pi), 0),
                  random.between(0.2, 1.4), {.pace = random.below(3) == 0 ? 4.0 : 1.0});
      metres += glm::distance(before, walker.eye()) * scene.world.metres_per_unit;
    }
    EXPECT_EQ(crossings(walker, caster), 0);
    const Point end = walker.eye();
    EXPECT_TRUE(can_walk_away(walker)) << end.x << "," << end.y << "," << end.z;
  }
  EXPECT_GT(metres / walks, 4);
}

using RealStairs = SharedFolderTest;

// It is 1.7 m across, has no risers, and passes 1.6 m under the floor above.
TEST_F(RealStairs, ATightSpiralIsClimbed) {
  Progress progress;
  const Scene scene = import_scene(model_in(shared("scenes/fzk-haus")), progress);
  const Tree tree = build_tree(scene);
  const Point newel = scene.to_local({7.41, 3.05, 1.6});
  Walker walker({scene, tree, scene.world}, {newel + Vector(-0.7, 0.7, 0), newel});
  for (int frame = 0; frame < 600; ++frame) {
    const Vector out = (walker.view.position - newel) * Vector(1, 1, 0);
    const Vector around(-out.y, out.x, 0);
    walker.walk(around + 3 * (0.5 - glm::length(out)) * out, 1.0 / 60);
  }
  EXPECT_NEAR(walker.eye().z, 2.7 + 1.6, 0.05);
}

class RandomTours : public RandomWalks {};

TEST_P(RandomTours, NeverCrossASurfaceAndChangeStoreyOnFoot) {
  Progress progress;
  const Scene scene = import_scene(model_in(shared("scenes") + "/" + GetParam()), progress);
  const Tree tree = build_tree(scene);
  const RayCaster caster(scene);
  const World& world = scene.world;
  const std::vector<View> stops = standing_points(scene, 30);
  int climbs = 0;
  for (std::size_t i = 1; i < stops.size(); ++i) {
    const View& from = stops[i - 1];
    const View& to = stops[i];
    const Passage passage = find_passage(from, to, {scene, tree, world}, progress);
    if (passage.kind == Passage::Kind::fade) continue;
    const auto is_shown = [&](Index polygon, Point eye) {
      return std::ranges::none_of(passage.doors, [&](const OpenedDoor& door) {
        return door.is_open(eye, world) &&
               door.object == scene.parts[scene.mesh.polygons[polygon].part].object;
      });
    };
    EXPECT_EQ(crossings(frames_of(passage, from, to, world), caster, is_shown), 0) << i;
    const double rise = glm::dot(to.position - from.position, world.up());
    climbs += passage.route && std::abs(rise) > world.from_metres(2);
  }
  EXPECT_GT(climbs, 0);
}

INSTANTIATE_TEST_SUITE_P(Scenes, RandomTours,
                         ::testing::Values("fzk-haus", "sh3d-house", "sibenik"));
INSTANTIATE_TEST_SUITE_P(Scenes, RandomWalks,
                         ::testing::Values("fzk-haus", "sh3d-house", "sponza-dabrovic", "sibenik"));

}  // namespace
}  // namespace bspwalk::testing
