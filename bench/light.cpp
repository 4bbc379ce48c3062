// What shadows and sky light add to a moving frame, and how long a still takes.

#include <fmt/core.h>

#include <algorithm>
#include <glm/gtc/quaternion.hpp>

#include "base/stopwatch.h"
#include "gl/device.h"
#include "harness.h"
#include "sections.h"
#include "support/standing_points.h"
#include "timed_studio.h"

namespace bspwalk::bench {
namespace {

constexpr int frames = 12;

/// The eye goes half a metre forward indoors while it turns right round, or 30 degrees round its
/// focal point outdoors. The time includes any shadow maps that are painted on the way.
void travel(Studio& studio, const View& start, bool is_indoors, const Settings& settings) {
  const World& world = studio.scene().world;
  for (int frame = 0; frame < frames; ++frame) {
    const double share = 1.0 * frame / frames;
    const Vector sight =
        glm::angleAxis(glm::radians(is_indoors ? 360 * share : 30 * share), world.up()) *
        (start.focal_point - start.position);
    const Point eye = is_indoors ? start.position + world.from_metres(0.5) * share * start.forward()
                                 : start.focal_point - sight;
    studio.painter().paint({eye, eye + sight}, settings, studio.resolution);
    gl::finish();
  }
}

void drag_the_sun(Studio& studio, const View& view) {
  const World& world = studio.scene().world;
  Settings settings;
  for (int frame = 0; frame < frames; ++frame) {
    settings.sun.direction = world.up() + world.south() + (0.1 * frame - 0.5) * world.east();
    studio.painter().paint(view, settings, studio.resolution);
    gl::finish();
  }
}

/// Prints a row, and returns its ratio.
double measure(const char* name, Studio& studio, std::span<const View> views, bool is_indoors) {
  studio.resolution = {1280, 720};
  const Settings plain{.look = {.shadows = false, .ambient_occlusion = false}};
  std::vector<double> lit;
  std::vector<double> unlit;
  std::vector<double> dragged;
  double slowest_still = 0;
  studio.picture(views[0]);
  studio.painter().waits_for_light = false;  // As in the window.
  for (const View& view : views) {
    const auto seconds = best_seconds(4, {[&] { travel(studio, view, is_indoors, {}); },
                                          [&] { travel(studio, view, is_indoors, plain); }});
    lit.push_back(1000 * seconds[0] / frames);
    unlit.push_back(1000 * seconds[1] / frames);
    dragged.push_back(1000 * best_seconds(2, {[&] { drag_the_sun(studio, view); }})[0] / frames);
    const Stopwatch stopwatch;
    studio.still(view);
    slowest_still = std::max(slowest_still, stopwatch.seconds());
  }
  const double ratio = geometric_mean(lit) / geometric_mean(unlit);
  fmt::print("| {}, {} | {:.0f} | {:.0f} | {:.2f} | {:.0f} | {:.1f} |\n", name,
             is_indoors ? "indoors" : "outdoors", geometric_mean(lit), geometric_mean(unlit), ratio,
             geometric_mean(dragged), slowest_still);
  return ratio;
}

}  // namespace

void frames_with_light() {
  fmt::print(
      "| Scene | Moving frame, ms | With no shadows or sky light, ms | Ratio | Dragging the sun, "
      "ms "
      "| Slowest still, s |\n|---|--:|--:|--:|--:|--:|\n");
  std::vector<double> ratios;
  for (const char* name : {"sh3d-house", "sh3d-apartment", "fzk-haus", "sibenik"}) {
    Studio studio(load_shared(name));
    ratios.push_back(measure(name, studio, testing::standing_points(studio.scene(), 2), true));
  }
  for (const char* name : {"sh3d-house", "fzk-haus", "city-delft", "airport-vienna"}) {
    Studio studio(load_shared(name));
    const Scene& scene = studio.scene();
    const Vector away =
        glm::normalize(scene.world.east() + scene.world.south() + 0.6 * scene.world.up());
    const std::array views{
        View{scene.bounds.centre() + 0.6 * scene.bounds.diagonal() * away, scene.bounds.centre()}};
    ratios.push_back(measure(name, studio, views, false));
  }
  fmt::print("\nOn {}.\n\n", gl::device().name);
  report_at_most("A moving frame over one with no shadows or sky light, the worst",
                 std::ranges::max(ratios), 1.4);
}

}  // namespace bspwalk::bench
