#pragma once

#include <array>
#include <cmath>

#include "image/image.h"

namespace bspwalk {

/// Converts whole pixels to and from linear light, by table.
class SrgbTables {
 public:
  SrgbTables() {
    for (std::size_t i = 0; i < linear_.size(); ++i) {
      linear_[i] = srgb_to_linear(static_cast<float>(i) / 255);
    }
    for (std::size_t i = 0; i < encoded_.size(); ++i) {
      encoded_[i] = static_cast<std::uint8_t>(
          std::lround(255 * linear_to_srgb(static_cast<float>(i) / steps)));
    }
  }

  glm::vec4 decode(Pixel pixel) const {
    return {linear_[pixel.r], linear_[pixel.g], linear_[pixel.b], pixel.a * (1.0F / 255)};
  }
  /// Each channel must be from 0 to 1.
  Pixel encode(glm::vec4 linear) const {
    const glm::ivec4 step = linear * glm::vec4(steps, steps, steps, 255) + 0.5F;
    return {encoded_[step.r], encoded_[step.g], encoded_[step.b], step.a};
  }

 private:
  static constexpr int steps = 8191;
  std::array<float, 256> linear_{};
  std::array<std::uint8_t, steps + 1> encoded_{};
};

inline const SrgbTables& srgb_tables() {
  static const SrgbTables tables;
  return tables;
}

}  // namespace bspwalk
