#include <gmock/gmock.h>

#include <set>

#include "scene/assembly.h"
#include "support/mountains.h"
#include "support/ray_caster.h"
#include "support/studio.h"
#include "support/test_scenes.h"
#include "support/tree_checks.h"
#include "terrain/terrain_scene.h"
#include "terrain/tin.h"

namespace bspwalk::testing {
namespace {

using terrain::GridRect;
using terrain::HeightGrid;

terrain::Tin tin_of(const HeightGrid& grid, const terrain::TinNeeds& needs) {
  Progress progress;
  return make_tin(grid, needs, progress);
}

double error_of(const HeightGrid& grid, const terrain::Tin& tin) {
  std::vector<std::array<Point, 3>> triangles;
  triangles.reserve(tin.triangles.size());
  for (const auto& [a, b, c] : tin.triangles)
    triangles.push_back({Point(a, grid[a]), Point(b, grid[b]), Point(c, grid[c])});
  return largest_error(grid, triangles);
}

int whole_squares(const HeightGrid& grid) {
  int count = 0;
  for (int y = 0; y + 1 < grid.size.y; ++y) {
    for (int x = 0; x + 1 < grid.size.x; ++x)
      count +=
          !std::isnan(grid[{x, y}] + grid[{x + 1, y}] + grid[{x, y + 1}] + grid[{x + 1, y + 1}]);
  }
  return count;
}

GridRect random_rect(Random& random, terrain::Sample size) {
  const terrain::Sample low(random.below(size.x - 1), random.below(size.y - 1));
  return {low,
          low + 1 +
              terrain::Sample(random.below(size.x - 1 - low.x), random.below(size.y - 1 - low.y))};
}

TEST(Tin, KeepsToItsErrorAndCoversEverySquareThatHasData) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    Random random(seed);
    HeightGrid grid = mountains({2 + random.below(70), 2 + random.below(70)}, seed);
    if (seed % 4 == 1) {
      for (float& height : grid.values) height = 50 * std::floor(height / 50);
    }
    for (int hole = 0; seed % 3 == 0 && hole < 3; ++hole) {
      const GridRect rect = random_rect(random, grid.size);
      for (int y = rect.low.y; y < rect.high.y; ++y) {
        for (int x = rect.low.x; x < std::min(rect.high.x, rect.low.x + y / 2); ++x)
          grid[{x, y}] = terrain::no_height;
      }
    }
    const double error = seed % 5 == 0 ? 0 : random.between(0, 30);
    const terrain::Tin tin = tin_of(grid, {error});
    EXPECT_LE(error_of(grid, tin), error + 1e-6) << seed;
    double area = 0;
    for (const auto& [a, b, c] : tin.triangles) {
      ASSERT_GT(cross(b - a, c - a), 0) << seed;
      area += cross(b - a, c - a) / 2;
    }
    EXPECT_EQ(area, whole_squares(grid)) << seed;
  }
}

TEST(Tin, ItsTilesMeetEdgeToEdgeAndKeepToAPatchAndToWhatIsExact) {
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    Random random(seed);
    const HeightGrid grid = mountains({90, 75}, seed);
    const GridRect patch = random_rect(random, grid.size);
    const GridRect exact{{20, 30}, {24, 33}};
    const terrain::Tin tin = tin_of(grid, {12, {&exact, 1}, patch});
    ASSERT_GT(tin.seams.size(), 4);
    std::set<std::array<int, 4>> edges;
    glm::ivec2 twice_areas(0);
    int exact_triangles = 0;
    for (const auto& [a, b, c] : tin.triangles) {
      edges.insert({{a.x, a.y, b.x, b.y}, {b.x, b.y, c.x, c.y}, {c.x, c.y, a.x, a.y}});
      const GridRect bounds{glm::min(a, glm::min(b, c)), glm::max(a, glm::max(b, c))};
      twice_areas[patch.holds(bounds) ? 1 : 0] += static_cast<int>(cross(b - a, c - a));
      exact_triangles += exact.holds(bounds) ? 1 : 0;
    }
    EXPECT_EQ(twice_areas[1], 2 * patch.span().x * patch.span().y);
    EXPECT_EQ(exact_triangles, 2 * 4 * 3);
    for (const auto& [x0, y0, x1, y1] : edges) {
      const bool is_outer = (x0 == x1 && x0 % 89 == 0) || (y0 == y1 && y0 % 74 == 0);
      ASSERT_NE(edges.contains({x1, y1, x0, y0}), is_outer) << seed;
    }
  }
}

TEST(Tin, AFewPlanesTakeAFewTrianglesHoweverLargeTheGrid) {
  HeightGrid pyramid({201, 201}, 0);
  HeightGrid strip({40'000, 2}, 7);
  for (int y = 0; y < 201; ++y) {
    for (int x = 0; x < 201; ++x)
      pyramid[{x, y}] = static_cast<float>(std::min({x, y, 200 - x, 200 - y}));
  }
  EXPECT_EQ(tin_of(pyramid, {0}).triangles.size(), 4);
  EXPECT_LE(tin_of(strip, {0}).triangles.size(), 8);
}

/// On a national grid, and turned.
Scene mountain_scene(double error, double cell = 30) {
  Progress progress;
  const glm::dmat3 to_plan(0.8 * cell, 0.6 * cell, 0, 0.6 * cell, -0.8 * cell, 0, 5e5, 5e6, 1);
  return terrain::make_terrain({"Hills", mountains({130, 110}, 1), to_plan}, {.error = error}, {},
                               {}, progress);
}

TEST(TerrainTree, ItsSeamsKeepItsGrowthNearOne) {
  for (const double error : {3.0, 10.0, 40.0}) {
    Scene scene = mountain_scene(error);
    const Tree tree = build_tree(scene);
    EXPECT_EQ(check_areas(scene, tree) + check_sides(tree), "");
    EXPECT_LT(1.0 * count_of(tree.mesh.polygons), 1.15 * scene.mesh.triangle_count()) << error;
    for (const Plane& plane : scene.planes) ASSERT_GT(plane.normal.z, 0);
    scene.terrain.reset();
    EXPECT_LT(tree.mesh.polygons.size(), build_tree(scene).mesh.polygons.size()) << error;
  }
}

TEST(TerrainTree, PaintsABuildingsLayersAndAFarHorizonAsEmbreeSeesThem) {
  std::vector<Scene> scenes;
  const Point site(5e5 + 3e4, 5e6, 3000);
  std::vector<Ring> faces = sides_of({site, site + 10.0});
  for (const Ring& face : sides_of({site + Vector(2, -0.002, 2), site + Vector(4, 5, 4)}))
    faces.push_back(face);
  scenes.push_back(scene_of(faces, glm::dmat4(1), {.relative = 1e-7}));
  scenes.push_back(mountain_scene(20, 2400));
  scenes[0].world = scenes[1].world;
  const std::vector<std::string> titles{"house", "hills"};
  Studio studio(join_scenes(std::move(scenes), titles));
  EXPECT_EQ(studio.scene().terrain.value().first_polygon, 12);
  EXPECT_LT(studio.scene().precision.limit, 0.001);
  EXPECT_LT(studio.model().stats.growth, 1.15);
  const RayCaster caster(studio.scene());
  studio.settings.look = {.shading = Shading::unlit, .antialias = false};
  const View view = studio.view_from(site + Vector(-12, -6, 12), site + Vector(9, 0, 3));
  for (const auto& renderer : renderers) {
    studio.settings.renderer = renderer.value;
    const std::vector<float> distances = studio.distances(view);
    EXPECT_GT(std::ranges::max(distances), 1e5);
    EXPECT_LE(wrong_pixels(caster, studio.frustum(view), distances).size(),
              2 + excused_by_coarse_grid(count_of(distances)));
  }
}

}  // namespace
}  // namespace bspwalk::testing
