#pragma once

#include <span>
#include <vector>

#include "geometry/frustum.h"
#include "visibility/draw_list.h"

namespace bspwalk {

/// Along the ray of a pixel that shows a polygon of `list.mesh`.
double distance_to(const DrawList& list, const Frustum& frustum, const Ray& ray, Index polygon);

/// Turns a picture of polygons of `list.mesh` (`no_index` for none) into distances from the eye
/// through each pixel's centre (0 for none). They come from the polygons' planes in doubles, so
/// they do not suffer from a rasteriser's rounding.
std::vector<float> distances_to(const DrawList& list, const Frustum& frustum,
                                std::span<const Index> polygons);

}  // namespace bspwalk
