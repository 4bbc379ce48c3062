#include "scene/mipmaps.h"

#include <stb_image_resize.h>

#include <algorithm>
#include <new>

#include "image/srgb_tables.h"

namespace bspwalk {
namespace {

/// Alpha becomes a ramp, one texel wide, that is a half where it was `cutoff`.
Image as_cover(const Image& image, float cutoff) {
  Image cover = image;
  const float level = 255 * cutoff - 0.5F;
  for (int y = 0; y < image.size.y; ++y) {
    for (int x = 0; x < image.size.x; ++x) {
      const float own = static_cast<float>(image.at(x, y).a) - level;
      // The edge is nearest toward the neighbour that lies furthest on its other side.
      float across = 0;
      for (const glm::ivec2 step : {glm::ivec2(1, 0), {-1, 0}, {0, 1}, {0, -1}}) {
        const glm::ivec2 at = glm::clamp(glm::ivec2(x, y) + step, glm::ivec2(0), image.size - 1);
        const float other = static_cast<float>(image.at(at.x, at.y).a) - level;
        across = std::max(across, own > 0 ? -other : other);
      }
      const float distance = own / std::max(std::abs(own) + across, 1e-3F);
      cover.at(x, y).a = static_cast<std::uint8_t>(std::clamp(128 + 256 * distance, 0.0F, 255.0F));
    }
  }
  return cover;
}

Image halve(const Image& image, bool weighs_by_alpha) {
  const SrgbTables& srgb = srgb_tables();
  const auto texel = [&](int x, int y) {
    const glm::vec4 color = srgb.decode(image.at(x, y));
    return weighs_by_alpha ? glm::vec4(glm::vec3(color) * color.a, color.a) : color;
  };
  Image half(glm::max(image.size / 2, 1));
  for (int y = 0; y < half.size.y; ++y) {
    for (int x = 0; x < half.size.x; ++x) {
      const glm::ivec2 far = glm::min(glm::ivec2(2 * x + 1, 2 * y + 1), image.size - 1);
      const glm::vec4 sum =
          texel(2 * x, 2 * y) + texel(far.x, 2 * y) + texel(2 * x, far.y) + texel(far.x, far.y);
      const float weight = weighs_by_alpha && sum.a > 0 ? sum.a : 4;
      half.at(x, y) = srgb.encode(glm::min(sum / glm::vec4(glm::vec3(weight), 4), 1.0F));
    }
  }
  return half;
}

/// Filtering mixes in the colours of clear texels. Each takes that of a neighbour that is seen, or
/// failing one, that of the `coarser` level.
void color_clear_texels(Image& image, const Image& coarser) {
  for (int y = 0; y < image.size.y; ++y) {
    for (int x = 0; x < image.size.x; ++x) {
      if (image.at(x, y).a > 0) continue;
      Pixel chosen(glm::u8vec3(coarser.at(x / 2, y / 2)), 0);
      for (const glm::ivec2 step : {glm::ivec2(1, 0), {-1, 0}, {0, 1}, {0, -1}}) {
        const glm::ivec2 at = glm::clamp(glm::ivec2(x, y) + step, glm::ivec2(0), image.size - 1);
        if (image.at(at.x, at.y).a > chosen.a) chosen = image.at(at.x, at.y);
      }
      image.at(x, y) = Pixel(glm::u8vec3(chosen), 0);
    }
  }
}

Image finest_level(const Texture& texture, glm::ivec2 size, const TextureUse& use) {
  const auto resampled = [&](const Image& image) {
    return resample(image, size, texture.pixelated, use);
  };
  if (use.alpha != Alpha::mask) return resampled(texture.image);
  // Holes are found at the finer of the two sizes.
  const bool shrinks = glm::max(size, texture.image.size) != size;
  return shrinks ? resampled(as_cover(texture.image, use.cutoff))
                 : as_cover(resampled(texture.image), use.cutoff);
}

}  // namespace

Image resample(const Image& source, glm::ivec2 size, bool pixelated, const TextureUse& use) {
  if (source.size == size) return source;
  const auto edge = [](Wrap wrap) {
    return wrap == Wrap::repeat ? STBIR_EDGE_WRAP : STBIR_EDGE_CLAMP;
  };
  const stbir_filter filter = pixelated ? STBIR_FILTER_BOX : STBIR_FILTER_TRIANGLE;
  Image result(size);
  if (!stbir_resize(source.pixels.data(), source.size.x, source.size.y, 0, result.pixels.data(),
                    size.x, size.y, 0, STBIR_TYPE_UINT8, 4, 3,
                    use.alpha == Alpha::opaque ? STBIR_FLAG_ALPHA_PREMULTIPLIED : 0,
                    edge(use.wrap_u), edge(use.wrap_v), filter, filter, STBIR_COLORSPACE_SRGB,
                    nullptr)) {
    throw std::bad_alloc();
  }
  return result;
}

std::vector<Image> make_mipmaps(const Texture& texture, glm::ivec2 size, const TextureUse& use) {
  const bool alpha_counts = use.alpha != Alpha::opaque;
  std::vector<Image> levels;
  levels.push_back(finest_level(texture, size, use));
  while (levels.back().size != glm::ivec2(1)) levels.push_back(halve(levels.back(), alpha_counts));
  for (std::size_t i = levels.size() - 1; alpha_counts && i > 0; --i)
    color_clear_texels(levels[i - 1], levels[i]);
  return levels;
}

}  // namespace bspwalk
