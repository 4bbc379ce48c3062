#include "scene/blend.h"

#include <algorithm>
#include <cmath>

#include "geometry/polygon.h"

namespace bspwalk {

Blend blend_at(const Mesh& mesh, Index polygon, Point point) {
  const auto triangles = mesh.triangles_of(polygon);
  Blend best{{triangles[0], triangles[1], triangles[2]}, {1, 0, 0}};
  double deepest = -HUGE_VAL;
  for (std::size_t i = 0; i < triangles.size() && deepest < 0; i += 3) {
    const Vector weights =
        barycentric(point, mesh.position(triangles[i]), mesh.position(triangles[i + 1]),
                    mesh.position(triangles[i + 2]));
    const double depth = std::min({weights.x, weights.y, weights.z});
    if (std::isfinite(weights.x) && depth > deepest) {
      deepest = depth;
      best = {{triangles[i], triangles[i + 1], triangles[i + 2]}, weights};
    }
  }
  return best;
}

Vertex blended_vertex(const Mesh& mesh, const Blend& blend) {
  const auto& vertices = blend.vertices;
  const glm::vec3 weights = blend.weights;
  Vertex result{.part = mesh.vertices[vertices[0]].part};
  glm::vec4 color(0.5F);
  for (int k = 0; k < 3; ++k) {
    const Vertex& vertex = mesh.vertices[vertices[k]];
    // The normal is not made unit again, so the shading is that of the uncut polygon.
    result.normal += weights[k] * vertex.normal;
    result.uv += weights[k] * vertex.uv;
    color += weights[k] * glm::vec4(vertex.color);
  }
  result.color = glm::clamp(color, 0.0F, 65535.0F);
  return result;
}

}  // namespace bspwalk
