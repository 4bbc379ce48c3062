#include "gl/ground_regions.h"

#include <algorithm>

#include "geometry/clipping.h"

namespace bspwalk::gl {
namespace {

Region within(const Region& outer, const Box& pixels) {
  if (pixels.empty()) return {outer.low, outer.low};
  const auto kept = [&](Point2 pixel) {
    return glm::clamp(pixel, Point2(outer.low), Point2(outer.high));
  };
  return {kept(Point2(pixels.low) - 1.0), kept(Point2(pixels.high) + 2.0)};
}

Box below_horizon(const Frustum& frustum, Vector up) {
  const Point2 size = frustum.resolution;
  const std::array corners{Point2(0), Point2(size.x, 0), size, Point2(0, size.y)};
  const auto descent = [&](Point2 pixel) {
    const Vector sight = frustum.ray_through(pixel).direction;
    return -glm::dot(sight, up) / glm::dot(sight, frustum.forward) - 1e-4;
  };
  Box pixels;
  clip_ring(
      corners, descent,
      [&](Point2 a, double /*of_a*/, double /*of_b*/) {
        pixels.add({a, 0});
      },
      [&](Point2 a, Point2 b, double of_a, double of_b) {
        pixels.add({glm::mix(a, b, of_a / (of_a - of_b)), 0});
      });
  return pixels;
}

/// The pixels of the ground that is under the model or in its shadow.
Box round_the_model(const Stage& stage, const Box& model) {
  const World& world = stage.world;
  const Plane& ground = *stage.look.ground;
  const Vector to_sun = stage.look.sun.direction_in(world);
  const double rise = std::max(glm::dot(to_sun, world.up()), 1e-3);
  Box plot;
  for (int i = 0; i < 8; ++i) {
    const Point cast = model.corner(i) - ground.distance(model.corner(i)) / rise * to_sun;
    for (const Point point : {model.corner(i), cast})
      plot.add({glm::dot(point, world.east()), glm::dot(point, world.south()), 0});
  }
  plot = plot.grown(0.005 * plot.diagonal());  // For a shadow's soft edge.
  Ring ring;
  for (const int i : {0, 1, 3, 2}) {
    ring.push_back(plot.corner(i).x * world.east() + plot.corner(i).y * world.south() +
                   ground.offset * ground.normal);
  }
  const Frustum& frustum = stage.frustum;
  const auto walls = frustum.planes();
  // A parallel view's ground goes on behind the eye.
  for (const Plane& wall : std::span(walls).subspan(frustum.orthographic ? 1 : 0))
    ring = clipped(ring, wall);
  Box pixels;
  for (const Point point : ring) pixels.add({frustum.view_to_pixel(frustum.to_view(point)), 0});
  return pixels;
}

}  // namespace

GroundRegions find_ground_regions(const Stage& stage, const DrawList& list) {
  if (!stage.look.ground) return {};
  Region ground =
      within({{0, 0}, stage.frustum.resolution}, below_horizon(stage.frustum, stage.world.up()));
  if (list.uncovered) ground = within(ground, *list.uncovered);
  const LightSources sources = stage.sources();
  if (sources.shadow_maps == 0 && !sources.traced) return {ground, within(ground, {})};
  const bool has_movers = (sources.shadow_maps & 1) != 0;
  if (sources.traced || has_movers) return {ground, ground};
  return {ground, within(ground, round_the_model(stage, list.scene->bounds))};
}

}  // namespace bspwalk::gl
