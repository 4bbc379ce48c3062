#pragma once

#include <span>
#include <vector>

#include "base/progress.h"
#include "scene/scene.h"

namespace bspwalk {

/// Appends a face, given as indices into the scene's vertices, as planar convex polygons: whole if
/// it is one already, otherwise as triangles. Counts it in `face_count` or `dropped_faces`.
class FaceDivider {
 public:
  FaceDivider(Scene& scene, const Progress& progress) : scene_(scene), progress_(progress) {}
  /// Throws Cancelled.
  void add(std::span<const Index> face);

 private:
  void take_ring(std::span<const Index> face);
  double least_width(std::span<const Point> ring) const;
  bool is_planar_and_convex(const Plane& plane) const;
  void add_triangles(Vector normal);
  void close_polygon(const Plane& plane, Index corner_count);

  Scene& scene_;
  const Progress& progress_;
  std::vector<Index> vertices_;
  std::vector<Point> ring_;
};

void warn_of_dropped_faces(Scene& scene);

}  // namespace bspwalk
