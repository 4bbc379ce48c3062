#pragma once

#include <glm/mat4x4.hpp>
#include <vector>

#include "base/index.h"
#include "geometry/box.h"
#include "geometry/polygon.h"

namespace bspwalk {

/// Anticlockwise from outside. It may be concave, and have holes joined to it by slits.
struct Face {
  Ring ring;
  Index label = 0;  ///< The caller's. Each part of the face keeps it.
};

/// A solid by its boundary, or just a surface.
using Polyhedron = std::vector<Face>;

Box bounds_of(const Polyhedron& faces);
double area_of(const Polyhedron& faces);
/// Negative if it is inside out.
double volume_of(const Polyhedron& faces);

void turn_inside_out(Polyhedron& faces);
/// The outside stays outside, even in a mirror.
void transform(Polyhedron& faces, const glm::dmat4& matrix);

/// For a ray from `point` along an axis: 1 if it passes through the ring from behind, -1 if from
/// in front, or 0. Summed over a boundary this is the winding number: 1 inside, 0 outside.
int ray_crossing(std::span<const Point> ring, Point point, int axis);
int winding_number(const Polyhedron& faces, Point point);

}  // namespace bspwalk
