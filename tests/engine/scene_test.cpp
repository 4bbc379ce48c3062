#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <numbers>

#include "geometry/ear_clipping.h"
#include "geometry/polygon.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

double total_area(const Scene& scene) {
  double area = 0;
  for (Index i = 0; i < count_of(scene.mesh.polygons); ++i) area += area_of(scene.mesh, i);
  return area;
}

TEST(SceneBuilder, KeepsAConvexPolygonWhole) {
  const Scene scene = scene_of({{{0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {3, 1, 0}, {1, 3, 0}}});
  EXPECT_EQ(scene.mesh.polygons.size(), 1);
  EXPECT_EQ(scene.mesh.triangle_count(), 3);
}

TEST(SceneBuilder, DividesAWarpedQuadAndMarksTheDiagonal) {
  const Scene scene = scene_of({{{0, 0, 0}, {1, 0, 0}, {1, 1, 0.1}, {0, 1, 0}}});
  EXPECT_EQ(scene.face_count, 1);
  EXPECT_EQ(scene.mesh.polygons.size(), 2);
  EXPECT_EQ(std::ranges::count(scene.mesh.corners, EdgeKind::diagonal,
                               [](Corner corner) { return corner.edge; }),
            2);
}

TEST(SceneBuilder, LeavesKeyholesOpen) {
  const Ring ring{{0, 0, 0}, {7, 0, 0}, {7, 3, 0}, {5, 2, 0}, {5, 1, 0}, {4, 1, 0},
                  {4, 2, 0}, {5, 2, 0}, {7, 3, 0}, {0, 3, 0}, {0, 0, 0}, {1, 1, 0},
                  {1, 2, 0}, {2, 2, 0}, {2, 1, 0}, {1, 1, 0}};
  Ring turned = ring;
  for (std::size_t start = 0; start < ring.size(); ++start) {
    std::rotate(turned.begin(), turned.begin() + 1, turned.end());
    EXPECT_DOUBLE_EQ(total_area(scene_of({turned})), 19);
  }
}

RC_GTEST_PROP(SceneBuilder, DividesAConcaveFaceWithNoOverlap, (std::uint64_t seed)) {
  Random random(seed);
  Ring star;
  for (Index i = 0, n = 4 + random.below(300); i < n; ++i) {
    const double angle = 2 * std::numbers::pi * i / n;
    star.push_back((1.0 + random.below(4)) * Point(std::cos(angle), std::sin(angle), 0));
  }
  const glm::dmat4 placement = random_placement(random);
  const double area = glm::length(area_vector(star)) * glm::dot(placement[0], placement[0]);
  RC_ASSERT(std::abs(total_area(scene_of({star}, placement)) / area - 1) < 1e-9);
}

TEST(EarClipping, StopsWhenCancelled) {
  const std::vector<Point2> dart{{0, 0}, {2, 1}, {0, 2}, {1, 1}};
  Progress progress;
  EXPECT_EQ(clip_ears(dart, progress).size(), 2);
  progress.cancel();
  EXPECT_THROW(clip_ears(dart, progress), Cancelled);
}

TEST(SceneBuilder, DropsAndCountsFacesWithNoArea) {
  const Scene scene = scene_of(
      {square_at(0), {{0, 0, 0}, {1, 1, 1}, {2, 2, 2}}, {{0, 0, 0}, {1, 0, 0}, {0, 0, 0}}});
  EXPECT_EQ(scene.face_count, 1);
  EXPECT_EQ(scene.dropped_faces, 2);
  EXPECT_THAT(scene.warnings, ::testing::ElementsAre(HasSubstr("2 faces")));
}

TEST(SceneBuilder, RefusesWhatCannotBeDrawn) {
  EXPECT_THAT([] { scene_of({}); }, ThrowsMessage<Error>(HasSubstr("no faces")));
  EXPECT_THAT([] { scene_of({square_at(0, 0)}); }, ThrowsMessage<Error>(HasSubstr("area")));
  EXPECT_THAT([] { scene_of({square_at(NAN)}); }, ThrowsMessage<Error>(HasSubstr("finite")));
}

TEST(SceneBuilder, SmoothsGentleBendsAndKeepsCreases) {
  const auto normal_at_fold = [](double rise) {
    const Scene scene = scene_of({{{0, 0, 0}, {0, 1, 0}, {-1, 1, rise}, {-1, 0, rise}},
                                  {{0, 0, 0}, {1, 0, rise}, {1, 1, rise}, {0, 1, 0}}});
    return scene.mesh.vertices[scene.mesh.corners[0].vertex].normal;
  };
  EXPECT_NEAR(normal_at_fold(0.1).x, 0, 1e-6);
  EXPECT_NEAR(normal_at_fold(1).x, std::sqrt(0.5), 1e-6);
}

}  // namespace
}  // namespace bspwalk::testing
