#pragma once

#include <cmath>
#include <optional>

#include "bsp/sweep.h"
#include "physics/surroundings.h"

namespace bspwalk {

/// A walker's collision shape: a capsule from the knees to the top of the head, with the eye
/// on its axis. What is lower than the knees is stepped on, so stairs need no special case.
/// Lengths are in file units, and hidden parts are not felt.
class WalkerCollision {
 public:
  /// `stoop` lowers the head, and leaves the knees where they are.
  explicit WalkerCollision(const Surroundings& around, double stoop = 0);

  double eye_height() const { return eye_height_; }
  double radius() const { return radius_; }
  double knee_height() const { return knee_height_; }
  /// The most that `stoop` may be. Any lower would be a crawl.
  double deepest_stoop() const { return deepest_stoop_; }
  bool fits(Point eye) const;
  /// How far the eye is above its proper height over the ground; negative on meeting a step.
  /// Nothing if there is no ground within a step down.
  std::optional<double> height_to_lose(Point eye) const;
  /// Where the eye gets to, sliding along all that is in the way. A level motion stays level.
  Point slid(Point eye, Vector motion) const { return slid(eye, motion, false); }
  /// The same for a level `stride`, but it ducks under an obstacle. It goes nowhere that is too low
  /// for the deepest stoop.
  Point strode(Point eye, Vector stride) const;
  /// How far the body can go straight up, to at most `wanted`.
  double headroom(Point eye, double wanted) const;
  /// The distance to the first surface that is not hidden, or infinity if none is within `reach`.
  double clearance(Point from, Vector direction, double reach = HUGE_VAL) const;
  /// The distance down to the first surface, or to the implied ground; or infinity.
  double drop_from(Point point) const;
  /// The eye of a body that stands on the ground at `foot`, if there is room for it.
  std::optional<Point> standing_on(Point foot) const;

 private:
  Capsule capsule_at(Point eye) const;
  Point slid(Point eye, Vector motion, bool ducks) const;
  /// How much more headroom the deepest stoop would need over the ground here; 0 if it has enough.
  double headroom_lacking(Point eye) const;
  std::optional<double> drop_of_foot(Point eye, double foot_radius) const;
  /// Most building models have no ground, and could not be walked into. So one is implied at the
  /// level of the ground storey, wherever there is nothing below. Infinity if it is not under
  /// `point`.
  double drop_to_implied_ground(Point point) const;
  bool is_solid(const Polygon& fragment) const;

  Surroundings around_;
  Vector up_;
  double eye_height_;
  double radius_;
  double knee_height_;
  double stoop_;
  double deepest_stoop_;
};

}  // namespace bspwalk
