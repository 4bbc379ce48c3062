#include "appearance/palette.h"

#include <algorithm>
#include <cmath>

namespace bspwalk::palette {
namespace {

/// The sine of the sun's height, as far as colours go.
float height_of(const Sun& sun, const World& world) {
  return sun.is_real ? static_cast<float>(glm::dot(sun.direction, world.up())) : 1;
}

Sky between(const Sky& from, const Sky& to, float share) {
  return {mix(from.zenith, to.zenith, share), mix(from.horizon, to.horizon, share),
          mix(from.nadir, to.nadir, share)};
}

}  // namespace

Daylight daylight(const World& world, const Sun& sun) {
  const float height = height_of(sun, world);
  const vec3 sunlight =
      mix(vec3(1.25F, 0.72F, 0.34F), vec3(1.15F, 1.03F, 0.82F), smoothstep(0.0F, 0.35F, height));
  // Rooms stay legible at night.
  const vec3 sky = mix(vec3(0.38F, 0.42F, 0.54F), vec3(1), smoothstep(-0.15F, 0.12F, height));
  return {.up = world.up(),
          .to_sun = sun.direction_in(world),
          .to_fill = glm::normalize(-0.45 * world.east() + 0.89 * world.south()),
          .sun = sunlight * smoothstep(0.0F, 0.02F, height),
          .fill = sky * vec3(0.13F, 0.12F, 0.09F),
          .from_above = sky * vec3(0.52F, 0.57F, 0.66F),
          .from_below = sky * vec3(0.72F, 0.69F, 0.64F),
          .lamp = 0.14F * sky.g};
}

Sky background(const World& world, const Look& look, float xray) {
  if (is_line_art(look.shading)) return {paper, paper, paper};
  if (look.shading == Shading::sunlit) return {vec3(0), vec3(0), vec3(0)};
  if (!is_lit(look.shading) && look.shading != Shading::unlit) return {slate, slate, slate};
  const Sky day{{0.11F, 0.29F, 0.70F}, {0.70F, 0.80F, 0.90F}, {0.33F, 0.37F, 0.42F}};
  const Sky dusk{{0.06F, 0.12F, 0.34F}, {0.78F, 0.52F, 0.36F}, {0.16F, 0.16F, 0.20F}};
  const Sky night{{0.002F, 0.006F, 0.022F}, {0.010F, 0.026F, 0.065F}, {0.002F, 0.005F, 0.014F}};
  const float height = is_lit(look.shading) ? height_of(look.sun, world) : 1;
  return between(night, between(dusk, day, smoothstep(0.0F, 0.2F, height)),
                 daytime(xray) * smoothstep(-0.2F, 0.0F, height));
}

float daytime(float xray) {
  return std::pow(1 - std::min(2.5F * xray, 1.0F), 2.0F);
}

Point2 sky_half_size(const Frustum& frustum) {
  return frustum.half_size * (frustum.orthographic ? 0.2 / frustum.half_size.y : 1);
}

}  // namespace bspwalk::palette
