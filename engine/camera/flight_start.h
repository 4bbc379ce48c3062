// Where a flight in the air begins. The aircraft goes along the view.

#pragma once

#include "camera/view.h"
#include "physics/airspace.h"

namespace bspwalk {

const SceneCamera* camera_named(const Scene& scene, std::string_view name);

/// As near to `view` as is level, has the scenery ahead, and is clear of everything for two
/// minutes. The view of a camera named Approach keeps its glide, unless that ends in a crash.
View flight_start(const View& view, const Airspace& airspace);

/// The start from the model's camera named Approach, or else from `first`.
View approach_view(const View& first, const Airspace& airspace);

}  // namespace bspwalk
