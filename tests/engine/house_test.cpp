#include <gmock/gmock.h>

#include <map>
#include <set>

#include "base/random.h"
#include "bsp/build.h"
#include "bsp/trace.h"
#include "catalogue.h"

namespace bspwalk {
namespace {

constexpr Vector up(0, 1, 0);

class House : public ::testing::Test {
 protected:
  const Scene scene = generate_scene("house");
  const Mesh& mesh = scene.mesh;

  const std::string& object_of(Index polygon) const {
    return scene.parts[mesh.polygons[polygon].part].object;
  }
  const Material& material_of(Index polygon) const {
    return scene.material_of(mesh.polygons[polygon]);
  }
  /// Leaves, water, shade, rugs and pictures are sheets. All else is solid.
  bool is_solid(Index polygon) const {
    const Material& material = material_of(polygon);
    return material.one_sided || (material.texture == no_index && material.alpha == Alpha::blend);
  }

  /// Whether a line through an edge of `a` has all of `b` outside it. Both lie in one plane.
  bool separates(Index a, Index b) const {
    const auto corners = mesh.corners_of(a);
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const Point from = mesh.position(corners[i]);
      const Vector edge = mesh.position(corners[(i + 1) % corners.size()]) - from;
      const Vector outward = glm::normalize(glm::cross(edge, scene.planes[a].normal));
      const auto outside = [&](const Corner& corner) {
        return glm::dot(mesh.position(corner) - from, outward) > -1e-7;
      };
      if (std::ranges::all_of(mesh.corners_of(b), outside)) return true;
    }
    return false;
  }
};

class BuiltHouse : public House {
 protected:
  const Tree tree = build_tree(scene);

  std::optional<Hit> cast(Point from, Vector direction, double reach = 1000) const {
    return trace(scene, tree, {scene.to_local(from), glm::normalize(direction)}, reach);
  }
  Index polygon_of(const Hit& hit) const { return tree.mesh.polygons[hit.fragment].source; }

  /// Carries a body 0.5 m wide and 2 m tall along `route` (x and z), stepping up or down at most
  /// one riser. Returns the objects that it stood on.
  std::set<std::string> walk(double level, const std::vector<Point2>& route) const {
    constexpr double stride = 0.05;
    std::set<std::string> floors;
    for (std::size_t leg = 1; leg < route.size(); ++leg) {
      const Point2 way = route[leg] - route[leg - 1];
      const int strides = static_cast<int>(glm::length(way) / stride);
      for (int i = 0; i < strides; ++i) {
        const Point2 place = route[leg - 1] + way * ((i + 0.5) / strides);
        const Point waist(place.x, level + 1, place.y);
        SCOPED_TRACE(::testing::Message() << "at " << place.x << ", " << level << ", " << place.y);
        const Hit ground = cast(waist, -up).value_or(Hit());
        EXPECT_NEAR(ground.distance, 1, 0.181);
        EXPECT_FALSE(cast(waist, up, 2 - ground.distance)) << "no headroom";
        for (const Vector side :
             {Vector(way.x, 0, way.y), Vector(way.y, 0, -way.x), Vector(-way.y, 0, way.x)}) {
          EXPECT_FALSE(cast(waist - 0.4 * up, side, 0.25)) << "no room";
        }
        if (HasFailure()) return floors;
        level += 1 - ground.distance;
        floors.insert(object_of(polygon_of(ground)));
      }
    }
    return floors;
  }
};

TEST(Catalogue, GeneratesWhatItListsAndNamesTheChoicesOtherwise) {
  for (const GeneratedScene& entry : generated_scenes()) {
    EXPECT_GT(generate_scene(entry.name).face_count, 0U) << entry.name;
  }
  EXPECT_THAT([] { generate_scene("palace"); },
              ::testing::ThrowsMessage<UsageError>(::testing::HasSubstr("scene:house")));
}

TEST_F(House, IsInMetresWithOneOpeningViewAndNothingDropped) {
  EXPECT_EQ(scene.world, World());
  EXPECT_FALSE(scene.up_is_guessed || scene.unit_is_guessed);
  EXPECT_EQ(std::ranges::count(scene.cameras, true, &SceneCamera::opening), 1);
  EXPECT_EQ(scene.dropped_faces, 0U);
  EXPECT_THAT(scene.warnings, ::testing::IsEmpty());
  EXPECT_THAT(scene.parts, ::testing::Each(::testing::Field(&Part::object, ::testing::Ne(""))));
}

TEST_F(House, EveryEdgeOfASolidIsMetByOneRunningTheOtherWay) {
  std::map<std::pair<Index, Index>, int> balance;
  for (Index polygon = 0; polygon < count_of(mesh.polygons); ++polygon) {
    if (!is_solid(polygon)) continue;
    const auto corners = mesh.corners_of(polygon);
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const Index from = mesh.vertices[corners[i].vertex].point;
      const Index to = mesh.vertices[corners[(i + 1) % corners.size()].vertex].point;
      balance[std::minmax(from, to)] += from < to ? 1 : -1;
    }
  }
  ASSERT_FALSE(balance.empty());
  for (const auto& [edge, excess] : balance) {
    const Point at = scene.to_file(mesh.points[edge.first]);
    ASSERT_EQ(excess, 0) << "at " << at.x << ", " << at.y << ", " << at.z;
  }
}

TEST_F(House, OnlySheetsLieOnEarlierFaces) {
  std::map<std::array<long, 4>, std::vector<Index>> by_plane;
  for (Index polygon = 0; polygon < count_of(mesh.polygons); ++polygon) {
    const Vector normal = scene.planes[polygon].normal * 1e5;
    by_plane[{std::lround(normal.x), std::lround(normal.y), std::lround(normal.z),
              std::lround(glm::dot(normal, centroid_of(mesh, polygon)))}]
        .push_back(polygon);
  }
  std::set<std::string> on_top;
  for (const auto& [plane, polygons] : by_plane) {
    for (const Index later : polygons) {
      for (const Index earlier : polygons) {
        if (earlier >= later || separates(earlier, later) || separates(later, earlier)) continue;
        EXPECT_FALSE(is_solid(later)) << object_of(later) << " on " << object_of(earlier);
        on_top.insert(object_of(later));
      }
    }
  }
  EXPECT_THAT(on_top, ::testing::IsSupersetOf({"Living room rug", "Living room picture"}));
}

TEST_F(BuiltHouse, SolidsShowOnlyTheirFrontsToItsCameras) {
  Random random(1);
  for (const SceneCamera& camera : scene.cameras) {
    for (int i = 0; i < 3000; ++i) {
      const Vector way{random.between(-1, 1), random.between(-1, 1), random.between(-1, 1)};
      const std::optional<Hit> hit = cast(scene.to_file(camera.position), way);
      if (!hit || !is_solid(polygon_of(*hit))) continue;
      ASSERT_LT(glm::dot(scene.planes[polygon_of(*hit)].normal, way), 0)
          << object_of(polygon_of(*hit)) << " from " << camera.name;
    }
  }
}

TEST_F(BuiltHouse, EveryRoomCanBeWalkedToFromTheGarden) {
  using ::testing::IsSupersetOf;
  EXPECT_THAT(walk(-0.15, {{12, 7.5}, {2.6, 7.5}, {2.6, 2.8}, {0, 2.8}, {0, 0.15}, {-5.5, 0.15}}),
              IsSupersetOf({"Lawn", "Terrace", "Living room", "Kitchen and dining room"}));
  EXPECT_THAT(walk(0, {{0, 0}, {0, -1.75}, {3.9, -1.75}}), IsSupersetOf({"Hall", "Library"}));
  EXPECT_THAT(walk(0, {{0, -1.75}, {-5, -1.75}}), IsSupersetOf({"Study"}));
  EXPECT_THAT(walk(0, {{-3.1, -1.75}, {-3.1, -4.2}, {2.2, -4.2}, {2.2, -2.95}, {6, -2.95}}),
              IsSupersetOf({"Stairs", "Landing", "Roof terrace"}));
  EXPECT_THAT(walk(3.06, {{1.95, -3}, {1.95, 0}, {0.4, 0.8}, {0.4, 5}}),
              IsSupersetOf({"Main bedroom", "Roof terrace"}));
  EXPECT_THAT(walk(3.06, {{2, -1.75}, {-5, -1.75}}), IsSupersetOf({"Bathroom"}));
  EXPECT_THAT(walk(3.06, {{-2.9, -1.75}, {-2.9, 0.8}}), IsSupersetOf({"Child's bedroom"}));
}

TEST_F(BuiltHouse, TheFrontDoorIsShutAndGlazed) {
  const Index door = polygon_of(cast({2.15, 1.2, -9}, {0, 0, 1}).value_or(Hit()));
  EXPECT_EQ(object_of(door), "Front door");
  EXPECT_EQ(material_of(door).alpha, Alpha::blend);
}

}  // namespace
}  // namespace bspwalk
