#include "light/sun_hours.h"

#include <atomic>

#include "appearance/palette.h"
#include "base/threads.h"
#include "image/srgb_tables.h"

namespace bspwalk::light {

namespace {

/// Every other step takes a ray, and the one between only where they differ. It goes a step at a
/// time, since neighbouring rays to one sun meet the same nodes.
std::vector<int> count_lit_steps(LightRays& rays, std::span<const Spot> spots,
                                 std::span<const Vector> suns) {
  std::vector<int> counts(spots.size());
  std::vector<bool> was_lit(spots.size());
  for (std::size_t step = 1 - suns.size() % 2; step < suns.size(); step += 2) {
    for (std::size_t i = 0; i < spots.size(); ++i) {
      const bool is_lit = rays.is_lit(spots[i], suns[step]);
      counts[i] += is_lit;
      if (step > 0)
        counts[i] += is_lit == was_lit[i] ? is_lit : rays.is_lit(spots[i], suns[step - 1]);
      was_lit[i] = is_lit;
    }
  }
  return counts;
}

}  // namespace

std::vector<float> trace_sun_hours(const Occluders& occluders, const Receivers& receivers,
                                   std::span<const Vector> suns, Progress& progress) {
  constexpr int tile_side = 16;
  std::vector<float> hours(receivers.count());
  const glm::ivec2 tiles = (receivers.size() + tile_side - 1) / tile_side;
  std::atomic<int> done = 0;
  parallel_each(tiles.x * tiles.y, 1, [&](int tile) {
    progress.throw_if_cancelled();
    const glm::ivec2 corner = tile_side * glm::ivec2(tile % tiles.x, tile / tiles.x);
    std::vector<std::size_t> places;
    std::vector<Spot> spots;
    for (int k = 0; k < tile_side * tile_side; ++k) {
      const glm::ivec2 pixel = corner + glm::ivec2(k % tile_side, k / tile_side);
      if (!receivers.contains(pixel) || !receivers.has_surface(receivers.index_of(pixel))) continue;
      spots.push_back(receivers.spot(places.emplace_back(receivers.index_of(pixel))));
    }
    LightRays rays(occluders);
    const std::vector<int> counts = count_lit_steps(rays, spots, suns);
    for (std::size_t k = 0; k < places.size(); ++k)
      hours[places[k]] = static_cast<float>(hours_in_a_step * counts[k]);
    progress.report(static_cast<double>(++done) / (tiles.x * tiles.y));
  });
  return hours;
}

Pixel color_of_hours(float share) {
  return srgb_tables().encode({palette::ramp(share), 1});
}

Image picture_of_hours(const Receivers& receivers, std::span<const float> hours, double most) {
  Image picture(receivers.size(), srgb_tables().encode({palette::slate, 1}));
  for (int y = 0; y < picture.size.y; ++y) {
    for (int x = 0; x < picture.size.x; ++x) {
      const std::size_t i = receivers.index_of({x, y});
      if (!receivers.has_surface(i)) continue;
      const auto breaks_at = [&](glm::ivec2 next) {
        return receivers.contains(next) && !receivers.continues_to(i, receivers.index_of(next), 3);
      };
      const float shade = breaks_at({x + 1, y}) || breaks_at({x, y + 1}) ? 0.4F : 1;
      const glm::vec3 color = palette::ramp(static_cast<float>(hours[i] / most));
      picture.pixels[i] = srgb_tables().encode({shade * color, 1});
    }
  }
  return picture;
}

}  // namespace bspwalk::light
