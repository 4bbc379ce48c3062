#pragma once

#include <array>
#include <cstdint>

#include "base/named.h"
#include "scene/world.h"

namespace bspwalk {

enum class Shading : std::uint8_t { smooth, flat, unlit, outline, wireframe, priority, overdraw };
inline constexpr std::array<Named<Shading>, 7> shadings{{
    {Shading::smooth, "smooth", "Sun and sky light, with interpolated normals"},
    {Shading::flat, "flat", "Sun and sky light, one normal a polygon"},
    {Shading::unlit, "unlit", "Material colours and textures alone"},
    {Shading::outline, "outline", "Fuchs's style: background fill with the original edges"},
    {Shading::wireframe, "wireframe", "The original edges, with nothing hidden"},
    {Shading::priority, "priority", "Dark blue for the lowest priority, yellow for the highest"},
    {Shading::overdraw, "overdraw", "How often each pixel is painted: blue once, yellow 8 times"},
}};

inline bool is_line_art(Shading shading) {
  return shading == Shading::outline || shading == Shading::wireframe;
}

/// How a renderer colours what it is given. None of it changes the order of painting.
struct Look {
  Shading shading = Shading::smooth;
  bool split_edges = false;  ///< Draws split edges in orange and original ones in dark grey.
  bool antialias = true;
  /// The distance at which haze leaves 1/e of a surface's own colour; 0 for no haze.
  float haze = 0;
  float line_width = 1.25F;  ///< In pixels.

  float section_line_width() const { return 2 * line_width; }
  bool operator==(const Look&) const = default;
};

}  // namespace bspwalk
