#include "light/sun_hours.h"

#include <atomic>
#include <bitset>

#include "appearance/palette.h"
#include "base/threads.h"
#include "image/srgb_tables.h"

namespace bspwalk::light {
namespace {

using LitSteps = std::bitset<steps_in_a_day>;

constexpr int widest_stride = 4;
constexpr int tile_side = 64;

/// Traces the whole day at every fourth pixel, and then halves the stride. A pixel between others
/// of its own flat sheet traces only the steps on which they disagree.
class TileTracer {
 public:
  TileTracer(const Occluders& occluders, const Receivers& receivers, std::span<const Vector> suns,
             glm::ivec2 corner)
      : receivers_(receivers), suns_(suns), corner_(corner), rays_(occluders) {}

  void trace(std::span<float> hours, const Progress& progress) {
    for (int stride = widest_stride; stride > 0; stride /= 2) {
      for (int y = 0; y <= tile_side; y += stride) {
        progress.throw_if_cancelled();
        for (int x = 0; x <= tile_side; x += stride) {
          const glm::ivec2 place(x, y);
          const glm::ivec2 odd = stride == widest_stride ? glm::ivec2(0) : place % (2 * stride);
          const bool is_done = stride != widest_stride && odd == glm::ivec2(0);
          if (is_done || !receivers_.contains(corner_ + place)) continue;
          const std::size_t i = receivers_.index_of(corner_ + place);
          if (!receivers_.has_surface(i)) continue;
          steps_at(place) = lit_steps(i, place, odd);
          if (x == tile_side || y == tile_side) continue;  // The next tile's.
          hours[i] =
              static_cast<float>(hours_in_a_step * static_cast<double>(steps_at(place).count()));
        }
      }
    }
  }

 private:
  LitSteps& steps_at(glm::ivec2 place) { return steps_[place.y * (tile_side + 1) + place.x]; }

  /// `odd` is the way to the pixels on either side that are done, or zero if none is.
  LitSteps lit_steps(std::size_t i, glm::ivec2 place, glm::ivec2 odd) {
    LitSteps always = ~LitSteps();
    LitSteps ever;
    bool is_between = odd != glm::ivec2(0);
    for (const glm::ivec2 way : {odd, -odd, odd * glm::ivec2(1, -1), odd * glm::ivec2(-1, 1)}) {
      is_between =
          is_between && receivers_.contains(corner_ + place + way) &&
          receivers_.continues_to(i, receivers_.index_of(corner_ + place + way), 1, 0.9995);
      if (!is_between) break;
      always &= steps_at(place + way);
      ever |= steps_at(place + way);
    }
    if (is_between && always == ever) return always;
    LitSteps lit = is_between ? always : LitSteps();
    const Spot spot = receivers_.spot(i);
    for (std::size_t step = 0; step < suns_.size(); ++step) {
      if (!is_between || always[step] != ever[step]) lit[step] = rays_.is_lit(spot, suns_[step]);
    }
    return lit;
  }

  const Receivers& receivers_;
  std::span<const Vector> suns_;
  glm::ivec2 corner_;
  LightRays rays_;
  std::vector<LitSteps> steps_ =
      std::vector<LitSteps>(std::size_t{tile_side + 1} * (tile_side + 1));
};

}  // namespace

std::vector<float> trace_sun_hours(const Occluders& occluders, const Receivers& receivers,
                                   std::span<const Vector> suns, Progress& progress) {
  std::vector<float> hours(receivers.count());
  const glm::ivec2 tiles = (receivers.size() + tile_side - 1) / tile_side;
  std::atomic<int> done = 0;
  parallel_each(tiles.x * tiles.y, 1, [&](int tile) {
    const glm::ivec2 corner = tile_side * glm::ivec2(tile % tiles.x, tile / tiles.x);
    TileTracer(occluders, receivers, suns, corner).trace(hours, progress);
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
