#include <gmock/gmock.h>

#include "bsp/build.h"
#include "floor_plan/storeys.h"
#include "import/import.h"
#include "support/shared_folder.h"
#include "support/shared_scenes.h"

namespace bspwalk::testing {
namespace {

class RealScenes : public SharedFolderTest {
 protected:
  Scene load(const std::string& name) const {
    Progress progress;
    return import_scene(model_in(shared("scenes/" + name)), progress);
  }
};

TEST_F(RealScenes, OpenUprightAndAtTheirScale) {
  const std::pair<const char*, World> expected[] = {
      {"sh3d-house", {Axis::plus_y, 0.01}},  {"sh3d-apartment", {Axis::plus_y, 0.01}},
      {"city-delft", {Axis::plus_z, 1}},     {"terrain-peaks", {Axis::minus_y, 1}},
      {"airport-vienna", {Axis::plus_y, 1}}, {"sponza-dabrovic", {Axis::plus_z, 1}},
      {"teapot", {Axis::plus_y, 1}},         {"ifc4-house", {Axis::plus_z, 0.001}}};
  for (const auto& [name, world] : expected) EXPECT_EQ(load(name).world, world) << name;
}

TEST_F(RealScenes, OnlyBuildingsHaveStoreys) {
  const std::pair<const char*, std::size_t> expected[] = {
      {"teapot", 0}, {"goblet", 0}, {"sibenik", 2}, {"level-pandora", 2}, {"fzk-haus", 2}};
  for (const auto& [name, count] : expected) {
    const Scene scene = load(name);
    const Tree tree = build_tree(scene);
    EXPECT_EQ(find_storeys({scene, tree, scene.world}).size(), count) << name;
    if (count > 0) continue;
    for (const double metres : {3.0, 10.0, 30.0}) {
      EXPECT_EQ(find_storeys({scene, tree, {scene.world.up_axis, metres}}).size(), 0)
          << name << " " << metres;
    }
  }
}

TEST_F(RealScenes, AnIfcHouseHasNoSolidAir) {
  const Scene scene = load("fzk-haus");
  for (const Part& part : scene.parts) {
    EXPECT_THAT(part.object, ::testing::Not(::testing::ContainsRegex("^(Space|Opening)")));
  }
  EXPECT_THAT(scene.warnings, ::testing::IsEmpty());
}

TEST_F(RealScenes, MostFacesOnAnAtlasWithHolesAreOpaque) {
  const Scene scene = load("airport-vienna");
  const std::size_t opaque = std::ranges::count_if(
      scene.mesh.polygons,
      [&](const Polygon& polygon) { return scene.material_of(polygon).alpha == Alpha::opaque; });
  RecordProperty("opaque",
                 std::to_string(opaque) + " of " + std::to_string(scene.mesh.polygons.size()));
  EXPECT_GT(2 * opaque, scene.mesh.polygons.size());
  EXPECT_LT(opaque, scene.mesh.polygons.size());
}

}  // namespace
}  // namespace bspwalk::testing
