#include "import/placed/shape_normals.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/buckets.h"
#include "geometry/polygon.h"
#include "scene/point_table.h"

namespace bspwalk {
namespace {

/// A face where it meets a point.
struct Wedge {
  glm::vec3 normal{0};
  float angle = 0;
  std::uint32_t groups = 0;
};

/// One for each corner.
std::vector<Wedge> wedges_of(const Shape& shape, std::span<const std::uint32_t> groups) {
  std::vector<Wedge> wedges;
  Ring ring;
  for (std::size_t face = 0; face < shape.faces.size(); ++face) {
    ring.resize(shape.faces[face].size);
    for (std::size_t i = 0; i < ring.size(); ++i) {
      ring[i] = shape.vertices[shape.corners[wedges.size() + i]].position;
    }
    if (!std::ranges::all_of(ring, is_finite)) {
      wedges.resize(wedges.size() + ring.size());
      continue;
    }
    const glm::vec3 normal = unit_normal(ring);
    for (std::size_t i = 0; i < ring.size(); ++i) {
      wedges.push_back(
          {normal, static_cast<float>(angle_at(ring, i)), groups.empty() ? 1 : groups[face]});
    }
  }
  return wedges;
}

}  // namespace

void make_normals(Shape& shape, std::span<const std::uint32_t> groups, double crease_radians) {
  constexpr std::size_t most_at_a_point = 256;  // The work there is the square of this.
  const std::vector<Wedge> wedges = wedges_of(shape, groups);
  std::vector<FaceCorner> vertices;
  for (Index& corner : shape.corners) {
    vertices.push_back(shape.vertices[corner]);
    corner = count_of(vertices) - 1;
    vertices.back().normal = wedges[corner].normal;
  }
  shape.vertices = std::move(vertices);
  if (!(crease_radians > 0)) return;

  PointTable table;
  std::vector<Index> points;
  points.reserve(shape.vertices.size());
  for (const FaceCorner& vertex : shape.vertices) {
    const Point point = is_finite(vertex.position) ? vertex.position : Point(max_coordinate);
    check_position(point);
    points.push_back(table.add(point));
  }
  const Buckets<Index> corners_at(table.points.size(), [&](auto put) {
    for (Index corner = 0; corner < count_of(points); ++corner) put(points[corner], corner);
  });
  const double least_cosine = std::cos(std::min(crease_radians, std::numbers::pi));
  for (Index corner = 0; corner < count_of(points); ++corner) {
    if (corners_at[points[corner]].size() > most_at_a_point) continue;
    const Wedge& own = wedges[corner];
    glm::vec3 sum(0);
    for (const Index other : corners_at[points[corner]]) {
      const Wedge& wedge = wedges[other];
      if ((wedge.groups & own.groups) != 0 && glm::dot(wedge.normal, own.normal) >= least_cosine) {
        sum += wedge.angle * wedge.normal;
      }
    }
    if (glm::dot(sum, own.normal) > 1e-3F) shape.vertices[corner].normal = sum;
  }
}

}  // namespace bspwalk
