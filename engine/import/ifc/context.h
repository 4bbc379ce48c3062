#pragma once

#include <atomic>
#include <cstdint>

#include "base/progress.h"
#include "base/threads.h"
#include "geometry/box.h"
#include "import/ifc/faults.h"
#include "import/ifc/step.h"

namespace bspwalk::ifc {

/// The work that a file may cause, in steps of about one corner made or one entity visited. A few
/// lines can describe a billion faces, so it is in proportion to the file. Safe from any thread.
class Budget {
 public:
  Budget(std::size_t file_bytes, const Progress& watcher);

  /// Throws LimitError, or Cancelled.
  void spend(std::size_t steps);

  const Progress& progress;
  const bool is_small;  ///< The file is read sooner than other threads could start.

 private:
  std::atomic<std::int64_t> left_;
};

/// What reading any entity needs to know. It is small, and is copied for each level of nesting.
struct Context {
  Budget* budget;
  Faults* faults;
  double metres_per_unit = 1;
  double radians_per_unit = 1;
  double fixed_step = 0;  ///< If set, every arc is divided into steps of this many radians.
  int depth = 0;

  void spend(std::size_t steps) const { budget->spend(steps); }
  const Progress& progress() const { return budget->progress; }
  /// Calls `work(i)` for each i below `count`, on all cores.
  template <class Work>
  void for_each(std::size_t count, std::size_t grain, Work work) const {
    parallel_each(count, budget->is_small ? count : grain, work);
  }
  /// Each thread needs a list of its own.
  Context reporting_to(Faults& list) const {
    Context other = *this;
    other.faults = &list;
    return other;
  }
  /// For what `entity` is made of. Throws LimitError at references in a ring.
  Context within(const Value& entity) const;

  double radians(const Value& angle) const;
  /// How far a chord may stray from a curve of that radius.
  double chord_tolerance(double radius = 0) const;
  /// The most that a curve of that radius may turn along one chord, in radians.
  double angle_step(double radius) const;
  /// The chords for an arc: at least one.
  Index steps_for(double radius, double angle) const;
  /// In a shape of that size, points this near are meant as one.
  double gap_tolerance(const Box& bounds) const;
};

/// Throws LimitError for an entity that is part of itself, or nests beyond all reason.
[[noreturn]] void refuse_ring(const Value& entity);

}  // namespace bspwalk::ifc
