#pragma once

#include <string>

#include "image/image.h"

namespace bspwalk::publishing {

/// A WebP file. It is lossy only where that is smaller and hard to see, and alpha is always exact.
/// Neither side may be over 16383. Throws Error.
std::string encode_webp(const Image& image);

}  // namespace bspwalk::publishing
