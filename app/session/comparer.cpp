#include "session/comparer.h"

namespace bspwalk {

void Comparer::start(std::shared_ptr<const Scene> scene, const BuildOptions& options) {
  drop();
  Run& run = runs_.emplace_back();
  run.options = options;
  run.job.emplace([&run, scene = std::move(scene)](Progress& progress) {
    compare_splitters(*scene, run.options, default_trial_seconds, progress,
                      [&](const Trial& trial) {
                        const std::lock_guard lock(run.trials_mutex);
                        run.trials.push_back(trial);
                      });
  });
  has_comparison_ = true;
}

void Comparer::stop() {
  if (!runs_.empty()) runs_.back().job->cancel();
}

void Comparer::drop() {
  stop();
  has_comparison_ = false;
  runs_.remove_if([](const Run& run) { return !run.job->is_under_way(); });
}

bool Comparer::poll() {
  if (!running() || runs_.back().job->is_under_way()) return false;
  runs_.back().job->take();
  return true;
}

bool Comparer::running() const {
  return has_comparison_ && runs_.back().job->is_awaited();
}

std::vector<Trial> Comparer::trials() const {
  const std::lock_guard lock(runs_.back().trials_mutex);
  return runs_.back().trials;
}

}  // namespace bspwalk
