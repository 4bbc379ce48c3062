// Cascaded shadow maps (Engel 2006), for frames that cannot wait for rays.

#pragma once

#include <array>
#include <optional>
#include <span>

#include "geometry/box.h"
#include "geometry/frustum.h"
#include "visibility/mover.h"

namespace bspwalk::light {

/// The sun's views that make the shadow maps, finest first. A point takes the first that holds it.
/// The first is round the movers, and is the only one that shows them.
using SunViews = std::array<std::optional<Frustum>, 4>;

/// What the maps must serve.
struct ShadowNeeds {
  Box scene;
  Vector to_sun;
  Point near;    ///< Where shadows are seen closest.
  double width;  ///< How much round that point needs the finest map.
  int side;      ///< Of a map, in texels.
  std::span<const Mover> movers;
};

/// Keeps each of the views `before` that still serves, so that few frames paint a map. If the sun
/// has moved or the casters have `changed`, the maps are coarse, to be quick; later calls refine
/// them one at a time.
SunViews plan_sun_views(const SunViews& before, const ShadowNeeds& needs, bool changed);

/// A square, parallel view from the sun of all that lies across `width` round a point. It starts
/// beyond `casters`.
Frustum view_from_sun(Vector to_sun, Point centre, double width, int side, const Box& casters);

}  // namespace bspwalk::light
