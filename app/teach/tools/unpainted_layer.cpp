#include "teach/tools/unpainted_layer.h"

namespace bspwalk {

Image unpainted_layer(const FinishedFrame& finished, std::span<const float> distances,
                      const Frustum& frustum, const CellTint& tint) {
  constexpr std::uint8_t in_cell = 165;
  constexpr std::uint8_t elsewhere = 70;
  Image layer(frustum.resolution);
  for (std::size_t i = 0; i < layer.pixels.size(); ++i) {
    const float distance = finished.distances[i];
    if (distance == 0 || distance == distances[i]) continue;
    const Pixel under = finished.picture.pixels[i];
    const auto color = tint.color_at(frustum, i, distance);
    if (!color && distances[i] != 0) continue;
    const bool is_tinted = color && tint.plane;
    layer.pixels[i] = is_tinted ? shaded(*color, under) : under;
    layer.pixels[i].a = is_tinted ? in_cell : elsewhere;
  }
  return layer;
}

}  // namespace bspwalk
