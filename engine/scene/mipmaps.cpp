#include "scene/mipmaps.h"

#include <stb_image_resize.h>

#include <algorithm>
#include <new>

#include "image/srgb_tables.h"

namespace bspwalk {
namespace {

Image resample(const Texture& texture, glm::ivec2 size, Wrap wrap_u, Wrap wrap_v) {
  const Image& source = texture.image;
  if (source.size == size) return source;
  const auto edge = [](Wrap wrap) {
    return wrap == Wrap::repeat ? STBIR_EDGE_WRAP : STBIR_EDGE_CLAMP;
  };
  const stbir_filter filter = texture.pixelated ? STBIR_FILTER_BOX : STBIR_FILTER_TRIANGLE;
  Image result(size);
  // Colour is not weighted by alpha, which an opaque material must be able to ignore.
  if (!stbir_resize(source.pixels.data(), source.size.x, source.size.y, 0, result.pixels.data(),
                    size.x, size.y, 0, STBIR_TYPE_UINT8, 4, 3, STBIR_FLAG_ALPHA_PREMULTIPLIED,
                    edge(wrap_u), edge(wrap_v), filter, filter, STBIR_COLORSPACE_SRGB, nullptr)) {
    throw std::bad_alloc();
  }
  return result;
}

Image halve(const Image& image) {
  const SrgbTables& srgb = srgb_tables();
  Image half(glm::max(image.size / 2, 1));
  for (int y = 0; y < half.size.y; ++y) {
    for (int x = 0; x < half.size.x; ++x) {
      const glm::ivec2 far = glm::min(glm::ivec2(2 * x + 1, 2 * y + 1), image.size - 1);
      const glm::vec4 sum =
          srgb.decode(image.at(2 * x, 2 * y)) + srgb.decode(image.at(far.x, 2 * y)) +
          srgb.decode(image.at(2 * x, far.y)) + srgb.decode(image.at(far.x, far.y));
      half.at(x, y) = srgb.encode(0.25F * sum);
    }
  }
  return half;
}

}  // namespace

std::vector<Image> make_mipmaps(const Texture& texture, glm::ivec2 size, Wrap wrap_u, Wrap wrap_v) {
  std::vector<Image> levels;
  levels.push_back(resample(texture, size, wrap_u, wrap_v));
  while (levels.back().size != glm::ivec2(1)) levels.push_back(halve(levels.back()));
  return levels;
}

}  // namespace bspwalk
