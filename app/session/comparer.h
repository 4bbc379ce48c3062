#pragma once

#include <list>
#include <mutex>
#include <optional>
#include <vector>

#include "base/job.h"
#include "core/comparison.h"
#include "core/model.h"

namespace bspwalk {

/// Compares the splitters on another thread.
class Comparer {
 public:
  /// Drops the comparison before it.
  void start(std::shared_ptr<const Scene> scene, const BuildOptions& options);
  /// Returns at once, and keeps the trials that have ended.
  void stop();
  /// Stops, and leaves no comparison.
  void drop();
  /// Returns true once when the work has ended. Throws what it threw, unless it was stopped.
  bool poll();

  bool has_comparison() const { return has_comparison_; }
  bool running() const;
  // These need a comparison.
  /// Those that have ended, in the order of `splitters()`.
  std::vector<Trial> trials() const;
  const BuildOptions& options() const { return runs_.back().options; }

 private:
  struct Run {
    BuildOptions options;
    mutable std::mutex trials_mutex;
    std::vector<Trial> trials;
    std::optional<Job<void>> job;  ///< Last, so that it stops before the rest goes.
  };

  std::list<Run> runs_;  ///< All but the last are stopped.
  bool has_comparison_ = false;
};

}  // namespace bspwalk
