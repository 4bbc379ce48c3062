#pragma once

#include "appearance/cutaway.h"
#include "scene/subject.h"

namespace bspwalk::light {

/// What lighting a model needs to know of its size and its footing.
struct Footing {
  Box subject;          ///< Without a far wider ground, or strays.
  Plane ground;         ///< Level with its lowest point.
  bool floats = false;  ///< It is a building or scenery, and has no ground of its own.
  double reach = 0;     ///< How far a surface darkens its surroundings.
};

/// What is hidden counts for nothing.
Footing find_footing(const Scene& scene, const World& world, const Cutaway& cutaway);
Footing footing_of(const Subject& subject, const Scene& scene, const World& world);

}  // namespace bspwalk::light
