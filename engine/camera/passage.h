#pragma once

#include <cstdint>
#include <optional>

#include "base/progress.h"
#include "camera/doors.h"

namespace bspwalk {

/// How a camera gets from one view to another without passing through a surface.
struct Passage {
  enum class Kind : std::uint8_t { arc, line, walk, fade };

  Kind kind = Kind::arc;
  std::optional<Route> route;  ///< Of a walk.
  std::vector<OpenedDoor> doors;

  /// The view `share` of the way between the two that it was found for. In a fade, the nearer one.
  View at(const View& from, const View& to, double share, const World& world) const;
};

/// An arc if that is clear, or else a line, or else a fade. It is found at once.
Passage direct_passage(const View& from, const View& to, const Surroundings& around);

/// The same, but it walks if that saves a fade or a near miss, opening doors if it must. It may
/// take seconds, and throws Cancelled.
Passage find_passage(const View& from, const View& to, const Surroundings& around,
                     const Progress& progress);

}  // namespace bspwalk
