// Solids for tests, and judges of them that share nothing with the set operations.

#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/random.h"
#include "solid/set_operations.h"

namespace bspwalk::testing {

Polyhedron box_solid(Point low, Point high);
/// From z = -1 to 1, on a regular polygon of radius 1; with a `notch` under 1, on a star.
Polyhedron prism_solid(int sides, double notch = 1);
/// Of radius 1, in triangles.
Polyhedron ball_solid(int sides);

glm::dmat4 random_motion(Random& random, double reach);

/// Whether every edge has a partner that runs the other way between the very same points.
bool is_closed(const Polyhedron& faces);

/// By counting the faces that a ray crosses.
bool contains(const Polyhedron& faces, Point point);

/// Combines boxes with whole coordinates from 0 to 8, once each corner is moved by up to `noise`
/// and all by `motion`. Returns what is wrong, by comparing with a count of unit cubes.
std::string check_on_lattice(SetOperation operation, std::span<const Box> boxes,
                             const glm::dmat4& motion, double noise, Random& random);

/// Returns what is wrong with the three operations on two sound solids, by volume and by points.
std::string check_pair(const Polyhedron& a, const Polyhedron& b, Random& random);

inline constexpr double solid_tolerance = 5e-5;

}  // namespace bspwalk::testing
