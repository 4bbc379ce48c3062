// Frame times against the depth buffer's.

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/frame_timing.h"
#include "derived_scenes.h"
#include "gl/device.h"
#include "harness.h"
#include "sections.h"
#include "support/standing_points.h"
#include "timed_studio.h"

namespace bspwalk::bench {
namespace {

FrameTiming time_turn(Studio& studio, const View& view, DrawOptions draw, Turn turn) {
  studio.settings.draw = draw;
  return time_frames(studio.painter(), view, studio.scene().world.up(), studio.settings,
                     {1280, 720}, turn);
}

/// Frame times in ms: geometric means over some views.
struct Comparison {
  double ours, baseline, traversal;
  double triangles, baseline_triangles;

  double ratio() const { return ours / baseline; }
};

Comparison compare(Studio& studio, std::span<const View> views, Turn turn, bool antialias) {
  studio.settings.look.antialias = antialias;
  Comparison mean{1, 1, 1, 1, 1};
  const auto root = [&](double value) {
    return std::pow(value, 1.0 / static_cast<double>(views.size()));
  };
  for (const View& view : views) {
    // The two take turns, since a shared machine's speed drifts from second to second.
    FrameTiming ours{.frame_ms = HUGE_VAL};
    FrameTiming theirs = ours;
    for (int round = 0; round < 3; ++round) {
      ours = std::ranges::min(ours, time_turn(studio, view, {}, turn), {}, &FrameTiming::frame_ms);
      theirs =
          std::ranges::min(theirs, time_turn(studio, view, {.order = Order::depth_buffer}, turn),
                           {}, &FrameTiming::frame_ms);
    }
    mean.ours *= root(ours.frame_ms);
    mean.baseline *= root(theirs.frame_ms);
    mean.traversal *= root(ours.traversal_ms);
    mean.triangles *= root(ours.triangles);
    mean.baseline_triangles *= root(theirs.triangles);
  }
  return mean;
}

/// Prints a row for each scene, and then the means.
class FrameTable {
 public:
  FrameTable() {
    fmt::print(
        "| Scene | Frame, ms | Depth buffer, ms | Ratio | With no MSAA, ms | Depth buffer, ms | "
        "Ratio "
        "| Traversal and culling, ms | Triangles | Depth buffer's "
        "|\n|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|\n");
  }

  void add(const char* name, Studio& studio, std::span<const View> views, Turn turn) {
    const Comparison smooth = compare(studio, views, turn, true);
    const Comparison plain = compare(studio, views, turn, false);
    fmt::print(
        "| {} | {:.0f} | {:.0f} | {:.2f} | {:.0f} | {:.0f} | {:.2f} | {:.1f} | {:.0f} | {:.0f} |\n",
        name, smooth.ours, smooth.baseline, with_msaa_.emplace_back(smooth.ratio()), plain.ours,
        plain.baseline, without_.emplace_back(plain.ratio()),
        traversals.emplace_back(smooth.traversal), smooth.triangles, smooth.baseline_triangles);
  }

  void report_means() const {
    fmt::print("\nOn {}. A software driver rewards saved fill far more than a GPU does.\n\n",
               gl::device().name);
    report("Frame over the depth buffer's, geometric mean", geometric_mean(with_msaa_));
    report("The same with no MSAA", geometric_mean(without_));
  }

  std::vector<double> traversals;

 private:
  std::vector<double> with_msaa_;
  std::vector<double> without_;
};

}  // namespace

void frames_indoors() {
  FrameTable table;
  for (const char* name :
       {"sibenik", "sponza-dabrovic", "sh3d-apartment", "sh3d-house", "level-pandora"}) {
    Studio studio(load_shared(name));
    table.add(name, studio, testing::standing_points(studio.scene(), 3), {.frames = 8});
  }
  table.report_means();
  report_at_most("Traversal and culling in ms, geometric mean", geometric_mean(table.traversals),
                 5);
}

void frames_outdoors() {
  FrameTable table;
  for (const char* name : {"airport-vienna", "city-delft", "protein-1cid"}) {
    Studio studio(load_shared(name));
    const Scene& scene = studio.scene();
    const auto view_from = [&](double up) {
      const Vector away =
          glm::normalize(scene.world.east() + scene.world.south() + up * scene.world.up());
      return View{scene.bounds.centre() + 0.6 * scene.bounds.diagonal() * away,
                  scene.bounds.centre()};
    };
    const std::array views{view_from(0.5), view_from(3)};
    table.add(name, studio, views, {.degrees = 10, .frames = 9});
  }
  table.report_means();
}

void frames_in_a_town() {
  const Scene house = load_shared("sh3d-apartment");
  const std::vector<View> views = testing::standing_points(house, 3);
  const auto frame_ms = [&](std::size_t copies) {
    Studio studio(town_of(house, copies * house.mesh.triangle_count()));
    std::vector<double> times;
    for (const View& view : views) {
      const View moved =
          studio.view_from(house.to_file(view.position), house.to_file(view.focal_point));
      times.push_back(time_turn(studio, moved, {}, {.frames = 8}).frame_ms);
    }
    return geometric_mean(times);
  };
  const double alone = frame_ms(1);
  report_at_most("A frame in one of ten copies of sh3d-apartment, over that in one alone",
                 frame_ms(10) / alone, 1.5);
}

}  // namespace bspwalk::bench
