#include "import/images/texture_image.h"

#include <webp/decode.h>

#include "import/images/decoders.h"
#include "import/images/tiff_file.h"

namespace bspwalk {

Image decode_texture(std::string_view bytes) {
  if (bytes.starts_with("\xABKTX"))
    throw Error("KTX images are not read; export PNG, JPEG or WebP");
  if (TiffFile::begins(bytes)) return TiffFile(bytes).picture();
  if (bytes.starts_with("DDS ")) return decode_dds(bytes);
  if (bytes.starts_with("v/1\x01")) return decode_exr(bytes);
  if (bytes.starts_with("\x01\xDA")) return decode_sgi(bytes);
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
    throw_damaged_image();
  }
  return image;
}

}  // namespace bspwalk
