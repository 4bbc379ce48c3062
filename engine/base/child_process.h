#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "base/progress.h"

namespace bspwalk {

/// What a child may use: a fixed allowance, and more for each megabyte that it reads.
struct ChildLimits {
  double seconds = 0;
  double seconds_per_megabyte = 0;
  double megabytes = 0;
  double megabytes_per_megabyte = 0;
};

/// A child crashed or went over a limit. `what()` is a predicate: "took more than 20 seconds".
struct ChildFailure : Error {
  using Error::Error;
};

/// The child calls this with the size of each file that it is about to read.
using CountInput = std::function<void(std::uintmax_t bytes)>;

/// Work that may crash or hang, done by another run of this program. A fork would inherit the locks
/// that other threads hold. Define each job at namespace scope, so that the child can find it.
class ChildJob {
 public:
  using Work = std::string (*)(const std::string& argument, const CountInput&);

  ChildJob(const char* name, Work work);

  /// Returns the work's result, which is not to be trusted. The child has the "C" locale, prints
  /// nothing, and never outlives the call.
  /// Throws Error with the text of what the work threw, ChildFailure or Cancelled.
  std::string run(const std::string& argument, const ChildLimits& limits,
                  const Progress& progress) const;

  /// The `main` of a program that runs jobs begins with this. In a child it does not return.
  static void serve_if_child(int count, char** arguments);

 private:
  const char* name_;
};

}  // namespace bspwalk
