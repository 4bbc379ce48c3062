#pragma once

#include <cstdint>

#include "base/progress.h"

namespace bspwalk {

/// A set operation that gave no sound result. `what()` is a clause, such as "it is too intricate".
struct SetOperationFailed : Error {
  using Error::Error;
};

/// Bounds the time that one operation may take. A step is about one test of a polygon.
class Effort {
 public:
  Effort(std::int64_t steps, const Progress& watcher) : progress(watcher), left_(steps) {}

  /// Throws SetOperationFailed, or Cancelled.
  void spend(std::size_t steps) {
    left_ -= static_cast<std::int64_t>(steps);
    if (left_ < 0) throw SetOperationFailed("it is too intricate");
    progress.throw_if_cancelled();
  }

  const Progress& progress;

 private:
  std::int64_t left_;
};

}  // namespace bspwalk
