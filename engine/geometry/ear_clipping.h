#pragma once

#include <array>
#include <span>
#include <vector>

#include "base/index.h"
#include "base/progress.h"
#include "geometry/polygon.h"

namespace bspwalk {

/// Divides an anticlockwise ring, which may be concave and may have holes joined to it by doubled
/// edges (keyholes), into triangles of indices into `ring`. A convex ring becomes a fan from its
/// first point. A ring that crosses itself has no right answer, but still gets one. Throws
/// Cancelled.
std::vector<std::array<Index, 3>> clip_ears(std::span<const Point2> ring, const Progress& progress);

/// The same for a ring in space, as seen from the side that `normal` points to.
std::vector<std::array<Index, 3>> clip_ears(std::span<const Point> ring, Vector normal,
                                            const Progress& progress);
std::vector<Ring> triangles_of(std::span<const Point> ring, Vector normal,
                               const Progress& progress);

}  // namespace bspwalk
