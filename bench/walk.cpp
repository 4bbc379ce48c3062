// What walking adds to a frame.

#include <fmt/core.h>

#include "base/stopwatch.h"
#include "camera/motion.h"
#include "core/frame_timing.h"
#include "harness.h"
#include "sections.h"
#include "support/standing_points.h"
#include "support/walker.h"
#include "timed_studio.h"

namespace bspwalk::bench {

void walk() {
  Studio studio(load_shared("sh3d-house"));
  const Scene& scene = studio.scene();
  std::vector<double> frames;
  std::vector<double> steps;
  for (const View& view : testing::standing_points(scene, 3)) {
    frames.push_back(time_frames(studio.painter(), view, scene.world.up(), studio.settings,
                                 {1280, 720}, {.frames = 8})
                         .frame_ms);
    testing::Walker walker({scene, studio.model().tree, scene.world}, view,
                           1 / WalkCamera::step_seconds);
    const Stopwatch stopwatch;
    for (int leg = 0; leg < 30; ++leg) walker.walk(heading(scene.world, 2.0 * leg, 0), 2);
    steps.push_back(stopwatch.milliseconds() / static_cast<double>(walker.path.size() - 1));
  }
  const double step_ms = geometric_mean(steps);
  const double frame_ms = geometric_mean(frames);
  fmt::print("A step takes {:.1f} µs, and a frame {:.1f} ms.\n\n", 1000 * step_ms, frame_ms);
  report_at_most("A step over a frame on sh3d-house, in percent", 100 * step_ms / frame_ms, 2);
  report_at_most("All the steps that a frame needs, over that frame, in percent",
                 100 * step_ms / (1000 * WalkCamera::step_seconds), 2);
}

}  // namespace bspwalk::bench
