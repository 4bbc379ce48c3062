#include "support/sample_checks.h"

#include <algorithm>
#include <array>

#include "image/srgb_tables.h"
#include "support/studio.h"

namespace bspwalk::testing {
namespace {

constexpr int color_rounding = 2;  ///< Out of 255.

/// From the plane's nearest point to a fixed one, which is the same whichever way it faces.
glm::vec3 color_of_plane(const Scene& scene, Index polygon) {
  const Plane& plane = scene.planes[polygon];
  const double size = scene.bounds.diagonal();
  const Point fixed = scene.bounds.centre() + size * Vector(0.31, 0.47, 0.59);
  const Vector foot = plane.distance(fixed) / size * plane.normal;
  const glm::dmat3 mixing(31, 17, -23, -19, 37, 13, 11, -29, 41);
  return 0.55 + 0.45 * glm::sin(mixing * foot);
}

}  // namespace

Scene colored_by_plane(Scene scene) {
  std::vector<Vertex> vertices;
  for (Index polygon = 0; polygon < count_of(scene.planes); ++polygon) {
    const Polygon& own = scene.mesh.polygons[polygon];
    for (Corner& corner :
         std::span(scene.mesh.corners).subspan(own.first_corner, own.corner_count)) {
      vertices.push_back(scene.mesh.vertices[corner.vertex]);
      vertices.back().color = to_vertex_color({color_of_plane(scene, polygon), 1});
      corner.vertex = count_of(vertices) - 1;
    }
  }
  scene.mesh.vertices = std::move(vertices);
  triangulate(scene.mesh);
  std::ranges::fill(scene.materials, Material{.color = glm::vec4(1), .unlit = true});
  scene.textures.clear();
  return scene;
}

std::vector<glm::ivec2> wrong_colors(const Scene& scene, const RayCaster& caster,
                                     const Frustum& frustum, const Image& picture,
                                     const Image& sky) {
  const SamplePattern& samples = device().multisamples;
  const auto is_right = [&](glm::ivec2 pixel, int rays) {
    const glm::vec3 behind = srgb_tables().decode(sky.at(pixel.x, pixel.y));
    std::vector<glm::vec3> sums{glm::vec3(0)};
    for (const Point2 place : std::span(samples.offsets).first(samples.count)) {
      std::vector<glm::vec3> seen;
      for (int k = 0; k < rays; ++k) {
        const Ray ray =
            frustum.ray_through(Point2(pixel) + place + device().rounding_shift(k, rays));
        const auto hit =
            caster.nearest(ray, frustum.near / glm::dot(ray.direction, frustum.forward));
        const glm::vec3 color = hit ? color_of_plane(scene, hit->polygon) : behind;
        if (std::ranges::find(seen, color) == seen.end()) seen.push_back(color);
      }
      for (const glm::vec3 sum : std::exchange(sums, {})) {
        for (const glm::vec3 color : seen) sums.push_back(sum + color);
      }
    }
    return std::ranges::any_of(sums, [&](glm::vec3 sum) {
      return difference(
                 srgb_tables().encode({glm::min(sum / static_cast<float>(samples.count), 1.0F), 1}),
                 picture.at(pixel.x, pixel.y)) <= color_rounding;
    });
  };
  std::vector<glm::ivec2> wrong;
  for (glm::ivec2 pixel(0); pixel.y < picture.size.y; ++pixel.y) {
    for (pixel.x = 0; pixel.x < picture.size.x; ++pixel.x) {
      if (!is_right(pixel, 1) && !is_right(pixel, 16) && !is_right(pixel, 1024))
        wrong.push_back(pixel);
      if (wrong.size() == 200) return wrong;
    }
  }
  return wrong;
}

}  // namespace bspwalk::testing
