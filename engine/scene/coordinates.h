// The range and the precision of a scene's coordinates.

#pragma once

#include <cmath>

#include "geometry/box.h"
#include "geometry/precision.h"

namespace bspwalk {

/// The steps to which the source rounded its coordinates. The default is exact doubles.
struct Rounding {
  double relative = 0;  ///< As a share of the coordinate: 1e-6 for seven significant digits.
  double absolute = 0;  ///< 1e-4 for four decimals.

  static Rounding floats() { return {.relative = 0x1p-23}; }
};

/// Bounds and the GPU work in floats, which must hold a coordinate's square.
inline constexpr double max_coordinate = 1e18;

inline bool is_finite(Point point) {
  return std::isfinite(point.x) && std::isfinite(point.y) && std::isfinite(point.z);
}

/// Throws Error if a coordinate is not finite or is out of range.
void check_position(Point position);
/// Throws Error if a scene is too small for floats.
void check_size(const Box& bounds);

/// Its origin is the middle of the bounds.
Precision precision_of(const Box& file_bounds, Rounding rounding);

}  // namespace bspwalk
