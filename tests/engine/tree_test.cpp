#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "bsp/build.h"
#include "bsp/locate.h"
#include "bsp/stats.h"
#include "bsp/trace.h"
#include "support/ray_caster.h"
#include "support/test_scenes.h"
#include "support/tree_checks.h"

namespace bspwalk::testing {
namespace {

Scene messy_scene(std::uint64_t seed) {
  Random random(seed);
  const Rounding rounding = seed % 2 ? Rounding::floats() : Rounding{};
  return scene_of(messy_faces(seed, 60), random_placement(random), rounding);
}

/// Closed tetrahedra that pierce each other.
Scene tetrahedra(std::uint64_t seed) {
  Random random(seed);
  std::vector<Ring> faces;
  for (int i = 0; i < 8; ++i) {
    std::array<Point, 4> p{};
    for (Point& point : p) point = random_point(random, {Point(-1), Point(1)});
    faces.insert(faces.end(),
                 {{p[0], p[1], p[2]}, {p[0], p[3], p[1]}, {p[1], p[3], p[2]}, {p[2], p[3], p[0]}});
  }
  return scene_of(faces);
}

RC_GTEST_PROP(Tree, SplittingConservesArea, (std::uint64_t seed)) {
  const Scene scene = messy_scene(seed);
  RC_ASSERT(check_areas(scene, build_tree(scene, {.seed = seed})) == "");
}

RC_GTEST_PROP(Tree, FragmentsLieOnTheProperSideOfEveryAncestor, (std::uint64_t seed)) {
  RC_ASSERT(check_sides(build_tree(messy_scene(seed), {.seed = seed})) == "");
}

RC_GTEST_PROP(Tree, ClosedSurfacesStayClosed, (std::uint64_t seed)) {
  const Scene scene = tetrahedra(seed);
  const Tree tree = build_tree(scene);
  RC_ASSERT(tree.mesh.polygons.size() > scene.mesh.polygons.size());
  RC_ASSERT(check_closed(tree.mesh) == "");
}

RC_GTEST_PROP(Tree, OriginalEdgesKeepTheirLength, (std::uint64_t seed)) {
  const Scene scene = messy_scene(seed);
  RC_ASSERT(std::abs(length_of_original_edges(build_tree(scene).mesh) /
                         length_of_original_edges(scene.mesh) -
                     1) < 1e-9);
}

TEST(Tree, AnyThreadCountGivesTheSameTree) {
  const Scene scene = scene_of(messy_faces(5, 500));
  const Tree one = build_tree(scene, {.threads = 1});
  for (const int threads : {2, 3, 8}) {
    const Tree many = build_tree(scene, {.threads = threads});
    EXPECT_TRUE(one.mesh == many.mesh);
    EXPECT_TRUE(one.nodes == many.nodes);
  }
  EXPECT_FALSE(one.mesh == build_tree(scene, {.seed = 2}).mesh);
}

TEST(Tree, ALargeOneIsClosedAndRepeatable) {
  const Scene scene = scene_of_one_material(sphere_faces(140'000));
  const Tree one = build_tree(scene, {.threads = 1});
  const Tree three = build_tree(scene, {.threads = 3});
  EXPECT_TRUE(one.mesh == three.mesh);
  EXPECT_TRUE(one.nodes == three.nodes);
  EXPECT_EQ(check_closed(three.mesh), "");
}

TEST(Tree, SharesTheScenesVerticesAndOutlivesThem) {
  std::optional scene = scene_of(messy_faces(5, 40));
  const std::vector before(scene->mesh.vertices.begin(), scene->mesh.vertices.end());
  const BuildOptions once{.splitter = "h1"};
  const Tree first = build_tree(*scene, once);
  const Tree other = build_tree(*scene, {.splitter = "first"});
  const Tree again = build_tree(*scene, once);
  ASSERT_GT(first.mesh.vertices.size(), before.size());
  ASSERT_LE(first.mesh.vertices.size(), SharedArray<Vertex>::room * before.size());
  EXPECT_EQ(first.mesh.vertices.data(), scene->mesh.vertices.data());
  EXPECT_TRUE(std::ranges::equal(scene->mesh.vertices, before));
  scene.reset();
  EXPECT_TRUE(first.mesh == again.mesh);
  EXPECT_FALSE(first.mesh == other.mesh);
}

TEST(Tree, CutsInterpolateEveryAttribute) {
  const auto corner_at = [](Point p) {
    return FaceCorner{p, glm::vec3(0), glm::vec2(p.x + p.z, 2 * p.y),
                      to_vertex_color(glm::vec4(0.5 + 0.2 * p, 0.5 + 0.1 * p.x))};
  };
  SceneBuilder builder;
  const Index part = builder.add_part("", builder.add_material({}));
  for (const Ring& ring : messy_faces(3, 80)) {
    std::vector<FaceCorner> corners;
    for (const Point point : ring) corners.push_back(corner_at(point));
    builder.add_face(part, corners);
  }
  builder.crease_degrees = 0;
  const Scene scene = std::move(builder).finish();
  const Mesh mesh = build_tree(scene).mesh;
  ASSERT_GT(mesh.vertices.size(), scene.mesh.vertices.size() + 50);
  for (Index fragment = 0; fragment < count_of(mesh.polygons); ++fragment) {
    for (const Corner& corner : mesh.corners_of(fragment)) {
      const Vertex& vertex = mesh.vertices[corner.vertex];
      const FaceCorner right = corner_at(scene.to_file(mesh.position(corner)));
      const glm::vec3 normal = scene.planes[mesh.polygons[fragment].source].normal;
      ASSERT_LT(glm::distance(vertex.uv, right.uv), 1e-5);
      ASSERT_LT(glm::distance(glm::vec4(vertex.color), glm::vec4(right.color)), 4);
      ASSERT_LT(glm::distance(vertex.normal, normal), 1e-5);
    }
  }
}

TEST(Tree, StopsAtItsBudgetAndWhenCancelled) {
  const Scene scene = scene_of(messy_faces(1, 300));
  EXPECT_THAT([&] { build_tree(scene, {.max_fragments = 400}); },
              ::testing::ThrowsMessage<LimitError>(::testing::HasSubstr("400 fragments")));
  Progress progress;
  progress.cancel();
  EXPECT_THROW(build_tree(scene, {}, progress), Cancelled);
}

TEST(Tree, AConvexSurfaceDoesNotBecomeAChain) {
  const Scene scene = scene_of_one_material(sphere_faces(20'000));
  const Tree tree = build_tree(scene);
  EXPECT_LT(tree.height, 100);
  EXPECT_EQ(check_closed(tree.mesh), "");
}

TEST(Tree, StatisticsAddUp) {
  const Scene scene = scene_of({square_at(0), {{0, -1, -1}, {0, 1, -1}, {0, 1, 1}, {0, -1, 1}}});
  const TreeStats stats = measure(scene, build_tree(scene));
  EXPECT_EQ(stats.input_polygons, 2);
  EXPECT_EQ(stats.input_triangles, 4);
  EXPECT_EQ(stats.fragments, 3);
  EXPECT_EQ(stats.splits, 1);
  EXPECT_EQ(stats.nodes_at_depth, (std::vector<Index>{1, 2}));
  EXPECT_DOUBLE_EQ(stats.area, 8);
  EXPECT_DOUBLE_EQ(stats.balance, 1);
}

TEST(Tree, TraceAndLocateAgreeWithEmbree) {
  const Scene scene = scene_of(messy_faces(9, 200));
  const Tree tree = build_tree(scene);
  const RayCaster caster(scene);
  Random random(9);
  int same_cell = 0;
  for (int i = 0; i < 3000; ++i) {
    const Ray ray{random_point(random, scene.bounds), random_direction(random)};
    const auto right = caster.nearest(ray);
    const auto hit = trace(scene, tree, ray);
    ASSERT_EQ(hit.has_value(), right.has_value());
    if (!hit) continue;
    EXPECT_NEAR(hit->distance, right->distance, 1e-6);
    EXPECT_FALSE(trace(scene, tree, ray, 0.99 * right->distance));
    // A cell is empty, so a point just past a surface is in another.
    EXPECT_NE(locate(tree, ray.origin), locate(tree, ray.at(right->distance + 1e-5)));
    same_cell += locate(tree, ray.origin) == locate(tree, ray.at(1e-4));
  }
  EXPECT_GT(same_cell, 500);
}

}  // namespace
}  // namespace bspwalk::testing
