#include "visibility/culling_choice.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {
namespace {

/// Trials of the worse way may take this share of the time, and one frame in so many.
constexpr double share_for_trials = 0.02;
constexpr int frames_between_trials = 8;
/// No display would show a quicker frame any sooner.
constexpr double quick_enough_ms = 2;
/// `work_saved` is taken at its word with this weight, beside what has been measured.
constexpr double weight_of_guess = 0.25;
constexpr double fading = 0.75;

}  // namespace

double CullingChoice::cost(double cpu_ms, double device_ms) const {
  return shares_cpu_ ? cpu_ms + device_ms : std::max(cpu_ms, device_ms);
}

double CullingChoice::expected_without_culling() const {
  const double worth = (time_saved_ + weight_of_guess) / (work_saved_ + weight_of_guess);
  return cost(whole_cpu_ms_, culled_->device_ms * (1 + worth * culled_->work_saved));
}

bool CullingChoice::is_trial_due() const {
  if (!culled_ || frames_since_trial_ < frames_between_trials) return false;
  const double affordable = share_for_trials * ms_since_trial_;
  if (pays_) {
    // While the device is the slower, giving it more cannot help.
    return !shares_cpu_ && culled_->cpu_ms > culled_->device_ms &&
           expected_without_culling() - cost(*culled_) <= affordable;
  }
  if (!whole_ || cost(*whole_) <= quick_enough_ms) return false;
  return std::min(cost(*culled_) - cost(*whole_), cost(*whole_)) <= affordable;
}

bool CullingChoice::next() {
  ++frames_since_trial_;
  if (!is_trial_due()) return pays_;
  frames_since_trial_ = 0;
  ms_since_trial_ = 0;
  return !pays_;
}

double CullingChoice::most_ms() const {
  return pays_ || !whole_ ? HUGE_VAL : cost(*whole_);
}

void CullingChoice::give_up() {
  if (culled_ && whole_) culled_->cpu_ms = std::max(culled_->cpu_ms, 2 * cost(*whole_));
}

void CullingChoice::record(const FrameCost& frame) {
  ms_since_trial_ += cost(frame);
  const bool paid = pays_;
  if (frame.culled) {
    culled_ = frame;
    whole_cpu_ms_ *= 1 - share_for_trials;  // One slow frame must not rule that way out for ever.
    pays_ = cost(frame) < expected_without_culling();
  } else {
    if (!last_was_culled_) whole_cpu_ms_ = frame.cpu_ms;
    whole_ = frame;
    if (last_was_culled_ && culled_->device_ms > 0) {
      work_saved_ = fading * work_saved_ + culled_->work_saved;
      time_saved_ = fading * time_saved_ + std::max(frame.device_ms / culled_->device_ms - 1, 0.0);
      pays_ = cost(*culled_) < cost(whole_cpu_ms_, frame.device_ms);
    }
  }
  last_was_culled_ = frame.culled;
  if (pays_ == paid) return;
  frames_since_trial_ = 0;
  ms_since_trial_ = 0;
}

}  // namespace bspwalk
