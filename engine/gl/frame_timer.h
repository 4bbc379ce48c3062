#pragma once

#include <array>
#include <optional>

#include "gl/objects.h"
#include "visibility/culling_choice.h"

namespace bspwalk::gl {

/// Measures the device's time for each frame, and never waits for it.
class FrameTimer {
 public:
  /// These go round a frame's drawing. It is not timed if too many are still under way.
  void begin();
  void end(const FrameCost& frame);
  /// The oldest frame that the device has finished, with its `device_ms`.
  std::optional<FrameCost> take();

 private:
  struct Timed {
    Query begin;
    Query end;
    FrameCost frame;
  };
  bool is_full() const { return ended_ - taken_ == frames_.size(); }

  std::array<Timed, 4> frames_;
  std::size_t ended_ = 0;
  std::size_t taken_ = 0;
};

}  // namespace bspwalk::gl
