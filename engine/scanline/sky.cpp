#include "scanline/sky.h"

#include <algorithm>

#include "scanline/fill.h"
#include "scanline/rays.h"

namespace bspwalk::scanline {

[[gnu::flatten]] void paint_sky(const Frame& frame, int line, Span span, Pixel* row) {
  const SrgbTables& srgb = srgb_tables();
  const palette::Sky& sky = frame.sky;
  if (frame.names_polygons || sky.zenith == sky.nadir) {
    const Pixel plain = frame.names_polygons ? Pixel(0) : srgb.encode({sky.horizon, 1});
    return fill(row, span, plain);
  }
  const Rays rays(frame.frustum, palette::sky_half_size(frame.frustum), line);
  const glm::vec3 up = frame.light.up;
  std::array<float, pixel_batch> heights{};
  for (int x = span.begin; x < span.end; x += pixel_batch) {
    for (int i = 0; i < pixel_batch; ++i) {
      heights[i] = glm::dot(palette::unit_vector(rays.at(x + i)), up);
    }
    for (int i = 0; i < std::min(pixel_batch, span.end - x); ++i) {
      row[x + i] = srgb.encode({palette::sky_color(sky, heights[i]), 1});
    }
  }
}

}  // namespace bspwalk::scanline
