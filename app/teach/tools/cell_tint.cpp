#include "teach/tools/cell_tint.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {
namespace {

/// `tint`, as light or dark as `under` but with none of its hue.
Pixel shaded(Pixel tint, Pixel under) {
  const float light = static_cast<float>(std::max({under.r, under.g, under.b})) / 255;
  return {glm::vec3(tint) * (0.4F + 0.6F * light), 255};
}

}  // namespace

Image tint_cell(const Image& picture, std::span<const float> distances, const Frustum& frustum,
                std::span<const Plane> cell, const std::optional<Plane>& plane, Pixel front,
                Pixel back) {
  constexpr Pixel dimmed(30, 34, 42, 175);
  Image layer(frustum.resolution, dimmed);
  for (int y = 0; y < layer.size.y; ++y) {
    for (int x = 0; x < layer.size.x; ++x) {
      const double distance = distances[static_cast<std::size_t>(y) * layer.size.x + x];
      if (distance == 0) continue;
      const Point point = frustum.ray_through({x + 0.5, y + 0.5}).at(distance);
      const double slack = 1e-5 * distance;  // Distances are floats.
      // The nearest ancestors bound the cell most tightly, so they come first.
      const auto excludes = [&](const Plane& wall) { return wall.distance(point) < slack; };
      if (std::any_of(cell.rbegin(), cell.rend(), excludes)) continue;
      layer.at(x, y) = Pixel(0);
      if (!plane) continue;
      const double side = plane->distance(point);
      const Pixel tint = side > 0 ? front : back;
      layer.at(x, y) = shaded(std::abs(side) < slack ? Pixel(235) : tint, picture.at(x, y));
    }
  }
  return layer;
}

}  // namespace bspwalk
