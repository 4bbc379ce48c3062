#include "appearance/palette.h"

#include <algorithm>
#include <cmath>

namespace bspwalk::palette {

Daylight daylight(const World& world) {
  return {.up = world.up(),
          .to_sun = glm::normalize(0.38 * world.east() + 0.68 * world.up() + 0.62 * world.south()),
          .to_fill = glm::normalize(-0.9 * world.east() + 0.1 * world.up() - 0.3 * world.south()),
          .sun{0.62F, 0.57F, 0.48F},
          .fill{0.10F, 0.11F, 0.13F},
          .from_above{0.40F, 0.44F, 0.51F},
          .from_below{0.33F, 0.30F, 0.27F},
          .lamp = 0.17F};
}

Sky sky_at_dusk(float xray) {
  const float share = std::pow(1 - std::min(2.5F * xray, 1.0F), 2.0F);
  const Sky day{{0.11F, 0.29F, 0.70F}, {0.70F, 0.80F, 0.90F}, {0.33F, 0.37F, 0.42F}};
  const Sky night{{0.002F, 0.006F, 0.022F}, {0.010F, 0.026F, 0.065F}, {0.002F, 0.005F, 0.014F}};
  return {mix(night.zenith, day.zenith, share), mix(night.horizon, day.horizon, share),
          mix(night.nadir, day.nadir, share)};
}

Sky background(Shading shading, float xray) {
  const vec3 slate{0.012F, 0.014F, 0.02F};
  if (is_line_art(shading)) return {paper, paper, paper};
  if (shading == Shading::priority || shading == Shading::overdraw) return {slate, slate, slate};
  return sky_at_dusk(xray);
}

Point2 sky_half_size(const Frustum& frustum) {
  return frustum.half_size * (frustum.orthographic ? 0.2 / frustum.half_size.y : 1);
}

}  // namespace bspwalk::palette
