#include "core/cell_tint.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {

CellTint CellTint::of_node(const TreeIndex& tree_index, Index node) {
  return {tree_index.cell_of(node), tree_index.tree().nodes[node].plane};
}

std::optional<Pixel> CellTint::color_at(const Frustum& frustum, std::size_t pixel,
                                        double distance) const {
  const std::size_t width = frustum.resolution.x;
  const std::size_t row = pixel / width;
  const Point point = frustum.ray_through(Point2(pixel % width, row) + 0.5).at(distance);
  const double slack = 1e-5 * distance;  // Distances are floats.
  // The nearest ancestors bound the cell most tightly, so they come first.
  const auto excludes = [&](const Plane& wall) { return wall.distance(point) < slack; };
  if (std::any_of(cell.rbegin(), cell.rend(), excludes)) return std::nullopt;
  const double side = plane ? plane->distance(point) : 0;
  if (std::abs(side) < slack) return Pixel(255);
  return side > 0 ? front_tint : back_tint;
}

Image CellTint::applied_to(Image picture, std::span<const float> distances,
                           const Frustum& frustum) const {
  constexpr Pixel dimmed(136, 142, 154, 255);
  constexpr Pixel backdrop(58, 63, 73, 255);
  for (std::size_t i = 0; i < picture.pixels.size(); ++i) {
    Pixel& pixel = picture.pixels[i];
    if (distances[i] == 0) {
      pixel = backdrop;
    } else if (const auto color = color_at(frustum, i, distances[i]); !color || plane) {
      pixel = shaded(color.value_or(dimmed), pixel);
    }
    pixel.a = 255;
  }
  return picture;
}

Pixel shaded(Pixel tint, Pixel under) {
  const float light = static_cast<float>(std::max({under.r, under.g, under.b})) / 255;
  return {glm::vec3(tint) * (0.3F + 0.7F * light), 255};
}

}  // namespace bspwalk
