#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "geometry/point.h"

namespace bspwalk {

/// One thing that the user did. Events are queued, so none is lost however slow the frame.
struct Event {
  enum class Kind : std::uint8_t { none, key, character, button, pointer, wheel, drop };

  Kind kind = Kind::none;
  int code = 0;       ///< A key's meaning (see KeyLayout), GLFW's button, or a Unicode character.
  bool down = false;  ///< Of a key or button.
  int modifiers = 0;  ///< GLFW's bits, as they are after the event.
  /// The pointer's place in window coordinates, or the wheel's notches.
  Point2 amount{0};
  std::vector<std::string> paths;  ///< Of dropped files; at least one.
  double time = 0;                 ///< In seconds, on the window's clock.
};

}  // namespace bspwalk
