#pragma once

#include <cstddef>

#include "camera/view.h"

namespace bspwalk {

/// A place in a tour: `share` of the way from one stop to the next, or at a stop if they are one.
struct TourMoment {
  std::size_t from = 0;
  std::size_t to = 0;
  double share = 0;         ///< It leaves 0 and reaches 1 with no jump in speed or acceleration.
  double steady_share = 0;  ///< The same, but at one speed for most of the way, as suits a walk.
};

/// A tour pauses at each of its stops, and glides between them. It needs at least one.
struct TourTiming {
  double glide_seconds = 4;  ///< Above 0.
  double pause_seconds = 1;

  double duration(std::size_t stops) const;
  TourMoment moment(std::size_t stops, double seconds) const;
  bool operator==(const TourTiming&) const = default;
};

/// The view `share` of the way from one to another. Two views of one thing are joined by an arc
/// around it, and two from one place by a turn of the head.
View view_between(const View& from, const View& to, double share, const World& world);

/// The same, but the eye goes in a straight line.
View view_straight_between(const View& from, const View& to, double share, const World& world);

}  // namespace bspwalk
