#include "core/frame_timing.h"

#include <algorithm>
#include <glm/gtc/quaternion.hpp>

#include "base/stopwatch.h"
#include "gl/device.h"

namespace bspwalk {
namespace {

template <class Value>
Value median_of(std::vector<FrameTiming>& frames, Value FrameTiming::*field) {
  std::ranges::sort(frames, {}, field);
  return (frames[(frames.size() - 1) / 2].*field + frames[frames.size() / 2].*field) / 2;
}

}  // namespace

FrameTiming time_frames(Painter& painter, const View& view, Vector up, const Settings& settings,
                        glm::ivec2 resolution, Turn turn) {
  const auto time_frame = [&](double degrees) {
    View turned = view;
    turned.focal_point = view.position + glm::angleAxis(glm::radians(degrees), up) *
                                             (view.focal_point - view.position);
    const Stopwatch stopwatch;
    painter.paint(turned, settings, resolution);
    if (Painter::needs_gl(settings)) gl::finish();
    return FrameTiming{stopwatch.milliseconds(), painter.traversal_ms(),
                       painter.draw_list().counts.triangles};
  };
  time_frame(0);
  std::vector<FrameTiming> frames;
  frames.reserve(turn.frames);
  for (int i = 0; i < turn.frames; ++i)
    frames.push_back(time_frame(turn.degrees * i / turn.frames));
  return {median_of(frames, &FrameTiming::frame_ms), median_of(frames, &FrameTiming::traversal_ms),
          median_of(frames, &FrameTiming::triangles)};
}

}  // namespace bspwalk
