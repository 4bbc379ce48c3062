#include "scene/holes.h"

#include <algorithm>
#include <cmath>

#include "geometry/polygon.h"

namespace bspwalk {
namespace {

int texel_at(double coordinate, int size, Wrap wrap) {
  if (wrap == Wrap::repeat) coordinate = glm::fract(coordinate);
  if (wrap == Wrap::mirror) coordinate = 1 - std::abs(2 * glm::fract(coordinate / 2) - 1);
  return static_cast<int>(std::clamp(coordinate * size, 0.0, size - 1.0));
}

/// The texture coordinates and the alpha of the vertices, in the triangle that holds `point` best.
Vector interpolated(const Mesh& mesh, Index polygon, Point point) {
  const auto triples = mesh.triangles_of(polygon);
  Vector found(0, 0, 1);
  double deepest = -HUGE_VAL;
  for (std::size_t i = 0; i < triples.size(); i += 3) {
    const Vector weights =
        barycentric(point, mesh.position(triples[i]), mesh.position(triples[i + 1]),
                    mesh.position(triples[i + 2]));
    const double depth = std::min({weights.x, weights.y, weights.z});
    if (!std::isfinite(glm::dot(weights, weights)) || depth <= deepest) continue;
    deepest = depth;
    found = Vector(0);
    for (int k = 0; k < 3; ++k) {
      const Vertex& vertex = mesh.vertices[triples[i + k]];
      found += weights[k] * Vector(vertex.uv, vertex.color.a / 65535.0);
    }
  }
  return found;
}

}  // namespace

bool is_in_hole(const Scene& scene, Index polygon, Point point) {
  const Material& material = scene.material_of(scene.mesh.polygons[polygon]);
  if (!may_have_holes(material)) return false;
  const Vector at = interpolated(scene.mesh, polygon, point);
  const Image& image = scene.textures[material.texture].image;
  const Pixel texel = image.at(texel_at(at.x, image.size.x, material.wrap_u),
                               texel_at(at.y, image.size.y, material.wrap_v));
  if (material.alpha == Alpha::blend) return texel.a == 0;
  return material.color.a * at.z * texel.a / 255 < material.alpha_cutoff;
}

}  // namespace bspwalk
