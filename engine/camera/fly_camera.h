#pragma once

#include "camera/camera.h"
#include "physics/aircraft_dynamics.h"

namespace bspwalk {

/// What the head-up display shows, in the world's metres and seconds.
struct Instruments {
  double speed = 0;
  double climb = 0;
  double heading = 0;            ///< In degrees clockwise from north.
  std::optional<double> height;  ///< Of the wheels, if there is ground below.
  double throttle = 0;
  bool brakes = false;
};

/// Flies an aircraft, and looks from it or at it. Given a view that is not the one that it last
/// returned, it starts afresh from there, as it also does a moment after a crash.
class FlyCamera : public Camera {
 public:
  View advance(View view, const CameraInput& input, double seconds,
               const Surroundings& around) override;
  double speed(const View& view, const Surroundings& around) const override;

  /// What follows needs a call of `advance` first.
  bool has_started() const { return latest_.has_value(); }
  const Aircraft& aircraft() const { return aircraft_; }
  /// Where to draw the aircraft: between two steps, so that it is smooth at any frame rate.
  Pose pose() const;
  Instruments instruments(const Surroundings& around) const;
  /// The latest view, upright and without the tower's telescope, for another camera to go on from.
  View parting_view() const;

  FlightOptions options;

 private:
  void start(const Airspace& airspace);
  void take_step(const CameraInput& input, const Airspace& airspace);
  View look(const Airspace& airspace) const;

  View start_;
  std::optional<View> latest_;
  double view_angle_ = 0;
  Aircraft aircraft_;
  FlightControls controls_;
  Pose previous_;
  glm::dquat chase_lag_{1, 0, 0, 0};  ///< The chase view's attitude, in the aircraft's frame.
  double unspent_seconds_ = 0;
  double seconds_since_crash_ = 0;
};

/// Where a flight over a model begins: at its camera named Approach, or else clear above it,
/// heading for its middle from the side that `first` looks from.
View approach_view(const View& first, const Airspace& airspace);

}  // namespace bspwalk
