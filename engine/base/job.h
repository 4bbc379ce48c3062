#pragma once

#include <functional>
#include <utility>

#include "base/progress.h"

#ifndef __wasi__
#include <chrono>
#include <future>
#endif

namespace bspwalk {

#ifdef __wasi__
/// A web page has one thread, so the work is done when its result is taken.
template <class Result>
class Job {
 public:
  explicit Job(std::function<Result(Progress&)> work) : work_(std::move(work)) {}

  bool is_under_way() const { return false; }
  Result take() {
    Progress progress;
    return std::exchange(work_, {})(progress);
  }
  bool is_taken() const { return !work_; }

 private:
  std::function<Result(Progress&)> work_;
};
#else
/// Runs `work(Progress&)` on another thread. Destroying a job cancels it, and waits until it stops.
template <class Result>
class Job {
 public:
  template <std::invocable<Progress&> Work>
  explicit Job(Work work)
      : result_(std::async(std::launch::async, std::move(work), std::ref(progress_))) {}
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  ~Job() { cancel(); }

  /// Returns at once.
  void cancel() { progress_.cancel(); }
  const Progress& progress() const { return progress_; }
  bool is_under_way() const {
    return !is_taken() && result_.wait_for(std::chrono::seconds(0)) != std::future_status::ready;
  }
  /// Once only. Throws what the work threw.
  Result take() { return result_.get(); }
  bool is_taken() const { return !result_.valid(); }
  /// Its result is still wanted, and has not been taken.
  bool is_awaited() const { return !is_taken() && !progress_.cancelled(); }

 private:
  Progress progress_;
  std::future<Result> result_;
};
#endif

}  // namespace bspwalk
