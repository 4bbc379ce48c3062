// Height maps beside Delatin, and the time and memory that a whole tile takes to open.

#include <fmt/format.h>

#include <cstdlib>
#include <sstream>

#include "base/threads.h"
#include "bsp/build.h"
#include "core/model.h"
#include "harness.h"
#include "import/maps/height_map.h"
#include "sections.h"
#include "support/mountains.h"
#include "support/program.h"
#include "support/temporary_folder.h"
#include "terrain/terrain_scene.h"
#include "terrain/tin.h"

namespace bspwalk::bench {
namespace {

struct Meshed {
  double triangles = 0;
  double seconds = 0;
};

Meshed by_delatin(const terrain::HeightGrid& grid, double error) {
  const char* module = std::getenv("BSPWALK_DELATIN");
  if (!module)
    throw Error("BSPWALK_DELATIN must name Delatin's index.js; scripts/bench.sh sees to it");
  const testing::TemporaryFolder folder;
  const std::string heights = folder.write(
      "heights",
      {reinterpret_cast<const char*>(grid.values.data()), sizeof(float) * grid.values.size()});
  const std::string script = BSPWALK_TESTS "/../bench/delatin.mjs";
  const testing::Outcome outcome =
      testing::run_command({"node", "--max-old-space-size=8000", script, module, heights,
                            std::to_string(grid.size.x), std::to_string(error)});
  Meshed meshed;
  if (!(std::istringstream(outcome.out) >> meshed.triangles >> meshed.seconds))
    throw Error(outcome.err);
  return meshed;
}

void compare_with_delatin(const std::string& title, const terrain::HeightGrid& grid, double error) {
  Progress progress;
  const auto mesh = [&] { make_tin(grid, {error}, progress); };
  const std::vector<double> seconds = best_seconds(3, {mesh, [&] { with_threads(1, mesh); }});
  const Scene scene = terrain::make_terrain({title, grid, {30, 0, 0, 0, -30, 0, 0, 0, 1}},
                                            {.error = error}, {}, {}, progress);
  const double triangles = scene.mesh.triangle_count();
  const Meshed theirs = by_delatin(grid, error);
  fmt::print("| {} | {} | {:.0f} | {:.2f} | {:.3f} | {:.2f} | {:.2f} | {:.2f} |\n", title, error,
             triangles, triangles / theirs.triangles, seconds[0], seconds[0] / theirs.seconds,
             seconds[1] / theirs.seconds, count_of(build_tree(scene).mesh.polygons) / triangles);
}

void open_a_tile(const terrain::HeightGrid& grid) {
  const testing::TemporaryFolder folder;
  std::string bytes;
  for (const float height : grid.values) {
    const long metres = std::lround(height);
    bytes += {static_cast<char>(metres >> 8), static_cast<char>(metres)};
  }
  const std::string tile = folder.write("N46E007.hgt", bytes);
  Progress progress;
  const Model model = load_model(tile, progress);
  report("The tile's default error, m", model.scene->terrain.value().error);
  report("Its triangles", model.scene->mesh.triangle_count());
  const std::vector<double> window = run_job({"opening", tile}, 600).value();
  report_at_most("Seconds to the window's first frame", window.at(1), 10);
  report_at_most("Its peak memory, GB", window.at(2) / 1e9, 1);
  const std::vector<double> still = run_job({"still", tile}, 600).value();
  report_at_most("Seconds to a still with its light traced", still.at(0), 10);
  report_at_most("Its peak memory, GB", still.at(1) / 1e9, 1);
}

}  // namespace

void height_maps() {
  fmt::print(
      "| Map | Error, m | Triangles | Over Delatin's | Seconds | Over Delatin's | On one thread | "
      "Growth |\n|---|--:|--:|--:|--:|--:|--:|--:|\n");
  Progress progress;
  for (const std::string name : {"zion.tif", "fuji.tif"}) {
    const terrain::HeightGrid grid =
        maps::read_height_map(shared_path("cases/terrain/" + name), {}, progress).grid;
    for (const double error : {100, 20, 5}) compare_with_delatin(name, grid, error);
  }
  const terrain::HeightGrid tile = testing::mountains({3601, 3601}, 1);
  compare_with_delatin("Generated, 3601²", tile, 40);
  fmt::print("\n");
  open_a_tile(tile);
}

}  // namespace bspwalk::bench
