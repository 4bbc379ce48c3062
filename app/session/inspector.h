#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/picking.h"

namespace bspwalk {

enum class Measure : std::uint8_t { length, angle, area };
inline constexpr std::array<Named<Measure>, 3> measures{{
    {Measure::length, "Length", "Between two points"},
    {Measure::angle, "Angle", "At the second of three points"},
    {Measure::area, "Area", "Within three points or more"},
}};

/// What clicks on the picture have chosen: an object, or the points of a measurement.
class Inspector {
 public:
  /// Where a click would put a point of the measurement.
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
  Measure measure() const { return measure_; }
  /// Starts a new measurement.
  void set_measure(Measure measure);
  const std::vector<Point>& ends() const { return ends_; }
  /// The next click starts again. An area ends with a click on its first or its last point.
  bool is_complete() const { return is_complete_; }
  /// Keeps a measurement in its place when the local origin has moved, and drops the object.
  void follow_reload(Vector shift);

  /// The unit that lengths are shown in: the chosen one, or else the model's.
  const Named<double>& unit(const World& world) const;

  std::optional<Pick> picked;
  std::optional<double> chosen_unit;  ///< In metres.

 private:
  bool measuring_ = false;
  Measure measure_ = Measure::length;
  std::vector<Point> ends_;
  bool is_complete_ = false;
};

}  // namespace bspwalk
