#pragma once

#include <functional>

#include "core/painter.h"

namespace bspwalk {

/// Medians over some frames.
struct FrameTiming {
  double frame_ms = 0;      ///< Traversal, culling, upload, drawing, and waiting for the device.
  double traversal_ms = 0;  ///< The first three alone.
  Index triangles = 0;
  std::size_t uploaded_bytes = 0;  ///< Of the order.
  double worst_ms = 0;             ///< The largest `traversal_ms`.
};

struct Turn {
  double degrees = 360;
  int frames = 36;
};

/// The view after its eye has gone so far round its focal point.
View orbited(const View& view, Vector up, double degrees);

/// Times the views of frames 1 to `frames`, after that of frame 0 to warm up.
FrameTiming time_frames(Painter& painter, const std::function<View(int frame)>& view_of,
                        const Settings& settings, glm::ivec2 resolution, int frames);
/// The same while the camera turns on the spot about `up`.
FrameTiming time_frames(Painter& painter, const View& view, Vector up, const Settings& settings,
                        glm::ivec2 resolution, Turn turn);

}  // namespace bspwalk
