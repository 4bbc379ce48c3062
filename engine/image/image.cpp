#include "image/image.h"

#include <fmt/core.h>
#include <stb_image.h>
#include <stb_image_write.h>

#include <algorithm>
#include <bit>
#include <climits>
#include <cmath>
#include <cstring>
#include <memory>

#include "base/error.h"

namespace bspwalk {

void check_image_size(glm::ivec2 size) {
  if (size.x > max_image_side || size.y > max_image_side) {
    throw Error(fmt::format("{} by {} pixels is over the limit of {} a side", size.x, size.y,
                            max_image_side));
  }
}

Image decode_image(std::string_view bytes) {
  if (bytes.size() > INT_MAX) throw Error("the image file is over 2 GiB");
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const int length = static_cast<int>(bytes.size());
  glm::ivec2 size;
  int channels = 0;
  if (!stbi_info_from_memory(data, length, &size.x, &size.y, &channels) || size.x < 1 ||
      size.y < 1) {
    throw Error("not a PNG, JPEG or other kind of image that bspwalk reads");
  }
  check_image_size(size);
  const std::unique_ptr<stbi_uc, void (*)(void*)> decoded(
      stbi_load_from_memory(data, length, &size.x, &size.y, &channels, 4), stbi_image_free);
  if (!decoded) throw Error("the image is damaged or cut off");
  Image image(size);
  std::memcpy(&image.pixels[0].x, decoded.get(), image.pixels.size() * sizeof(Pixel));
  return image;
}

std::string encode_png(const Image& image) {
  std::vector<std::uint8_t> rgb;
  rgb.reserve(3 * image.pixels.size());
  for (const Pixel pixel : image.pixels) rgb.insert(rgb.end(), {pixel.r, pixel.g, pixel.b});
  std::string png;
  const auto append = [](void* out, void* data, int size) {
    static_cast<std::string*>(out)->append(static_cast<const char*>(data), size);
  };
  if (!stbi_write_png_to_func(append, &png, image.size.x, image.size.y, 3, rgb.data(), 0)) {
    throw Error("there is not enough memory to encode the picture");
  }
  return png;
}

std::string encode_pfm(glm::ivec2 size, std::span<const float> values) {
  static_assert(std::endian::native == std::endian::little);
  std::string pfm = fmt::format("Pf\n{} {}\n-1.0\n", size.x, size.y);
  for (int y = size.y - 1; y >= 0; --y) {
    const auto row = values.subspan(static_cast<std::size_t>(y) * size.x, size.x);
    pfm.append(reinterpret_cast<const char*>(row.data()), row.size_bytes());
  }
  return pfm;
}

int difference(Pixel a, Pixel b) {
  const glm::ivec3 gap = glm::abs(glm::ivec3(a) - glm::ivec3(b));
  return std::max({gap.r, gap.g, gap.b});
}

int count_different(const Image& a, const Image& b, int tolerance) {
  int count = 0;
  for (std::size_t i = 0; i < a.pixels.size(); ++i)
    count += difference(a.pixels[i], b.pixels.at(i)) > tolerance;
  return count;
}

Image blended(Image under, const Image& over, double opacity) {
  for (std::size_t i = 0; i < under.pixels.size(); ++i) {
    Pixel& pixel = under.pixels[i];
    pixel = Pixel(glm::mix(glm::dvec4(pixel), glm::dvec4(over.pixels[i]), opacity) + 0.5);
  }
  return under;
}

float srgb_to_linear(float encoded) {
  return encoded <= 0.04045F ? encoded / 12.92F : std::pow((encoded + 0.055F) / 1.055F, 2.4F);
}

float linear_to_srgb(float linear) {
  return linear <= 0.0031308F ? linear * 12.92F : 1.055F * std::pow(linear, 1 / 2.4F) - 0.055F;
}

glm::vec3 srgb_to_linear(glm::vec3 encoded) {
  return {srgb_to_linear(encoded.r), srgb_to_linear(encoded.g), srgb_to_linear(encoded.b)};
}

}  // namespace bspwalk
