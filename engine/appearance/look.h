#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "base/named.h"
#include "geometry/plane.h"
#include "scene/world.h"

namespace bspwalk {

enum class Shading : std::uint8_t {
  smooth,
  flat,
  unlit,
  outline,
  wireframe,
  priority,
  overdraw,
  sunlit,
  sun_hours
};
inline constexpr std::array<Named<Shading>, 9> shadings{{
    {Shading::smooth, "smooth", "Sun and sky light, with interpolated normals"},
    {Shading::flat, "flat", "Sun and sky light, one normal a polygon"},
    {Shading::unlit, "unlit", "Material colours and textures alone"},
    {Shading::outline, "outline", "Fuchs's style: background fill with the original edges"},
    {Shading::wireframe, "wireframe", "The original edges, with nothing hidden"},
    {Shading::priority, "priority", "Dark blue for the lowest priority, yellow for the highest"},
    {Shading::overdraw, "overdraw", "How often each pixel is painted: blue once, yellow 8 times"},
    {Shading::sunlit, "sunlit", "White where the sun falls, and black elsewhere"},
    {Shading::sun_hours, "sun-hours", "Hours of direct sun on the chosen day"},
}};

inline bool is_line_art(Shading shading) {
  return shading == Shading::outline || shading == Shading::wireframe;
}

inline bool is_lit(Shading shading) {
  return shading == Shading::smooth || shading == Shading::flat;
}

/// These show where the sun falls, and no materials.
inline bool is_sun_study(Shading shading) {
  return shading == Shading::sunlit || shading == Shading::sun_hours;
}

struct Sun {
  Vector direction{0};   ///< Toward it, of unit length. Zero for the usual one.
  bool is_real = false;  ///< Then it reddens and sets, and the sky darkens with it.

  Vector direction_in(const World& world) const {
    if (direction != Vector(0)) return direction;
    return glm::normalize(-0.56 * world.east() + 0.6 * world.up() + 0.57 * world.south());
  }
  bool shines_in(const World& world) const {
    return !is_real || glm::dot(direction, world.up()) > 0;
  }
  bool operator==(const Sun&) const = default;
};

/// How a renderer colours what it is given. None of it changes the order of painting.
struct Look {
  Shading shading = Shading::smooth;
  bool split_edges = false;  ///< Draws split edges in orange and original ones in dark grey.
  bool antialias = true;
  /// The distance at which haze leaves 1/e of a surface's own colour; 0 for no haze.
  float haze = 0;
  float line_width = 1.25F;  ///< In pixels.
  bool shadows = true;
  bool ambient_occlusion = true;
  Sun sun;
  std::optional<Plane> ground;  ///< A plain one to the horizon, behind all else.
  /// Samples of a texture that is seen aslant, where the device does not see to that itself.
  int texture_taps = 1;

  float section_line_width() const { return 2 * line_width; }
  bool operator==(const Look&) const = default;
};

}  // namespace bspwalk
