// One function for each format. Each throws Error with the cause.

#pragma once

#include "base/error.h"
#include "image/image.h"

namespace bspwalk {

Image decode_dds(std::string_view bytes);
Image decode_exr(std::string_view bytes);
Image decode_sgi(std::string_view bytes);

[[noreturn]] inline void throw_damaged_image() {
  throw Error("the image is damaged or cut off");
}

/// Throws Error unless a file of `bytes` could hold so many samples. Deflate's best is about 1000
/// to 1, so a few bytes cannot claim gigabytes.
inline void check_room_for(std::uint64_t samples, std::size_t bytes) {
  if (samples > (std::uint64_t{1} << 22) + std::uint64_t{4000} * bytes) {
    throw Error("the file is cut off: its header promises far more than it can hold");
  }
}

/// A size as a header gives it. Throws Error if it is empty or over the limit.
inline glm::ivec2 checked_image_size(std::int64_t width, std::int64_t height, std::size_t bytes) {
  if (width < 1 || height < 1 || width > INT32_MAX || height > INT32_MAX) throw_damaged_image();
  check_image_size({width, height});
  check_room_for(width * height, bytes);
  return {width, height};
}

}  // namespace bspwalk
