#pragma once

#include <algorithm>
#include <cmath>

#include "bsp/piece.h"
#include "bsp/side.h"
#include "geometry/plane.h"
#include "scene/scene.h"

namespace bspwalk {

/// See Precision::slack.
inline double slack_of(const Scene& scene, Index polygon) {
  if (!scene.precision.has_slack()) return 0;
  return scene.precision.slack(scene.planes[polygon].normal,
                               std::sqrt(area_of(scene.mesh, polygon)));
}

/// The same for a piece's polygon. Most are so large that their size does not come into it, and a
/// triangle of the piece shows that without a look into the scene's mesh.
inline double slack_of(const Scene& scene, const Piece& piece) {
  if (!scene.precision.has_slack()) return 0;
  const Vector twice = glm::cross(piece.point(1) - piece.point(0), piece.point(2) - piece.point(0));
  const double least_width = std::sqrt(glm::length(twice) / 4);
  const Vector normal = scene.planes[piece.polygon].normal;
  const double most = scene.precision.slack(normal, HUGE_VAL);
  return scene.precision.slack(normal, least_width) == most ? most : slack_of(scene, piece.polygon);
}

/// A plane that a point is on if rounding could account for the gap: the rounding of the point,
/// plus that of the polygon which gave the plane. Whether a point is on it depends on nothing else,
/// so polygons that share the point always agree.
class ThickPlane {
 public:
  ThickPlane(const Scene& scene, const Plane& thin, float own_thickness)
      : plane(thin), thickness(own_thickness), precision_(&scene.precision) {}

  /// A piece keeps its polygon's plane: one fitted to a sliver would be unreliable.
  static ThickPlane of(const Scene& scene, const Piece& piece) {
    const Plane& plane = scene.planes[piece.polygon];
    double thickness = slack_of(scene, piece);
    for (const PieceCorner& corner : piece.corners()) {
      thickness = std::max(thickness, scene.precision.along(plane.normal, *corner.position));
    }
    return {scene, plane, static_cast<float>(thickness)};
  }

  double tolerance_at(Point point) const {
    return thickness + precision_->along(plane.normal, point);
  }

  Side side_of(Point point) const {
    const double distance = plane.distance(point);
    const double gap = std::abs(distance);
    if (gap <= thickness + precision_->limit && gap <= tolerance_at(point)) return Side::on;
    return distance > 0 ? Side::front : Side::back;
  }

  Side side_of(const Piece& piece) const {
    unsigned sides = 0;
    for (const PieceCorner& corner : piece.corners()) {
      sides |= static_cast<unsigned>(side_of(*corner.position));
    }
    return static_cast<Side>(sides);
  }

  Plane plane;
  float thickness;

 private:
  const Precision* precision_;
};

}  // namespace bspwalk
