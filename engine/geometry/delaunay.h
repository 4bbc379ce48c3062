#pragma once

#include <span>
#include <vector>

#include "base/index.h"
#include "base/progress.h"
#include "geometry/point.h"

namespace bspwalk {

struct Triangulation {
  std::vector<Point2> points;
  /// Three points a triangle, anticlockwise. An index into this also names the half-edge from that
  /// corner to the triangle's next.
  std::vector<Index> corners;
  std::vector<Index> twins;  ///< Of each half-edge; `no_index` on the outline.

  static Index next(Index edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
  static Index previous(Index edge) { return next(next(edge)); }
  Point2 start_of(Index edge) const { return points[corners[edge]]; }
};

/// The constrained Delaunay triangulation of an anticlockwise ring, which may have keyholes, and of
/// points inside it. It is quickest if each of those is near the one before. Throws Error if the
/// ring is badly tangled, or Cancelled.
Triangulation delaunay(std::span<const Point2> ring, std::span<const Point2> inner,
                       const Progress& progress);

}  // namespace bspwalk
