#pragma once

#include "scene/scene.h"

namespace bspwalk {

inline bool may_have_holes(const Material& material) {
  return material.alpha != Alpha::opaque && material.texture != no_index;
}

/// Whether a point of one of the scene's polygons is in a hole of its texture, as between the
/// leaves on a card.
bool is_in_hole(const Scene& scene, Index polygon, Point point);

}  // namespace bspwalk
