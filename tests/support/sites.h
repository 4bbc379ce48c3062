// Buildings and ground, in metres with +Y up.

#pragma once

#include <glm/mat4x4.hpp>
#include <vector>

#include "geometry/polygon.h"
#include "scene/world.h"

namespace bspwalk::testing {

using Faces = std::vector<Ring>;

Faces operator+(Faces a, const Faces& b);

/// A floor, a ceiling and four walls, 0.2 thick, under, over and just within `room`.
Faces room_in(const Box& room);

/// One furnished storey of 12 by 8, and 2.7 high.
Faces cottage(Point corner = Point(0));

/// A square about the origin, level with the underside of the cottage, but for hills of `relief`.
Faces ground(double side, int cells, double relief = 0);

/// Turns a site about the vertical, and gives it the up axis and the unit of `world`.
glm::dmat4 standing_in(const World& world, double radians = 0);

}  // namespace bspwalk::testing
