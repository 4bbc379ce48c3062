#pragma once

#include <optional>

namespace bspwalk {

/// What a frame was measured to take.
struct FrameCost {
  double cpu_ms = 0;     ///< To have the order ready.
  double device_ms = 0;  ///< To draw it.
  bool culled = false;   ///< By occlusion.
  /// If so, a rough ratio of the device's work that this saved to the work that was left.
  double work_saved = 0;
  bool was_chosen = true;  ///< Whether a CullingChoice decided `culled`.
};

/// Decides, from measured frames, whether the next should have occlusion culling.
///
/// A GPU draws one frame while the CPU sorts the next, so a frame takes the longer of their times.
/// A software device shares the CPU, so there it takes their sum.
class CullingChoice {
 public:
  explicit CullingChoice(bool device_shares_cpu) : shares_cpu_(device_shares_cpu) {}

  /// Whether culling pays, for all that is known.
  bool pays() const { return pays_; }
  /// Whether to cull the next frame: what pays, but now and then the other, to measure it again.
  bool next();
  /// A frame's culling is to be given up after so long, as it can no longer pay.
  double most_ms() const;
  /// Call if it was. The frame is then one without culling.
  void give_up();
  /// Frames come in the order of their painting, and may be some frames late.
  void record(const FrameCost& frame);

 private:
  double cost(double cpu_ms, double device_ms) const;
  double cost(const FrameCost& frame) const { return cost(frame.cpu_ms, frame.device_ms); }
  double expected_without_culling() const;
  bool is_trial_due() const;

  bool shares_cpu_;
  bool pays_ = true;
  std::optional<FrameCost> culled_;  ///< The latest of each kind.
  std::optional<FrameCost> whole_;
  bool last_was_culled_ = false;
  double whole_cpu_ms_ = 0;  ///< Of a frame that had no catching up to do.
  // Fading sums of `work_saved`, and of the ratio of times that it turned out to stand for.
  double work_saved_ = 0;
  double time_saved_ = 0;
  int frames_since_trial_ = 0;
  double ms_since_trial_ = 0;
};

}  // namespace bspwalk
