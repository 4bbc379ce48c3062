#pragma once

#include <vector>

#include "scene/material.h"

namespace bspwalk {

/// A texture with all that a material says of how it is read. Each needs mipmaps of its own.
struct TextureUse {
  Index texture;
  Wrap wrap_u;
  Wrap wrap_v;
  Alpha alpha;
  float cutoff;  ///< Of a mask: the least alpha of a texel that is not a hole.
};

struct TextureUses {
  explicit TextureUses(const std::vector<Material>& materials);

  std::vector<TextureUse> all;     ///< Each once.
  std::vector<Index> of_material;  ///< A place in `all`, or `no_index` for no texture.
};

}  // namespace bspwalk
