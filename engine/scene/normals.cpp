#include "scene/normals.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

#include "base/buckets.h"
#include "scene/vertex_table.h"

namespace bspwalk {
namespace {

struct Neighbour {
  Index polygon;
  float weight;
};

/// The polygons at each point, weighted by area and by the angle of their corner, so that a bevel
/// does not tilt the wall beside it.
Buckets<Neighbour> neighbours_by_point(const Scene& scene) {
  const Mesh& mesh = scene.mesh;
  const double whole = std::pow(scene.bounds.diagonal(), 2);
  std::vector<float> weights(mesh.corners.size());
  for (Index polygon = 0; polygon < count_of(mesh.polygons); ++polygon) {
    const auto corners = mesh.corners_of(polygon);
    const double area = area_of(mesh, polygon) / whole;
    for (std::size_t i = 0, n = corners.size(); i < n; ++i) {
      const Vector a = mesh.position(corners[(i + n - 1) % n]) - mesh.position(corners[i]);
      const Vector b = mesh.position(corners[(i + 1) % n]) - mesh.position(corners[i]);
      const double angle = std::atan2(glm::length(glm::cross(a, b)), glm::dot(a, b));
      weights[mesh.polygons[polygon].first_corner + i] = static_cast<float>(area * angle);
    }
  }
  return {mesh.points.size(), [&](auto put) {
            Index next = 0;
            for (Index polygon = 0; polygon < count_of(mesh.polygons); ++polygon) {
              for (const Corner& corner : mesh.corners_of(polygon)) {
                put(mesh.vertices[corner.vertex].point, Neighbour{polygon, weights[next++]});
              }
            }
          }};
}

Vector mean_normal(const Scene& scene, const std::vector<bool>& reversed, Index polygon,
                   std::span<const Neighbour> around, double least_cosine) {
  const Vector own = scene.planes[polygon].normal;
  constexpr std::size_t most_neighbours = 64;  // Beyond this the sum would take quadratic time.
  if (around.size() > most_neighbours) return own;
  Vector sum(0);
  for (const Neighbour& neighbour : around) {
    Vector normal = scene.planes[neighbour.polygon].normal;
    if (reversed[neighbour.polygon] != reversed[polygon] && glm::dot(normal, own) < 0)
      normal = -normal;
    if (glm::dot(normal, own) >= least_cosine) sum += double{neighbour.weight} * normal;
  }
  return sum == Vector(0) ? own : sum;
}

}  // namespace

void settle_normals(Scene& scene, const std::vector<bool>& reversed, double crease_degrees) {
  Mesh& mesh = scene.mesh;
  const auto missing = [](const Vertex& vertex) { return vertex.normal == glm::vec3(0); };
  Buckets<Neighbour> neighbours;
  if (std::ranges::any_of(mesh.vertices, missing)) neighbours = neighbours_by_point(scene);
  const double least_cosine = std::cos(glm::radians(crease_degrees));

  VertexTable table;
  for (Index index = 0; index < count_of(mesh.polygons); ++index) {
    const Polygon& polygon = mesh.polygons[index];
    const Vector own = scene.planes[index].normal;
    for (Corner& corner :
         std::span(mesh.corners).subspan(polygon.first_corner, polygon.corner_count)) {
      Vertex vertex = mesh.vertices[corner.vertex];
      const Vector normal = missing(vertex) ? mean_normal(scene, reversed, index,
                                                          neighbours[vertex.point], least_cosine)
                                            : Vector(vertex.normal);
      vertex.normal = glm::normalize(glm::dot(normal, own) < 0 ? -normal : normal);
      corner.vertex = table.add(vertex);
    }
  }
  mesh.vertices = std::move(table).take();
  mesh.vertices.leave_room();
}

}  // namespace bspwalk
