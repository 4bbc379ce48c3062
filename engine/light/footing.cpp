#include "light/footing.h"

#include <algorithm>
#include <cmath>

namespace bspwalk::light {
namespace {

/// A building is of a person's size or more, and is mostly walls and floors. Its own ground would
/// reach well beyond its walls; that of scenery would cover most of the map.
bool needs_ground(const Scene& scene, const Subject& subject, const World& world) {
  double total = 0;
  double square = 0;
  double from_above = 0;
  Box walls;
  for (const Index polygon : subject.polygons) {
    const double area = area_of(scene.mesh, polygon);
    const double level = std::abs(glm::dot(scene.planes[polygon].normal, world.up()));
    total += area;
    from_above += area * level;
    if (level < 0.05 || level > 0.999) square += area;
    if (level >= 0.05) continue;
    const Box box = bounds_of(scene.mesh, polygon);
    if (2 * box.reach_along(world.up()) > world.from_metres(1)) walls.add(box);
  }
  if (!subject.ground.empty() || walls.empty()) return false;
  const auto sides_of = [&](const Box& box) {
    return 2.0 * Point2(box.reach_along(world.east()), box.reach_along(world.south()));
  };
  const Point2 plot = sides_of(subject.bounds);
  const double height = 2 * subject.bounds.reach_along(world.up());
  if (std::min({plot.x, plot.y, 1.25 * height}) < world.from_metres(2.5)) return false;
  const bool is_scenery =
      height < 0.15 * glm::length(plot) && glm::length(plot) > world.from_metres(200);
  if (is_scenery && scene.building.elements.empty()) return from_above < 0.4 * plot.x * plot.y;
  const Point2 built = sides_of(walls);
  return square > 0.4 * total && built.x * built.y > 0.4 * plot.x * plot.y;
}

}  // namespace

Footing find_footing(const Scene& scene, const World& world, const Cutaway& cutaway) {
  const auto is_hidden = [&](Index part) { return cutaway.hides(part); };
  return footing_of(find_subject(scene, world.up_axis, is_hidden), scene, world);
}

Footing footing_of(const Subject& subject, const Scene& scene, const World& world) {
  Box standing = subject.bounds;
  for (const Index polygon : subject.ground) standing.add(bounds_of(scene.mesh, polygon));
  const Vector up = world.up();
  return {subject.bounds,
          {up, glm::dot(standing.centre(), up) - standing.reach_along(up)},
          needs_ground(scene, subject, world),
          std::min(world.from_metres(1.5), subject.bounds.diagonal() / 6)};
}

}  // namespace bspwalk::light
