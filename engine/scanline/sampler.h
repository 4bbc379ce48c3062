#pragma once

#include <vector>

#include "image/srgb_tables.h"
#include "scene/scene.h"
#include "scene/texture_uses.h"

namespace bspwalk::scanline {

/// One texture with its mipmaps and wrap modes, filtered trilinearly in linear light.
class Sampler {
 public:
  Sampler() = default;
  Sampler(const Texture& texture, const TextureUse& use, int largest_side);

  /// `per_x` and `per_y` are how far `uv` moves from one pixel to the next. A mask's alpha is the
  /// share of the pixel that it covers.
  glm::vec4 sample(Point2 uv, Point2 per_x, Point2 per_y) const;

 private:
  glm::vec4 bilinear(const Image& level, glm::vec2 uv) const;

  std::vector<Image> levels_;
  Wrap wrap_u_ = Wrap::repeat;
  Wrap wrap_v_ = Wrap::repeat;
  bool is_mask_ = false;
  bool pixelated_ = false;
  const SrgbTables* srgb_ = &srgb_tables();
};

/// The samplers of a scene's materials. Those that would be alike are shared.
class Samplers {
 public:
  explicit Samplers(const Scene& scene);

  /// Null if the material has no texture.
  const Sampler* of(Index material) const {
    return places_[material] == no_index ? nullptr : &samplers_[places_[material]];
  }

 private:
  std::vector<Sampler> samplers_;
  std::vector<Index> places_;
};

}  // namespace bspwalk::scanline
