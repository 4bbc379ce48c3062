#pragma once

#include <vector>

#include "scene/texture_uses.h"

namespace bspwalk {

/// Throws std::bad_alloc.
Image resample(const Image& source, glm::ivec2 size, bool pixelated, const TextureUse& use);

/// `texture` resampled to `size`, whose sides are powers of two, then halved down to one pixel.
/// Colours are averaged in linear light. Where alpha counts they are weighted by it, and wholly
/// clear texels take their neighbours' colour. A mask's alpha becomes the share of each texel that
/// is not hole, which `cover_of` in shading.glsl takes.
std::vector<Image> make_mipmaps(const Texture& texture, glm::ivec2 size, const TextureUse& use);

}  // namespace bspwalk
