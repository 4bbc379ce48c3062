#pragma once

#include "image/image.h"

namespace bspwalk {

inline constexpr std::uintmax_t max_image_file_bytes = std::uintmax_t{2} << 30;

/// Decodes WebP, TIFF, DDS, SGI, OpenEXR, or what `decode_image` does. It is apart from that so
/// that programs that link the engine need not link their libraries. Throws Error with the cause.
Image decode_texture(std::string_view bytes);

}  // namespace bspwalk
