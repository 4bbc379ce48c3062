#pragma once

#include <optional>

#include "camera/camera.h"
#include "physics/walker_collision.h"

namespace bspwalk {

/// A person on foot. Time passes in fixed steps, so a walk is the same at any frame rate; the view
/// is blended between the last two. A new camera finds a place to stand at once. If the caller
/// moves the view, it stays there until the user walks on.
class WalkCamera : public Camera {
 public:
  static constexpr double step_seconds = 1.0 / 120;

  View advance(View view, const CameraInput& input, double seconds,
               const Surroundings& around) override;
  double speed(const View& view, const Surroundings& around) const override;
  bool is_moving() const override { return state_ == State::moving; }

 private:
  enum class State : std::uint8_t { unplaced, nowhere_to_stand, resting, moving };
  struct Glide {
    View from;
    View to;
    double seconds = 0;
  };

  void place(View& view, const Surroundings& around);
  void stand_at(Point eye);
  View glided(double seconds, const World& world);
  void pass_time(Vector velocity, double seconds, bool through, const Surroundings& around);
  void step(Vector stride, bool through, const Surroundings& around);
  void climb(double lift, const WalkerCollision& body, const World& world);
  double rise(const WalkerCollision& body, const World& world);

  State state_ = State::unplaced;
  double notches_ = 0;
  std::optional<Glide> glide_;
  Point shown_{0};  ///< The last position handed to the caller.

  Point eye_{0};
  Point eye_before_{0};       ///< A step earlier.
  double spare_seconds_ = 0;  ///< Of the step under way.
  Vector stride_{0};          ///< What the keys have asked for during it.
  double fall_speed_ = 0;
  double stoop_ = 0;      ///< How far a low ceiling has bent the head down.
  bool passing_ = false;  ///< Through a door: it lasts until the body is clear.
  Point last_foothold_{0};
  Point safe_foothold_{0};  ///< The one before, a pace back from any edge.
};

}  // namespace bspwalk
