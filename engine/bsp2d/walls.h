#pragma once

#include "bsp2d/sketch.h"
#include "scene/scene.h"

namespace bspwalk {

/// A wall for each segment, in their order, with +Y up and north along -Z. There must be one.
Scene extrude(std::span<const Segment> segments);

/// The place in the plan that is under a point of the walls' scene.
Point2 to_plan(const Scene& walls, Point point);
/// The point of the walls' scene that is at the height of an eye above `place`.
Point at_eye_level(const Scene& walls, Point2 place);

}  // namespace bspwalk
