#pragma once

#include "import/placed/placed_model.h"

namespace bspwalk {

/// Gives each corner the mean normal of the faces at its point that share a bit of `groups` with
/// its own, and bend away from it by less than `crease_radians`. `groups` has an entry for each
/// face, or none to put all in one group. A face in no group is flat.
void make_normals(Shape& shape, std::span<const std::uint32_t> groups, double crease_radians);

/// Gives each corner its face's normal.
inline void make_flat(Shape& shape) {
  make_normals(shape, {}, 0);
}

}  // namespace bspwalk
