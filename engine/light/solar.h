// Where the real sun is, by the short series of Meeus, "Astronomical Algorithms", chapters 12
// and 25.

#pragma once

#include <string>

#include "scene/building.h"

namespace bspwalk::light {

/// What a calendar and a clock show.
struct CivilTime {
  int day = 0;             ///< Since 1 January 1970.
  double hour = 12;        ///< From 0 to 24.
  int offset_minutes = 0;  ///< How far the clock is ahead of UTC.

  static constexpr int first_year = 1500;
  static constexpr int last_year = 2500;

  bool operator==(const CivilTime&) const = default;
};

/// ISO 8601 with an offset or Z, such as 2027-06-21T16:00+01:00. Throws Error with the cause.
CivilTime parse_time(const std::string& text);
/// To the nearest second.
std::string format_time(const CivilTime& time);

/// The unit vector toward the sun's centre, along east, north and up, with no refraction.
Vector sun_in_the_sky(const Site::Location& place, const CivilTime& time);

}  // namespace bspwalk::light
