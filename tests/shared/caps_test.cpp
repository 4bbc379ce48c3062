#include <fmt/core.h>

#include "bsp/build.h"
#include "import/import.h"
#include "section/cross_section.h"
#include "support/ray_caster.h"
#include "support/shared_folder.h"
#include "support/shared_scenes.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

bool is_structure(const Scene& scene, const Part& part) {
  if (part.element == no_index)
    return part.object.starts_with("wall_") || part.object.starts_with("room_");
  const std::string& kind = scene.building.elements[part.element].ifc_class;
  return kind.starts_with("IFCWALL") || kind == "IFCSLAB" || kind == "IFCROOF";
}

enum class Place { structure, air, unsure };

/// Rays from inside a wall meet the backs of its faces, and those from a room meet fronts or sky.
Place place_of(Point point, const Scene& scene, const RayCaster& caster, Random& random) {
  constexpr int rays = 24;
  int backs = 0;
  int backs_of_structure = 0;
  double nearest = HUGE_VAL;
  for (int i = 0; i < rays; ++i) {
    const Ray ray{point, random_direction(random)};
    const auto hit = caster.nearest(ray);
    if (!hit) continue;
    nearest = std::min(nearest, hit->distance * scene.world.metres_per_unit);
    if (glm::dot(scene.planes[hit->polygon].normal, ray.direction) < 0) continue;
    ++backs;
    backs_of_structure += is_structure(scene, scene.parts[scene.mesh.polygons[hit->polygon].part]);
  }
  if (backs_of_structure >= rays - 2 && nearest > 0.002) return Place::structure;
  return backs <= 2 && nearest > 0.2 ? Place::air : Place::unsure;
}

class RealCaps : public SharedFolderTest, public ::testing::WithParamInterface<const char*> {};

TEST_P(RealCaps, FillWallsAndSlabsAndNoRoom) {
  Progress progress;
  const Scene scene =
      import_scene(model_in(shared(fmt::format("scenes/{}", GetParam()))), progress);
  const Tree tree = build_tree(scene);
  const RayCaster caster(scene);
  Random random(1);
  std::array<int, 3> points{};
  std::array<int, 3> filled{};
  for (int i = 0; i < 900; ++i) {
    // Square to an axis, nearly so, or at any angle.
    const Vector normal =
        glm::normalize(direction_of(axes[i % axes.size()].value) +
                       std::array{0.0, 0.0, 0.2, 0.2, 9.0}[i % 5] * random_direction(random));
    const Plane plane = Plane::through(random_point(random, scene.bounds), normal);
    const section::CrossSection cut = section::cross_section(scene, tree, scene.world, {}, plane);
    for (int k = 0; k < 200; ++k) {
      Point point = random_point(random, scene.bounds);
      point -= plane.distance(point) * normal;
      const auto place = static_cast<int>(place_of(point, scene, caster, random));
      ++points[place];
      filled[place] += cut.solid_at(point) != nullptr;
    }
  }
  fmt::print("filled: {} of {} points in walls and slabs, {} of {} in the air\n", filled[0],
             points[0], filled[1], points[1]);
  EXPECT_GT(points[0], 4000);
  EXPECT_GE(filled[0], 0.999 * points[0]);
  EXPECT_LE(filled[1], 2e-5 * points[1]);
}

INSTANTIATE_TEST_SUITE_P(Shared, RealCaps,
                         ::testing::Values("fzk-haus", "ifc4-house", "sh3d-apartment",
                                           "sh3d-house"));

}  // namespace
}  // namespace bspwalk::testing
