#include "terrain/land_colors.h"

#include <algorithm>

#include "base/random.h"
#include "base/threads.h"

namespace bspwalk::terrain {
namespace {

/// In sRGB, from 0 to 255.
using Tint = glm::vec3;
constexpr Tint field(124, 138, 88), wood(72, 98, 66), upland(142, 138, 96), moor(150, 134, 104),
    rock(136, 122, 110), scree(146, 141, 136), snow(238, 241, 246), sand(176, 168, 128),
    shallows(74, 124, 150), deep(30, 62, 104);

/// Value noise from -1 to 1, which repeats. Those of different periods add up to no pattern.
class Mottle {
 public:
  Mottle(int knots, int texels_apart) : tile_(Sample(knots * texels_apart), 0) {
    Grid<float> at(Sample(knots), 0);
    Random random(knots);
    for (float& value : at.values) value = static_cast<float>(random.between(-1, 1));
    for (int y = 0; y < tile_.size.y; ++y) {
      for (int x = 0; x < tile_.size.x; ++x) {
        const Sample low = Sample(x, y) / texels_apart;
        const Sample high = (low + 1) % knots;
        const glm::vec2 share = glm::smoothstep(0.0F, static_cast<float>(texels_apart),
                                                glm::vec2(Sample(x, y) % texels_apart));
        tile_[{x, y}] = glm::mix(glm::mix(at[low], at[{high.x, low.y}], share.x),
                                 glm::mix(at[{low.x, high.y}], at[high], share.x), share.y);
      }
    }
  }
  float operator()(Sample texel) const { return tile_[texel % tile_.size]; }

 private:
  Grid<float> tile_;
};

class LandPainter {
 public:
  /// `metres` has the height of each texel.
  LandPainter(const HeightGrid& metres, const Country& country, Point2 texel_metres)
      : metres_(metres),
        texel_metres_(texel_metres),
        has_sea_(country.has_sea),
        deepest_(static_cast<float>(country.range.low * country.height_metres)),
        highest_(static_cast<float>(country.range.high * country.height_metres)),
        tree_line_(std::clamp(3500 - 75 * (static_cast<float>(std::abs(country.latitude)) - 25),
                              100.0F, 3700.0F)) {
    // Coarse samples smooth a cliff into a slope.
    const double coarseness = glm::length(glm::max(country.cell_metres, texel_metres)) / 40;
    cliff_ = static_cast<float>(0.75 * std::pow(std::max(coarseness, 1.0), -0.2));
  }

  Tint at(Sample texel) const {
    constexpr float lowest_dry_land = -450;
    const float height = metres_[texel];
    if (std::isnan(height)) return field;
    if (has_sea_ && deepest_ < lowest_dry_land && height < 0)
      return glm::mix(deep, shallows, std::exp(height / 800));
    if (has_sea_ && height == 0) return glm::mix(deep, shallows, 0.6F);
    const float steepness = glm::length(glm::vec2(slope(texel, 0), slope(texel, 1))) / cliff_;
    const float fine = fine_(texel);
    const float patchy = 0.6F * broad_(texel) + 0.4F * middling_(texel);
    const float above_trees = height - tree_line_ + 120 * patchy;
    const float lowest = std::max(deepest_, 0.0F);
    const float share = (height - lowest) / std::max(highest_ - lowest, 200.0F) + 0.08F * patchy;
    const auto step = [](float from, float to, float x) { return glm::smoothstep(from, to, x); };

    Tint tint = glm::mix(field, upland, step(0.2F, 0.9F, share));
    tint = glm::mix(tint, wood, 0.8F * step(0.05F, 0.4F, steepness + 0.2F * patchy + 0.05F * fine));
    tint = glm::mix(tint, moor, step(-350, 100, above_trees));
    tint = glm::mix(tint, scree, step(150, 500, above_trees));
    tint = glm::mix(tint, rock, step(0.65F, 1.15F, steepness + 0.12F * fine));
    tint = glm::mix(tint, snow, step(450, 700, above_trees) * (1 - step(1.1F, 1.7F, steepness)));
    if (has_sea_) tint = glm::mix(tint, sand, 0.5F * (1 - step(0, 2, std::abs(height))));
    return tint * (1 + 0.04F * fine);
  }

 private:
  float slope(Sample texel, int axis) const {
    Sample before = texel;
    Sample after = texel;
    before[axis] = std::max(texel[axis] - 1, 0);
    after[axis] = std::min(texel[axis] + 1, metres_.size[axis] - 1);
    const float rise = metres_[after] - metres_[before];
    const float run = static_cast<float>(after[axis] - before[axis]) * texel_metres_[axis];
    return std::isnan(rise) ? 0 : rise / run;
  }

  const HeightGrid& metres_;
  glm::vec2 texel_metres_;
  bool has_sea_;
  float deepest_;
  float highest_;
  float tree_line_;
  float cliff_ = 1;  ///< The slope at which there is only rock.
  Mottle fine_{127, 1};
  Mottle middling_{37, 4};
  Mottle broad_{17, 13};
};

}  // namespace

Image paint_land(const HeightGrid& grid, const Country& country, const GridRect& rect, int side) {
  const Point2 texel = Point2(rect.span()) / static_cast<double>(side);
  HeightGrid metres(Sample(side), 0);
  parallel_each(side, 16, [&](int y) {
    for (int x = 0; x < side; ++x) {
      const double height = height_at(grid, Point2(rect.low) + texel * (Point2(x, y) + 0.5));
      metres[{x, y}] = static_cast<float>(height * country.height_metres);
    }
  });
  const LandPainter painter(metres, country, texel * country.cell_metres);
  Image image{glm::ivec2(side)};
  parallel_each(side, 16, [&](int y) {
    for (int x = 0; x < side; ++x)
      image.at(x, y) = Pixel(glm::min(painter.at({x, y}), 255.0F), 255);
  });
  return image;
}

}  // namespace bspwalk::terrain
