#include "publish/webp.h"

#include <webp/decode.h>
#include <webp/encode.h>

#include <optional>

#include "base/error.h"

namespace bspwalk::publishing {
namespace {

/// Lossless without a `quality`.
std::string encoded(const Image& image, std::optional<float> quality) {
  WebPConfig config;
  WebPPicture picture;
  if (!WebPConfigInit(&config) || !WebPPictureInit(&picture)) throw Error("libwebp is too old");
  config.lossless = !quality;
  config.quality = quality.value_or(25);  // With no loss, it is the effort.
  config.method = 3;
  config.use_sharp_yuv = 1;
  config.exact = 1;  // An opaque material shows the colours of clear texels.
  std::string bytes;
  picture.use_argb = 1;
  picture.width = image.size.x;
  picture.height = image.size.y;
  picture.custom_ptr = &bytes;
  picture.writer = [](const std::uint8_t* data, std::size_t size, const WebPPicture* to) {
    static_cast<std::string*>(to->custom_ptr)->append(reinterpret_cast<const char*>(data), size);
    return 1;
  };
  const bool is_done = WebPPictureImportRGBA(&picture, &image.pixels[0].r, 4 * image.size.x) &&
                       WebPEncode(&config, &picture);
  WebPPictureFree(&picture);
  if (!is_done) throw Error("there is not enough memory to compress a texture");
  return bytes;
}

bool looks_like(const std::string& bytes, const Image& image) {
  constexpr int visible_difference = 16;
  Image read(image.size);
  WebPDecodeRGBAInto(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size(),
                     &read.pixels[0].r, 4 * read.pixels.size(), 4 * image.size.x);
  return count_different(read, image, visible_difference) <= std::ssize(image.pixels) / 250;
}

}  // namespace

std::string encode_webp(const Image& image) {
  // Below this many bits a texel it is a drawing, which may well be smaller with no loss.
  constexpr std::size_t bits_of_a_photograph = 1;
  constexpr std::size_t few_texels = 1 << 14;
  for (const float quality : {90.0F, 97.0F}) {
    if (image.pixels.size() <= few_texels) break;
    std::string lossy = encoded(image, quality);
    if (!looks_like(lossy, image)) continue;
    if (8 * lossy.size() >= bits_of_a_photograph * image.pixels.size()) return lossy;
    std::string exact = encoded(image, std::nullopt);
    return exact.size() < lossy.size() ? exact : lossy;
  }
  return encoded(image, std::nullopt);
}

}  // namespace bspwalk::publishing
