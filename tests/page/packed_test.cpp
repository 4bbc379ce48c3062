#include <gmock/gmock.h>

#include "bsp/build.h"
#include "bsp/invariants.h"
#include "bsp/splitter.h"
#include "bsp/trace.h"
#include "packed/packed.h"
#include "support/kiosk.h"
#include "support/ray_caster.h"
#include "support/sites.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

struct Unpacked {
  Unpacked(const Scene& from, const Tree& of) {
    packed::unpack(packed::pack(from, of), scene, tree);
  }
  Scene scene;
  Tree tree;
};

void expect_alike(const Mesh& read, const Mesh& written, double slack) {
  ASSERT_EQ(read.polygons.size(), written.polygons.size());
  ASSERT_EQ(read.corners.size(), written.corners.size());
  for (std::size_t i = 0; i < read.polygons.size(); ++i) {
    ASSERT_EQ(read.polygons[i].corner_count, written.polygons[i].corner_count);
    ASSERT_EQ(read.polygons[i].part, written.polygons[i].part);
  }
  for (std::size_t i = 0; i < read.corners.size(); ++i) {
    const Corner a = read.corners[i];
    const Corner b = written.corners[i];
    ASSERT_TRUE(a.edge == b.edge && a.junction == b.junction);
    ASSERT_LE(glm::distance(read.position(a), written.position(b)), slack);
  }
}

void expect_same_tree(const Scene& scene, const Tree& tree, double slack) {
  const Unpacked read(scene, tree);
  EXPECT_STREQ(broken_invariant(read.scene, read.tree), nullptr);
  expect_alike(read.scene.mesh, scene.mesh, slack);
  expect_alike(read.tree.mesh, tree.mesh, slack);
  ASSERT_EQ(read.tree.nodes.size(), tree.nodes.size());
  for (std::size_t i = 0; i < tree.nodes.size(); ++i) {
    Node node = read.tree.nodes[i];
    ASSERT_LT(glm::distance(node.plane.normal, tree.nodes[i].plane.normal), 0.01);
    node.plane = tree.nodes[i].plane;
    node.bounds = tree.nodes[i].bounds;
    ASSERT_EQ(node, tree.nodes[i]);
  }
}

TEST(Packed, AnyTreeOfAMessySceneComesBackWithinARounding) {
  Random random(1);
  for (const Splitter& splitter : splitters()) {
    for (int trial = 0; trial < 4; ++trial) {
      const Scene scene = scene_of(messy_faces(random.next(), 40), random_placement(random));
      expect_same_tree(scene, build_tree(scene, {.splitter = splitter.name}),
                       1e-7 * scene.bounds.diagonal());
    }
  }
}

TEST(Packed, ACottageOnAWidePlainKeepsItsMillimetres) {
  const Scene scene = scene_of(cottage() + ground(200'000, 40), standing_in({}, 0.3));
  expect_same_tree(scene, build_tree(scene), 1e-4);
}

TEST(Packed, RaysMeetWhatEmbreeFindsInTheOriginal) {
  Random random(2);
  const Scene scene = scene_of(messy_faces(5, 150));
  const Unpacked read(scene, build_tree(scene));
  const RayCaster judge(scene);
  int hits = 0;
  for (int i = 0; i < 2000; ++i) {
    const Ray ray{random_point(random, scene.bounds), random_direction(random)};
    const auto expected = judge.nearest(ray);
    const auto hit = trace(read.scene, read.tree, ray);
    ASSERT_EQ(hit.has_value(), expected.has_value());
    if (!hit) continue;
    ++hits;
    ASSERT_NEAR(hit->distance, expected->distance, 1e-3);
  }
  EXPECT_GT(hits, 500);
}

TEST(Packed, VerticesKeepTheirLooksEvenAtCuts) {
  const Scene scene = kiosk();
  const Tree tree = build_tree(scene);
  const Unpacked read(scene, tree);
  ASSERT_GT(tree.mesh.vertices.size(), scene.mesh.vertices.size());
  for (std::size_t i = 0; i < tree.mesh.corners.size(); ++i) {
    const Vertex& a = read.tree.mesh.vertices[read.tree.mesh.corners[i].vertex];
    const Vertex& b = tree.mesh.vertices[tree.mesh.corners[i].vertex];
    EXPECT_EQ(a.part, b.part);
    EXPECT_LT(glm::distance(a.normal, b.normal), 0.004);
    EXPECT_LT(glm::distance(glm::vec4(a.color), glm::vec4(b.color)), 130);
    const bool is_textured = scene.materials[scene.parts[b.part].material].texture != no_index;
    EXPECT_LT(glm::distance(a.uv, is_textured ? b.uv : glm::vec2(0)), 2e-5);
  }
}

}  // namespace
}  // namespace bspwalk::testing
