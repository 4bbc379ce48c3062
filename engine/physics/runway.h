#pragma once

#include "physics/aircraft_dynamics.h"

namespace bspwalk {

/// An aircraft at rest, where a trial shows that it can take off and climb away: at the model's
/// camera named Runway, at the end of a surface named as one, on the most even ground to be found,
/// or on the plain ground beside the model. Nothing if there is no such place.
std::optional<Aircraft> find_runway(const Airspace& airspace);

}  // namespace bspwalk
