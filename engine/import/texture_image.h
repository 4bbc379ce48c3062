#pragma once

#include "image/image.h"

namespace bspwalk {

/// Decodes WebP, or what `decode_image` does. It is apart from that so that programs that link the
/// engine need not link libwebp. Throws Error with the cause.
Image decode_texture(std::string_view bytes);

}  // namespace bspwalk
