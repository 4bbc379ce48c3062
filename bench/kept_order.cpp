// The CPU's share of a frame whose order is kept from the last.

#include <fmt/core.h>

#include <algorithm>
#include <cstring>

#include "base/stopwatch.h"
#include "bspwalk/sorted_mesh.h"
#include "camera/motion.h"
#include "core/flight.h"
#include "core/frame_timing.h"
#include "derived_scenes.h"
#include "gl/index_buffer.h"
#include "harness.h"
#include "sections.h"
#include "support/standing_points.h"
#include "support/walker.h"
#include "timed_studio.h"
#include "visibility/sorter.h"

namespace bspwalk::bench {
namespace {

constexpr double orbit_step = 0.25;  // Degrees.

double median(std::vector<double> values) {
  std::ranges::sort(values);
  return values[values.size() / 2];
}

/// All of the scene is in sight, from 20° above.
View overview(const Scene& scene) {
  const Vector away =
      glm::normalize(scene.world.east() + scene.world.south() + 0.5 * scene.world.up());
  return {scene.bounds.centre() + scene.bounds.diagonal() * away, scene.bounds.centre()};
}

// The order is uploaded but not drawn, which would take llvmpipe an hour.
void circle_town(const char* name, std::vector<double>& medians, std::vector<double>& worsts) {
  const Scene town = town_of(load_shared(name), 1'950'000);
  const Tree tree = build_tree(town);
  Sorter sorter(town, tree);
  sorter.set_cutaway({.xray = 0.5F}, town.world);
  gl::IndexBuffer buffer;
  std::vector<Index> copy = tree.mesh.triangles;
  const std::size_t whole = copy.size() * sizeof(Index);
  std::vector<double> frames;
  std::vector<double> copies;
  std::vector<double> bytes;
  std::vector<double> ranges;
  for (int frame = 0; frame * orbit_step <= 360; ++frame) {
    const View view = orbited(overview(town), town.world.up(), frame * orbit_step);
    const Frustum frustum = frustum_of(view, town.world, town.bounds, {1280, 720});
    const Stopwatch sorting;
    const DrawList& list = sorter.sort_kept(frustum, {}, {});
    const std::size_t uploaded = buffer.update(list.kept, list.indices, true);
    const double ms = sorting.milliseconds();
    if (frame == 0) continue;
    frames.push_back(ms);
    bytes.push_back(static_cast<double>(uploaded));
    ranges.push_back(static_cast<double>(list.kept.ranges.size()));
    const Stopwatch copying;
    std::memcpy(copy.data(), tree.mesh.triangles.data(), whole);
    copies.push_back(copying.milliseconds());
    if (copy[frame] != tree.mesh.triangles[frame]) throw Error("the copy went wrong");
  }
  fmt::print("| {} | {:.0f} | {:.1f} | {:.1f} | {:.2f} | {:.1f} | {:.1f} | {:.0f} |\n", name,
             static_cast<double>(whole) / 1e6, median(copies), median(frames),
             medians.emplace_back(median(frames) / median(copies)),
             worsts.emplace_back(std::ranges::max(frames) / median(copies)), median(bytes) / 1e6,
             median(ranges));
}

struct Shot {
  View view;
  std::vector<Mover> movers;
};

std::vector<Shot> walk_through(const Studio& studio) {
  const Scene& scene = studio.scene();
  std::vector<Shot> shots;
  for (const View& start : testing::standing_points(scene, 2)) {
    testing::Walker walker({scene, studio.model().tree, scene.world}, start);
    for (int frame = 0; frame < 30; ++frame) {
      walker.walk(heading(scene.world, 0.2 * frame, 0), 1.0 / 60);
      shots.push_back({walker.view, {}});
    }
  }
  return shots;
}

std::vector<Shot> fly_over(const Studio& studio) {
  const auto body = build_aircraft();
  const Surroundings around{studio.scene(), studio.model().tree, studio.scene().world};
  FlyCamera camera;
  camera.options.view = FlightView::chase;
  View view = approach_view({Point(0), around.world.east()}, {around, {}});
  std::vector<Shot> shots;
  for (int frame = 0; frame < 60; ++frame) {
    view = camera.advance(view, {}, frame % 10 == 0 ? 2 : 1.0 / 60, around);
    shots.push_back({view, {aircraft_mover(body, camera, around)}});
  }
  return shots;
}

// Each sort follows a frame's drawing, so that neither finds the caches warm.
double follow(const std::string& name, Studio& studio, const std::vector<Shot>& shots) {
  studio.settings = Settings{.draw = {.occlusion = false}}.plainly_lit();
  std::array<std::vector<double>, 2> cpu;
  std::array<std::vector<double>, 2> frames;
  Painter afresh(prepare_to_paint(studio.shared_model()));
  afresh.keep_order(false);
  for (const Shot& shot : shots) {
    for (const int way : {0, 1}) {
      Painter& painter = way == 0 ? studio.painter() : afresh;
      painter.set_movers(shot.movers);
      const Stopwatch stopwatch;
      painter.paint(shot.view, studio.settings, {1280, 720});
      gl::finish();
      frames[way].push_back(stopwatch.milliseconds());
      cpu[way].push_back(painter.traversal_ms());
    }
  }
  const double ratio = median(cpu[0]) / median(cpu[1]);
  fmt::print("| {} | {:.3f} | {:.2f} | {:.2f} | {:.2f} |\n", name, median(cpu[0]), median(cpu[1]),
             ratio, geometric_mean(frames[0]) / geometric_mean(frames[1]));
  return ratio;
}

void circle_sorted_mesh(const char* name) {
  const Scene scene = load_shared(name);
  std::vector<SortedMesh::Position> positions;
  for (const Index vertex : scene.mesh.triangles) {
    const Point point = scene.mesh.position(vertex);
    positions.push_back({point.x, point.y, point.z});
  }
  SortedMesh mesh(positions, indices_below(count_of(positions)));
  const auto sort_every = [&](double degrees) {
    return [&, degrees] {
      for (int frame = 0; frame < 200; ++frame) {
        const Point eye = orbited(overview(scene), scene.world.up(), frame * degrees).position;
        mesh.back_to_front({eye.x, eye.y, eye.z});
      }
    };
  };
  const auto seconds = best_seconds(3, {sort_every(orbit_step), sort_every(137.5)});
  report(fmt::format("SortedMesh of {}: a step of the orbit ({:.2f} ms) over a jump", name,
                     5 * seconds[0]),
         seconds[0] / seconds[1]);
}

}  // namespace

void orbits() {
  testing::need_gl();
  fmt::print(
      "| Copies of | Index buffer, MB | Its memcpy, ms | Median frame, ms | Ratio | Worst frame's "
      "| "
      "Uploaded, MB | Ranges |\n|---|--:|--:|--:|--:|--:|--:|--:|\n");
  std::vector<double> medians;
  std::vector<double> worsts;
  for (const char* name : {"sponza-dabrovic", "sh3d-house", "sh3d-apartment", "city-delft"})
    circle_town(name, medians, worsts);
  fmt::print("\n");
  report_at_most("The median frame over a memcpy, in the worst town", std::ranges::max(medians), 3);
  report_at_most("The worst frame over a memcpy", std::ranges::max(worsts), 10);
  circle_sorted_mesh("sibenik");
}

void kept_paths() {
  fmt::print("| Path | Kept, ms | Afresh, ms | Ratio | Whole frame's |\n|---|--:|--:|--:|--:|\n");
  std::vector<double> ratios;
  for (const char* name : {"sibenik", "sponza-dabrovic", "sh3d-apartment", "sh3d-house",
                           "level-pandora", "fzk-haus"}) {
    Studio studio(load_shared(name));
    ratios.push_back(follow(fmt::format("Walking in {}", name), studio, walk_through(studio)));
  }
  for (const char* name : {"city-delft", "airport-vienna", "terrain-peaks"}) {
    Studio studio(load_shared(name));
    ratios.push_back(follow(fmt::format("Flying over {}", name), studio, fly_over(studio)));
  }
  fmt::print("\n");
  report_at_most("The CPU's share over a fresh traversal's, geometric mean", geometric_mean(ratios),
                 0.2);
  report_at_most("The worst of them", std::ranges::max(ratios), 0.2);
}

}  // namespace bspwalk::bench
