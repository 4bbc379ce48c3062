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

View orbited(const View& view, Vector up, double degrees) {
  View moved = view;
  moved.position = view.focal_point +
                   glm::angleAxis(glm::radians(degrees), up) * (view.position - view.focal_point);
  return moved;
}

FrameTiming time_frames(Painter& painter, const std::function<View(int frame)>& view_of,
                        const Settings& settings, glm::ivec2 resolution, int frames) {
  const auto time_frame = [&](int frame) {
    const View view = view_of(frame);
    const Stopwatch stopwatch;
    painter.paint(view, settings, resolution);
    if (Painter::needs_gl(settings)) gl::finish();
    return FrameTiming{stopwatch.milliseconds(), painter.traversal_ms(),
                       painter.draw_list().counts.triangles, painter.uploaded_bytes()};
  };
  time_frame(0);
  std::vector<FrameTiming> timed;
  timed.reserve(frames);
  for (int frame = 1; frame <= frames; ++frame) timed.push_back(time_frame(frame));
  return {median_of(timed, &FrameTiming::frame_ms), median_of(timed, &FrameTiming::traversal_ms),
          median_of(timed, &FrameTiming::triangles), median_of(timed, &FrameTiming::uploaded_bytes),
          std::ranges::max(timed, {}, &FrameTiming::traversal_ms).traversal_ms};
}

FrameTiming time_frames(Painter& painter, const View& view, Vector up, const Settings& settings,
                        glm::ivec2 resolution, Turn turn) {
  const auto turned = [&](int frame) {
    const double degrees = turn.degrees * std::max(frame - 1, 0) / turn.frames;
    View next = view;
    next.focal_point = view.position + glm::angleAxis(glm::radians(degrees), up) *
                                           (view.focal_point - view.position);
    return next;
  };
  return time_frames(painter, turned, settings, resolution, turn.frames);
}

}  // namespace bspwalk
