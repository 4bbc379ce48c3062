#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/picking.h"

namespace bspwalk {

/// What clicks on the picture have chosen: an object, or the ends of a measurement.
class Inspector {
 public:
  /// Where a click would put an end of the measurement.
  struct Target {
    Point point{0};
    bool is_corner = false;
  };

  /// `place` is as a Picker takes it.
  void click(const Picker& picker, Point2 place);
  static std::optional<Target> target_at(const Picker& picker, Point2 place);

  /// Either way, it drops what was chosen.
  void set_measuring(bool measuring);
  bool measuring() const { return measuring_; }
  const std::vector<Point>& ends() const { return ends_; }  ///< Up to two.

  /// The unit that lengths are shown in: the chosen one, or else the model's.
  const Named<double>& unit(const World& world) const;

  std::optional<Pick> picked;
  std::optional<double> chosen_unit;  ///< In metres.

 private:
  bool measuring_ = false;
  std::vector<Point> ends_;
};

}  // namespace bspwalk
