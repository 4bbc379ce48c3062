// The experiment of Gordon and Chen, "Front-to-back display of BSP trees" (1991), figures 12 to 16.

#include <fmt/core.h>

#include "bsp/build.h"
#include "harness.h"
#include "scanline/renderer.h"
#include "scene/generated/generated.h"
#include "sections.h"
#include "visibility/sorter.h"

namespace bspwalk::bench {
namespace {

constexpr double universe = 1000;

/// Front to back's time over back to front's.
struct Shares {
  double constant;
  double interpolated;
};

/// A parallel projection along Z of a square of side `width` about the universe's centre.
Frustum front_view(const Scene& scene, double width) {
  return {.position = scene.to_local({universe / 2, universe / 2, 2 * universe}),
          .half_size = Point2(width / 2),
          .orthographic = true,
          .resolution = {1500, 1500}};
}

/// Times whole frames, and prints a row of the table. The view holds every triangle whole, unless
/// it `crops` to the universe.
Shares measure(const char* kind, const Scene& scene, int size, bool crops = false) {
  Progress progress;
  const Tree tree = build_tree(scene, {}, progress);
  Sorter sorter(scene, tree);
  scanline::Renderer renderer(scene, tree);
  renderer.threads = 1;
  const Frustum frustum = front_view(scene, crops ? universe : universe + size);
  const auto frame = [&](Order order, Shading shading) {
    return [&, order, shading] {
      renderer.draw(sorter.sort(frustum, {.order = order, .occlusion = false}), frustum,
                    scene.world, {.shading = shading});
    };
  };
  const std::vector<double> seconds = best_seconds(
      7,
      {frame(Order::front_to_back, Shading::flat), frame(Order::back_to_front, Shading::flat),
       frame(Order::front_to_back, Shading::smooth), frame(Order::back_to_front, Shading::smooth)});
  const Shares shares{seconds[0] / seconds[1], seconds[2] / seconds[3]};
  fmt::print(
      "| {} | {} | {} | {} | {:.1f} | {:.1f} | {:.1f} | {:.3f} | {:.1f} | {:.1f} | {:.3f} |\n",
      kind, size, scene.face_count, tree.mesh.polygons.size(), renderer.counts().overdraw(),
      1000 * seconds[1], 1000 * seconds[0], shares.constant, 1000 * seconds[3], 1000 * seconds[2],
      shares.interpolated);
  return shares;
}

}  // namespace

void gordon_chen() {
  fmt::print(
      "| Triangles | Size | Count | Fragments | Overdraw, back to front "
      "| Constant: back to front, ms | front to back, ms | share "
      "| Interpolated: back to front, ms | front to back, ms | share |\n"
      "|---|---|---|---|---|---|---|---|---|---|---|\n");
  Shares random{};
  for (const int size : {50, 250, 500}) {
    for (const Index count : {100, 200, 300, 400, 500}) {
      random = measure("random", generate_random_triangles(count, size, 1), size);
    }
  }
  const Shares cropped =
      measure("random, cropped", generate_random_triangles(500, 500, 1), 500, true);
  Shares parallel{};
  for (const Index count : {1000, 3000, 6000, 12000}) {
    parallel = measure("parallel", generate_parallel_triangles(count, 250, 1), 250);
  }
  fmt::print("\n");
  report_at_most("500 large triangles, interpolated", random.interpolated, 0.14);
  report("The same, cropped to the universe", cropped.interpolated);
  report_at_most("12,000 parallel triangles, constant", parallel.constant, 0.30);
  report_at_most("12,000 parallel triangles, interpolated", parallel.interpolated, 0.08);
}

}  // namespace bspwalk::bench
