#include "scanline/sampler.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "appearance/palette.h"
#include "base/threads.h"
#include "scene/mipmaps.h"

namespace bspwalk::scanline {
namespace {

glm::ivec2 stored_size(const Texture& texture, int largest_side) {
  const glm::uvec2 size = texture.image.size;
  return glm::min(glm::ivec2(std::bit_ceil(size.x), std::bit_ceil(size.y)), largest_side);
}

/// The longest side that keeps all the textures within a gigabyte.
int affordable_side(const Scene& scene, const TextureUses& uses) {
  for (int side = 4096;; side /= 2) {
    double texels = 0;
    for (const TextureUse& use : uses.all) {
      const glm::ivec2 size = stored_size(scene.textures[use.texture], side);
      texels += size.x * size.y;
    }
    if (texels <= 1 << 28 || side == 1) return side;
  }
}

/// Brings a coordinate to between 0 and 1, where a float is precise enough.
float wrapped(double u, Wrap wrap) {
  if (wrap == Wrap::repeat) u -= std::floor(u);
  if (wrap == Wrap::mirror) u = 1 - std::abs(u - 2 * std::floor(u / 2) - 1);
  return static_cast<float>(std::min(std::max(0.0, u), 1.0));
}

/// The two texels that a wrapped coordinate lies between.
struct Neighbours {
  Neighbours(float u, int side, Wrap wrap) {
    const float place = u * static_cast<float>(side) + 0.5F;
    const int next = static_cast<int>(place);
    share = place - static_cast<float>(next);
    low = wrap == Wrap::repeat ? (next - 1) & (side - 1) : std::max(next - 1, 0);
    high = wrap == Wrap::repeat ? next & (side - 1) : std::min(next, side - 1);
  }
  int low;
  int high;
  float share;  ///< Of `high`.
};

}  // namespace

Sampler::Sampler(const Texture& texture, const TextureUse& use, int largest_side)
    : levels_(make_mipmaps(texture, stored_size(texture, largest_side), use)),
      wrap_u_(use.wrap_u),
      wrap_v_(use.wrap_v),
      is_mask_(use.alpha == Alpha::mask),
      pixelated_(texture.pixelated) {}

glm::vec4 Sampler::sample(Point2 uv, Point2 per_x, Point2 per_y) const {
  const Image& finest = levels_[0];
  const glm::vec2 place(wrapped(uv.x, wrap_u_), wrapped(uv.y, wrap_v_));
  per_x *= Point2(finest.size);
  per_y *= Point2(finest.size);
  const auto texels_squared =
      static_cast<float>(std::max(glm::dot(per_x, per_x), glm::dot(per_y, per_y)));
  if (texels_squared <= 1) {
    const glm::ivec2 texel = glm::min(glm::ivec2(place * glm::vec2(finest.size)), finest.size - 1);
    glm::vec4 color =
        pixelated_ ? srgb_->decode(finest.at(texel.x, texel.y)) : bilinear(finest, place);
    if (is_mask_) color.a = palette::cover_of(color.a, std::sqrt(texels_squared));
    return color;
  }
  const float level = 0.5F * std::log2(texels_squared);
  if (!(level < static_cast<float>(levels_.size() - 1))) return bilinear(levels_.back(), place);
  const int finer = static_cast<int>(level);
  return glm::mix(bilinear(levels_[finer], place), bilinear(levels_[finer + 1], place),
                  level - static_cast<float>(finer));
}

[[gnu::flatten]] glm::vec4 Sampler::bilinear(const Image& level, glm::vec2 uv) const {
  const Neighbours x(uv.x, level.size.x, wrap_u_);
  const Neighbours y(uv.y, level.size.y, wrap_v_);
  const auto along = [&](int row) {
    return glm::mix(srgb_->decode(level.at(x.low, row)), srgb_->decode(level.at(x.high, row)),
                    x.share);
  };
  return glm::mix(along(y.low), along(y.high), y.share);
}

Samplers::Samplers(const Scene& scene) {
  const TextureUses uses(scene.materials);
  const int side = affordable_side(scene, uses);
  places_ = uses.of_material;
  samplers_.resize(uses.all.size());
  parallel_each(uses.all.size(), 1, [&](std::size_t i) {
    const TextureUse& use = uses.all[i];
    samplers_[i] = Sampler(scene.textures[use.texture], use, side);
  });
}

}  // namespace bspwalk::scanline
