#pragma once

#include <optional>
#include <vector>

#include "appearance/look.h"
#include "light/solar.h"
#include "scene/scene.h"

namespace bspwalk {

/// With a `time` it is the real sun; with a `direction`, that; with neither, the usual one.
/// Directions are along the file's axes, and need not be of unit length.
struct SunSettings {
  std::optional<Vector> direction;
  std::optional<light::CivilTime> time;
  std::optional<Site::Location> location;  ///< Unset for the file's own.
  std::optional<Vector> north;             ///< Unset for the file's own.

  bool operator==(const SunSettings&) const = default;
};

/// Level, and of unit length.
Vector north_of(const SunSettings& sun, const Scene& scene, const World& world);
/// Greenwich, if neither the settings nor the file say.
Site::Location location_of(const SunSettings& sun, const Scene& scene);
Sun resolve(const SunSettings& sun, const Scene& scene, const World& world);

/// `sun` if it is the real one; if not, this afternoon's.
SunSettings real_sun(SunSettings sun, const Scene& scene);
/// The directions toward the real sun at the steps of its day in which it is up.
std::vector<Vector> suns_of_the_day(const SunSettings& sun, const Scene& scene, const World& world);

/// What `over` sets takes the place of what `under` does.
SunSettings combined(SunSettings under, const SunSettings& over);
/// Between two real suns, the date and the hour each run evenly, so that no night comes between.
SunSettings sun_between(const SunSettings& from, const SunSettings& to, double share,
                        const Scene& scene, const World& world);

/// Throws UsageError unless the flags that gave `sun` say all that is needed.
void check_sun(const SunSettings& sun, const Scene& scene, const World& world);

}  // namespace bspwalk
