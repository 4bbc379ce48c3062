#pragma once

#include <cstdint>

#include "scene/scene.h"

// The scenes that the papers test their trees on. Each has +Y up and a camera to open on.
namespace bspwalk {

/// Three planks, each lying over the next, so that no order paints them rightly unsplit.
Scene generate_cycle();

/// A long wall, then four screens round it, which sorting by centroid paints wrongly.
Scene generate_screens();

/// Three tinted panes, the nearest first. The other two pass through each other.
Scene generate_glass();

/// A wall, then three overlapping posters that lie exactly in its plane.
Scene generate_posters();

/// A floor, then a wall with a window, a screen and a table, to cast shadows on it.
Scene generate_yard();

/// Krishnaswamy, Alijani and Su's Theorem 1: two sets of n/2 parallel rectangles, each cut by every
/// plane of the other set. Throws UsageError if `n` is odd.
Scene generate_theorem_1(Index n);

/// Their Theorem 2: the same with two more rectangles. The first polygon nearly parts the two sets,
/// but it cuts one polygon more than the greedy choice does. Throws UsageError if `n` is odd.
Scene generate_theorem_2(Index n);

/// Gordon and Chen's triangles: each has random corners in a cube of side `size`, whose centre is
/// anywhere in a cube of side 1,000.
Scene generate_random_triangles(Index count, double size, std::uint64_t seed);

/// The same triangles, each pressed flat to face along Z, so that none cuts another.
Scene generate_parallel_triangles(Index count, double size, std::uint64_t seed);

/// Cylinders, cones and blocks of 126 polygons in all, after Krishnaswamy, Alijani and Su.
Scene generate_solids();

/// Three rings of `blades` upright rectangles. Within a ring, each one's plane cuts the next.
Scene generate_cyclic_groups(Index blades);

}  // namespace bspwalk
