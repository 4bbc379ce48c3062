#pragma once

#include <glm/common.hpp>
#include <glm/exponential.hpp>

#include "appearance/look.h"
#include "geometry/frustum.h"
#include "scene/world.h"

// The lights and colours that all renderers share, in linear light.
namespace bspwalk::palette {

using glm::vec3, glm::abs, glm::clamp, glm::dot, glm::exp, glm::inversesqrt, glm::max, glm::min,
    glm::mix, glm::smoothstep;
#define FORMULA inline
#include "shading.glsl"
#undef FORMULA

Daylight daylight(const World& world, const Sun& sun);
/// What is seen where no polygon is. Under an x-ray the sky darkens, so that the many faint layers
/// glow against it.
Sky background(const World& world, const Look& look, float xray);
/// From 1 down to 0: how much of the day's sky and ground an x-ray leaves.
float daytime(float xray);
/// Half the sky's width and height at depth 1. An orthographic view has no horizon, so it borrows
/// the sky of a narrow perspective one.
Point2 sky_half_size(const Frustum& frustum);

inline const glm::vec3 paper{1, 1, 1};
inline const glm::vec3 slate{0.012F, 0.014F, 0.02F};
inline const glm::vec3 ground{0.27F, 0.30F, 0.24F};
inline const glm::vec4 cap{0.36F, 0.05F, 0.04F, 1};
inline const glm::vec4 section_edge{0.2F, 0.016F, 0.014F, 1};
inline const glm::vec4 split_edge{1, 0.17F, 0, 1};

/// Faint over a shaded picture.
inline glm::vec4 original_edge(const Look& look, float xray) {
  if (xray > 0 && is_lit(look.shading) && !look.split_edges)
    return {0.6F, 0.88F, 1, 0.18F * min(2 * xray, 1.0F)};
  return {0.01F, 0.01F, 0.012F, is_line_art(look.shading) ? 1 : 0.7F};
}

}  // namespace bspwalk::palette
