#pragma once

#include <cstdint>
#include <glm/ext/vector_uint4_sized.hpp>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/point.h"

namespace bspwalk {

/// sRGB colour with straight (not premultiplied) alpha.
using Pixel = glm::u8vec4;

struct Image {
  glm::ivec2 size{0};
  std::vector<Pixel> pixels;  ///< Row by row, the top row first.

  Image() = default;
  explicit Image(glm::ivec2 extent, Pixel fill = Pixel(0))
      : size(extent), pixels(static_cast<std::size_t>(extent.x) * extent.y, fill) {}
  Pixel& at(int x, int y) { return pixels[static_cast<std::size_t>(y) * size.x + x]; }
  Pixel at(int x, int y) const { return pixels[static_cast<std::size_t>(y) * size.x + x]; }
  bool operator==(const Image&) const = default;
};

/// The widest or tallest image that is read or rendered.
inline constexpr int max_image_side = 16384;
/// Throws Error if it is over that.
void check_image_size(glm::ivec2 size);

/// Decodes PNG, JPEG, BMP, TGA, GIF, PSD or PNM. Throws Error with the cause.
Image decode_image(std::string_view bytes);

/// An RGB PNG: alpha is left out.
std::string encode_png(const Image& image);

/// A one-channel little-endian PFM of `values`, which come top row first.
std::string encode_pfm(glm::ivec2 size, std::span<const float> values);

/// How many pixels differ by more than `tolerance` in red, green or blue.
int count_different(const Image& a, const Image& b, int tolerance = 0);

/// The greatest difference in red, green or blue.
int difference(Pixel a, Pixel b);

/// `under` with `over`, which is of its size, laid on it.
Image blended(Image under, const Image& over, double opacity);

float srgb_to_linear(float encoded);
float linear_to_srgb(float linear);
glm::vec3 srgb_to_linear(glm::vec3 encoded);

}  // namespace bspwalk
