#pragma once

#include "camera/camera.h"
#include "camera/flight_log.h"
#include "camera/flight_start.h"
#include "physics/autopilot.h"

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
/// returned, it starts afresh from there. A moment after a crash it starts again from somewhere
/// safe.
class FlyCamera : public Camera {
 public:
  /// A drag turns the pilot's head, or takes the chase view round the aircraft.
  View advance(View view, const CameraInput& input, double seconds,
               const Surroundings& around) override;
  double speed(const View& view, const Surroundings& around) const override;

  /// The next start is this aircraft's, as are those after crashes.
  void start_as(const Aircraft& aircraft);

  /// What follows needs a call of `advance` first.
  bool has_started() const { return latest_.has_value(); }
  /// Given this, it goes on from where it was.
  const View& latest_view() const { return *latest_; }
  const Aircraft& aircraft() const { return aircraft_; }
  /// Where to draw the aircraft: between two steps, so that it is smooth at any frame rate.
  Pose pose() const;
  Instruments instruments(const Surroundings& around) const;
  /// The latest view, upright and without the tower's telescope, for another camera to go on from.
  View parting_view() const;
  /// Beside the aircraft and facing as it does, at a walker's height, if it is on the ground.
  std::optional<View> alighting_view(const Surroundings& around) const;

  /// Of height and heading. It ends on the ground.
  void hold(bool holds, Vector up);
  bool holds() const { return autopilot_.has_value(); }
  void look_ahead() { head_ = Point2(0); }
  /// Whether it has been flown, and not only passed through on the way to another mode.
  bool is_under_way() const { return is_under_way_; }
  /// Since the last start, or for the last hour.
  const FlightLog& log() const { return log_; }
  /// The same, or just after a crash, the flight that ended in it.
  const FlightLog& flight_just_flown() const;

  FlightOptions options;
  bool is_paused = false;

 private:
  void start(const Airspace& airspace);
  void take_step(const CameraInput& input, const Airspace& airspace);
  void keep_log(const Airspace& airspace);
  View look(const Pose& now, const Airspace& airspace) const;

  View start_;
  std::optional<Aircraft> starts_as_;
  std::optional<View> latest_;
  double view_angle_ = 0;
  Aircraft aircraft_;
  FlightControls controls_;
  std::optional<Autopilot> autopilot_;
  Pose previous_;
  glm::dquat chase_lag_{1, 0, 0, 0};  ///< The chase view's attitude, in the aircraft's frame.
  Point2 head_{0};                    ///< Radians right and down from the nose.
  double unspent_seconds_ = 0;
  double seconds_since_crash_ = 0;
  std::uint64_t steps_ = 0;  ///< Since the last start.
  bool is_under_way_ = false;
  FlightLog log_;
  FlightLog crashed_log_;
};

}  // namespace bspwalk
