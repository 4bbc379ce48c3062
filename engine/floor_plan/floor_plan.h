#pragma once

#include "appearance/cutaway.h"
#include "floor_plan/storeys.h"
#include "image/image.h"

namespace bspwalk {

/// In metres over the floor: through the windows, and over most furniture.
inline constexpr double plan_cut_height = 1.2;

/// A storey seen from above: a cut through it, and what lies below.
struct FloorPlan {
  Storey storey;
  World world;
  Point2 corner{0};  ///< East and south of the picture's top left corner.
  double pixel = 1;  ///< The side of one, in file units.
  Image image;

  Point2 to_pixels(Point point) const {
    return (Point2(glm::dot(point, world.east()), glm::dot(point, world.south())) - corner) / pixel;
  }
  Point floor_at(Point2 pixels) const {
    const Point2 place = corner + pixel * pixels;
    return place.x * world.east() + place.y * world.south() + storey.floor * world.up();
  }
};

/// The image's longer side has `pixels` pixels. It is clear where there is no floor. Of `cutaway`,
/// only what is hidden counts.
FloorPlan draw_floor_plan(const Scene& scene, const Tree& tree, const World& world,
                          const Cutaway& cutaway, const Storey& storey, int pixels);

}  // namespace bspwalk
