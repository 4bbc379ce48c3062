// Curves, once they are divided into chords.

#pragma once

#include <span>
#include <vector>

#include "geometry/polygon.h"
#include "import/ifc/context.h"

namespace bspwalk::ifc {

struct Path {
  std::vector<Point> points;
  std::vector<double> parameters;  ///< The curve's own, one for each point; they never fall.
  /// The true directions at the ends, where those are not the chords'; or zero.
  Vector start_tangent{0};
  Vector end_tangent{0};

  /// The parameter is 0 at the first point, and rises by `step` to each of the others.
  static Path through(std::vector<Point> points, double step = 1);

  double span() const { return parameters.back() - parameters.front(); }
  double length() const;
  bool is_closed(double tolerance) const;
  /// The parameter of the place that is nearest `point`.
  double parameter_of(Point point) const;
  /// `from` is at most `to`. Both are brought within range.
  Path part(double from, double to) const;

  /// The directions in which it arrives at a point and leaves it. It must have no empty chords.
  std::pair<Vector, Vector> directions_at(std::size_t point, bool closed) const;

  void reverse();
  void transform(const glm::dmat4& matrix);
  /// The parameter runs on without a jump.
  void append(const Path& next);
  /// Leaves no chord shorter than `tolerance`, and keeps both ends.
  void drop_short_chords(double tolerance);
};

/// Angles are in radians, from `x` toward `y`. The parameter runs from 0 to 1.
Path elliptic_arc(Point centre, Vector x, Vector y, double start, double angle,
                  const Context& context);

/// The arc from `start` through `middle` to `end`, or just those three if they are in a line.
Path arc_through(Point start, Point middle, Point end, const Context& context);

/// The parallel path, to the left as seen from where `normal` points. Corners are mitred.
Path offset_path(Path path, double distance, Vector normal, const Context& context);

struct FilletedCorner {
  Point point;
  double radius = 0;
};

/// Rounds each corner, but for the ends of an open line. A fillet shrinks to the room that it has.
std::vector<Point> with_fillets(std::span<const FilletedCorner> corners, bool is_closed,
                                const Context& context);

}  // namespace bspwalk::ifc
