#include "import/texture_image.h"

#include <webp/decode.h>

#include "base/error.h"

namespace bspwalk {

Image decode_texture(std::string_view bytes) {
  if (bytes.starts_with("\xABKTX"))
    throw Error("KTX images are not read; export PNG, JPEG or WebP");
  const auto* data = reinterpret_cast<const std::uint8_t*>(bytes.data());
  glm::ivec2 size;
  if (!bytes.starts_with("RIFF") || !WebPGetInfo(data, bytes.size(), &size.x, &size.y)) {
    return decode_image(bytes);
  }
  check_image_size(size);
  Image image(size);
  if (!WebPDecodeRGBAInto(data, bytes.size(), &image.pixels[0].x,
                          image.pixels.size() * sizeof(Pixel),
                          size.x * static_cast<int>(sizeof(Pixel)))) {
    throw Error("the image is damaged or cut off");
  }
  return image;
}

}  // namespace bspwalk
