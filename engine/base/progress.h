#pragma once

#include <atomic>

#include "base/error.h"

namespace bspwalk {

/// Shared between long work and whoever watches it. Safe from any thread.
class Progress {
 public:
  Progress() = default;
  /// For a part of some work: it reports to no one, but is cancelled with the whole.
  explicit Progress(const Progress* whole) : whole_(whole) {}

  /// `stage` must be a string literal.
  void begin(const char* stage) {
    stage_ = stage;
    report(0);
  }
  /// Sets the share of the stage that is done, from 0 to 1. Throws Cancelled if asked to.
  void report(double fraction) {
    fraction_.store(static_cast<float>(fraction), std::memory_order_relaxed);
    throw_if_cancelled();
  }
  void throw_if_cancelled() const {
    if (cancelled()) throw Cancelled();
  }

  void cancel() { cancelled_ = true; }
  bool cancelled() const {
    return cancelled_.load(std::memory_order_relaxed) || (whole_ && whole_->cancelled());
  }
  const char* stage() const { return stage_; }
  float fraction() const { return fraction_; }

 private:
  const Progress* whole_ = nullptr;
  std::atomic<const char*> stage_{"Starting"};
  std::atomic<float> fraction_{0};
  std::atomic<bool> cancelled_{false};
};

}  // namespace bspwalk
