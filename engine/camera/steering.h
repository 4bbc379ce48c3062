#pragma once

#include <optional>

#include "geometry/point.h"

namespace bspwalk {

/// What the user asks of a camera during one time step.
struct CameraInput {
  /// Right, up and forward, each from -1 to 1: the share of the step for which its key was down.
  Vector move{0};
  double pace = 1;                   ///< Multiplies the speed.
  Point2 turn{0};                    ///< A drag right and down, in picture heights.
  Point2 pan{0};                     ///< The same, for a drag that slides the picture.
  double wheel = 0;                  ///< Notches away from the user.
  bool pass_through = false;         ///< A walker ignores doors and walls.
  std::optional<Point> destination;  ///< A place on the ground for a walker to glide to.
  std::optional<Vector> facing;      ///< The way to look on getting there, if not as now.
  Point2 stick{0};                   ///< An aircraft's, held right and back, each from -1 to 1.
  std::optional<double> throttle;    ///< From 0 to 1, where a lever has just been moved to.
  bool brakes = false;

  bool operator==(const CameraInput&) const = default;
};

/// What the keys and the mouse asked for between two events.
struct Steering {
  CameraInput input;
  double seconds = 0;
  /// Where the window was double-clicked, from (0, 0) at the top left to (1, 1).
  std::optional<Point2> double_click;
  /// The same for a click, once it is known to be neither a drag nor half of a double-click.
  std::optional<Point2> click;

  /// Whether the user has taken hold of the camera.
  bool moves() const { return double_click || input != CameraInput{.pace = input.pace}; }
};

}  // namespace bspwalk
