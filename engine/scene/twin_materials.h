#pragma once

#include <vector>

#include "scene/scene.h"

// Where a material says more than is true of some polygons, they get an altered copy of it.
// Polygons keep their order. Vertices may be left doubled or unused, for `settle_normals` to merge.

namespace bspwalk {

/// Makes a one-sided part two-sided if any of its polygons is `reversed`, so that culling leaves no
/// holes in it.
void show_both_sides_of_miswound_parts(Scene& scene, const std::vector<bool>& reversed);

/// SketchUp's two-sided export writes each face twice, back to back. Where either is glass, both
/// are made one-sided, so that only the one that faces the eye is seen.
void show_one_side_of_paired_glass(Scene& scene);

/// Makes opaque the masked or blended polygons that cover only fully opaque texels, so that they
/// can hide what is behind them.
void make_solid_polygons_opaque(Scene& scene);

}  // namespace bspwalk
