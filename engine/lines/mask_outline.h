#pragma once

#include "geometry/weiler_atherton.h"
#include "lines/drawing.h"

namespace bspwalk::lines {

/// The label of an edge between a texture's solid part and a hole.
inline constexpr Index mask_edge = no_index - 1;

/// Where the texture of one of the scene's polygons is solid, as seen in the square of the picture
/// that starts at `corner`, and a little beyond it. Only what is within `wanted` is right. The
/// shape is on a grid of `steps` to a pixel. It is found by marching squares, so what is under two
/// pixels wide may be missed.
exact::Shape mask_outline(const Subject& subject, Index polygon, glm::ivec2 corner,
                          const Box& wanted, double steps);

/// The side of that square, in pixels.
inline constexpr int mask_square = 32;

}  // namespace bspwalk::lines
