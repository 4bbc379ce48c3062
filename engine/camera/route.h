#pragma once

#include <span>
#include <vector>

#include "camera/view.h"
#include "physics/surroundings.h"

namespace bspwalk {

/// A camera's smooth course along a walker's way. It turns from the first view to look where it
/// goes, slows for bends, and turns to the last view as it arrives.
class Route {
 public:
  /// The control points of cubic B-splines.
  struct Curves {
    std::vector<Point> eyes;
    std::vector<Point2> gazes;   ///< Bearing and pitch at each eye. The bearing does not wrap.
    std::vector<double> places;  ///< The share of those two that is done, at even times.
    double length = 0;
  };

  explicit Route(Curves curves) : curves_(std::move(curves)) {}
  /// `way` is what `find_way` gave for these views' positions, and is not empty.
  Route(const View& from, const View& to, std::span<const Point> way, const Surroundings& around);

  /// `share` is from 0 to 1.
  Point eye(double share) const;
  Vector forward(double share, const World& world) const;
  double length() const { return curves_.length; }
  const Curves& curves() const { return curves_; }

 private:
  Curves curves_;
};

}  // namespace bspwalk
