#include "scene/faces.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "geometry/ear_clipping.h"
#include "geometry/polygon.h"

namespace bspwalk {

void FaceDivider::add(std::span<const Index> face) {
  Mesh& mesh = scene_.mesh;
  const std::size_t polygons_before = mesh.polygons.size();
  take_ring(face);
  if (const auto plane = fit_plane(ring_, least_width(ring_))) {
    if (ring_.size() == 3 || is_planar_and_convex(*plane)) {
      for (const Index vertex : vertices_) mesh.corners.push_back({vertex});
      close_polygon(*plane, count_of(vertices_));
    } else {
      add_triangles(plane->normal);
    }
  }
  ++(mesh.polygons.size() > polygons_before ? scene_.face_count : scene_.dropped_faces);
}

void FaceDivider::take_ring(std::span<const Index> face) {
  vertices_.clear();
  ring_.clear();
  for (std::size_t i = 0; i < face.size(); ++i) {
    const Point point = scene_.mesh.position(face[i]);
    if (point == scene_.mesh.position(face[(i + 1) % face.size()])) continue;
    vertices_.push_back(face[i]);
    ring_.push_back(point);
  }
}

// Only the rounding of doubles counts here: a sliver as thin as a float's rounding may be all that
// closes a crack.
double FaceDivider::least_width(std::span<const Point> ring) const {
  double reach_squared = 0;
  for (const Point point : ring) {
    const Point file = scene_.to_file(point);
    reach_squared = std::max({reach_squared, glm::dot(point, point), glm::dot(file, file)});
  }
  return 0x1p-50 * std::sqrt(reach_squared);
}

bool FaceDivider::is_planar_and_convex(const Plane& plane) const {
  double tolerance = 0;
  double warp = 0;
  for (const Point point : ring_) {
    tolerance = std::max(tolerance, scene_.precision.along(plane.normal, point));
    warp = std::max(warp, std::abs(plane.distance(point)));
  }
  return warp <= tolerance && is_convex(ring_, plane.normal, tolerance);
}

void FaceDivider::add_triangles(Vector normal) {
  Mesh& mesh = scene_.mesh;
  // An edge that the ring runs along both ways is the slit to a hole, and no edge of the face.
  const auto edge_from = [&](std::size_t i) {
    return std::pair(mesh.vertices[vertices_[i]].point,
                     mesh.vertices[vertices_[(i + 1) % ring_.size()]].point);
  };
  std::vector<std::pair<Index, Index>> reversed_edges(ring_.size());
  for (std::size_t i = 0; i < ring_.size(); ++i) {
    std::tie(reversed_edges[i].second, reversed_edges[i].first) = edge_from(i);
  }
  std::ranges::sort(reversed_edges);

  for (const auto& triangle : clip_ears(ring_, normal, progress_)) {
    const std::array points{ring_[triangle[0]], ring_[triangle[1]], ring_[triangle[2]]};
    const auto plane = fit_plane(points, least_width(points));
    if (!plane) continue;
    for (int k = 0; k < 3; ++k) {
      const bool on_ring = (triangle[k] + 1) % ring_.size() == triangle[(k + 1) % 3] &&
                           !std::ranges::binary_search(reversed_edges, edge_from(triangle[k]));
      mesh.corners.push_back(
          {vertices_[triangle[k]], on_ring ? EdgeKind::original : EdgeKind::diagonal});
    }
    close_polygon(*plane, 3);
  }
}

void FaceDivider::close_polygon(const Plane& plane, Index corner_count) {
  Mesh& mesh = scene_.mesh;
  mesh.polygons.push_back({.first_corner = count_of(mesh.corners) - corner_count,
                           .corner_count = corner_count,
                           .source = scene_.face_count + scene_.dropped_faces,
                           .part = mesh.vertices[vertices_[0]].part});
  scene_.planes.push_back(plane);
}

void warn_of_dropped_faces(Scene& scene) {
  if (const Index dropped = scene.dropped_faces; dropped > 0) {
    scene.warnings.push_back(
        fmt::format("dropped {} {} with no area", dropped, dropped == 1 ? "face" : "faces"));
  }
}

}  // namespace bspwalk
