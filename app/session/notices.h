#pragma once

#include <algorithm>
#include <string>

#include "base/stopwatch.h"

namespace bspwalk {

/// What the program has to say to the user.
class Notices {
 public:
  /// Shows a line for a moment.
  void tell(std::string remark) {
    remark_ = std::move(remark);
    since_remark_ = {};
  }
  const std::string& remark() const { return remark_; }
  /// Seconds until the remark goes, or 0 if it has.
  double time_left() const {
    return remark_.empty() ? 0 : std::max(0.0, 2.5 - since_remark_.seconds());
  }

  std::string error;  ///< Shown until it is dismissed.

 private:
  std::string remark_;
  Stopwatch since_remark_;
};

}  // namespace bspwalk
