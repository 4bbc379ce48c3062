#pragma once

#include "support/ray_caster.h"

// Judging the antialiased picture itself, by its colours.
namespace bspwalk::testing {

/// The scene's own polygons, opaque, two-sided and unlit, each in a colour that tells its plane. So
/// coplanar faces match, and any others are unlikely to.
Scene colored_by_plane(Scene scene);

/// The pixels of a picture of such a scene, made with the device's samples, that are
/// not the mean of what Embree sees there. A sample may be what any ray within its rounding of it
/// sees. `sky` is the same picture with nothing in it. It stops at 200.
std::vector<glm::ivec2> wrong_colors(const Scene& scene, const RayCaster& caster,
                                     const Frustum& frustum, const Image& picture,
                                     const Image& sky);

}  // namespace bspwalk::testing
