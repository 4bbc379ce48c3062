#pragma once

#include <algorithm>
#include <cmath>

#include "geometry/point.h"

namespace bspwalk {

/// How far rounding in the file may have moved a point. All tolerances derive from this.
///
/// The error is taken axis by axis, so level ground 200 km wide is still known to micrometres in
/// height, although its corners are uncertain by centimetres sideways.
struct Precision {
  double absolute = 0;  ///< The error of a coordinate near zero.
  double relative = 0;  ///< Further error, as a share of the coordinate in the file.
  double limit = 0;     ///< No error of a point counts as more than this.
  Point origin{0};      ///< The file's coordinates of the local point (0, 0, 0).

  double along(Vector unit_direction, Point point) const {
    const double reach = glm::dot(glm::abs(unit_direction), glm::abs(point + origin));
    return std::min(absolute + relative * reach, limit);
  }

  /// The thickness, if more than `limit`, that the plane of a face `width` across needs to hold the
  /// points that rounded decimals have moved off it. Points that shared a coordinate still do, so a
  /// plane square to an axis needs none. A small face gets less, or a fine mesh's detail would
  /// merge.
  double slack(Vector unit_normal, double width) const {
    const bool is_slanted = std::abs(unit_normal[longest_axis(unit_normal)]) < 1 - 1e-12;
    const double needed = std::min(absolute, width / 100) - limit;  // The point brings `limit`.
    return is_slanted && needed > limit ? needed : 0;
  }
  bool has_slack() const { return absolute > 2 * limit; }
};

}  // namespace bspwalk
