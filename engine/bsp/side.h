#pragma once

#include <cstdint>

namespace bspwalk {

/// Of a plane. The bits say where a polygon has corners.
enum class Side : std::uint8_t { on = 0, front = 1, back = 2, both = 3 };

}  // namespace bspwalk
