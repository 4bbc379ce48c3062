#pragma once

#include <optional>

#include "base/stopwatch.h"
#include "gl/frame_timer.h"
#include "gl/renderer.h"
#include "visibility/sorter.h"

namespace bspwalk {

/// Sorts each moving frame in the way that has been the quickest, and measures it. With OpenGL, a
/// context must be current for as long as it lives.
class FramePacer {
 public:
  explicit FramePacer(bool uses_gl);
  bool uses_gl() const { return timer_.has_value(); }

  struct Frame {
    const Frustum& frustum;
    DrawOptions options;
    SamplePattern samples;
    const Look& look;
    bool must_cull = false;  ///< If the options allow it, whether it pays or not.
    bool may_keep = true;
    /// For a frame that is sorted afresh to show how.
    Inspection* inspection = nullptr;
  };
  void sort(Sorter& sorter, const Frame& frame);
  /// These go round its drawing.
  void begin_drawing();
  void end_drawing(gl::Renderer::Upload upload);
  /// Takes in the frames that the device has finished.
  void collect();

  /// The CPU's time to have the last frame's order ready on the device.
  double traversal_ms() const { return sort_ms_ + upload_.ms; }
  std::size_t uploaded_bytes() const { return upload_.bytes; }
  /// The CPU's and the device's time together, for the latest frame that is finished.
  double frame_ms() const { return frame_ms_; }
  /// Whether the device is slow enough to be spared at the CPU's cost.
  bool spares_device() const { return is_software_ || choice_.pays(); }

 private:
  bool sort_culled(Sorter& sorter, const Frame& frame);
  void take(const FrameCost& frame);

  bool is_software_;
  CullingChoice choice_;
  std::optional<gl::FrameTimer> timer_;
  FrameCost cost_;  ///< Of the frame under way.
  Stopwatch drawing_;
  gl::Renderer::Upload upload_;
  double sort_ms_ = 0;
  double frame_ms_ = 0;
};

}  // namespace bspwalk
