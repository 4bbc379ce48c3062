#pragma once

#include <span>
#include <vector>

#include "base/index.h"
#include "geometry/point.h"

namespace bspwalk {

/// A wall seen from above. As in Fuchs's paper, its front is on the right of its direction.
struct Segment {
  char name = 0;  ///< From a to z. It keeps its name, and so its colour, when the order changes.
  Point2 from{0};
  Point2 to{0};

  static constexpr double least_length = 0.25;

  Index color() const { return static_cast<Index>(name - 'a'); }
  Point2 middle() const { return (from + to) / 2.0; }
  /// The unit vector toward its front.
  Point2 front() const { return glm::normalize(Point2(to.y - from.y, from.x - to.x)); }
  bool operator==(const Segment&) const = default;
};

/// Where a sketch is seen from.
struct Standpoint {
  Point2 position{6, 1};
  double bearing = 0;  ///< In degrees, clockwise from north.

  Point2 forward() const;
  void face(Point2 direction);
  bool operator==(const Standpoint&) const = default;
};

/// What the plan editor edits: segments in a square region, with x east and y north, in metres.
struct Sketch {
  std::vector<Segment> segments;  ///< In the order in which they are chosen as splitters.
  Standpoint eye;

  static constexpr double side = 12;
  /// Segments keep this far from the region's edge, so that each has an area on both sides.
  static constexpr double margin = 0.5;
  static constexpr double grid_step = 0.5;
  static constexpr Index most_segments = 26;

  bool operator==(const Sketch&) const = default;
};

/// The nearest place where a segment may end.
Point2 within_margin(Point2 place);

/// Whether the segment is long enough, and within the margin.
bool fits(const Segment& segment);

/// The end of a segment within `reach`, other than those of `ignored`, or else the nearest point
/// of the grid.
Point2 snapped(Point2 place, std::span<const Segment> segments, double reach, char ignored = 0);

double distance_to(const Segment& segment, Point2 place);

}  // namespace bspwalk
