#include "derived_scenes.h"

#include <cmath>
#include <glm/ext/matrix_transform.hpp>
#include <glm/mat3x3.hpp>

#include "base/random.h"
#include "scene/scene_builder.h"

namespace bspwalk::bench {

Scene bare_triangles(const Scene& scene) {
  SceneBuilder builder;
  builder.rounding = Rounding::floats();
  const Index part = builder.add_part("", builder.add_material({}));
  const auto point = [&](std::size_t i) {
    return Point(glm::vec3(scene.to_file(scene.mesh.position(scene.mesh.triangles[i]))));
  };
  for (std::size_t i = 0; i < scene.mesh.triangles.size(); i += 3) {
    builder.add_face(part, std::to_array<FaceCorner>({{point(i)}, {point(i + 1)}, {point(i + 2)}}));
  }
  return std::move(builder).finish();
}

Scene town_of(const Scene& scene, std::size_t triangles) {
  SceneBuilder builder;
  builder.rounding = {scene.precision.relative / 2, scene.precision.absolute / 2};
  builder.up_axis = scene.world.up_axis;
  builder.metres_per_unit = scene.world.metres_per_unit;
  for (const Texture& texture : scene.textures) builder.add_texture(texture);
  for (const Material& material : scene.materials) builder.add_material(material);
  for (const Part& part : scene.parts) builder.add_part(part.object, part.material);

  const Mesh& mesh = scene.mesh;
  const std::size_t copies = (triangles - 1) / mesh.triangle_count() + 1;
  const auto columns = static_cast<std::size_t>(std::ceil(std::sqrt(copies)));
  Random random(1);
  std::vector<FaceCorner> corners;
  for (std::size_t copy = 0; copy < copies; ++copy) {
    const glm::dmat3 turn =
        glm::rotate(glm::dmat4(1), copy == 0 ? 0 : random.between(0, 6), scene.world.up());
    const Point2 plot =
        scene.bounds.diagonal() * Point2(glm::ivec2(copy % columns, copy / columns));
    const Point place = scene.origin() + plot.x * scene.world.east() + plot.y * scene.world.south();
    for (Index polygon = 0; polygon < count_of(mesh.polygons); ++polygon) {
      corners.clear();
      for (const Corner& corner : mesh.corners_of(polygon)) {
        const Vertex& vertex = mesh.vertices[corner.vertex];
        corners.push_back({place + turn * mesh.position(corner), turn * Vector(vertex.normal),
                           vertex.uv, vertex.color});
      }
      builder.add_face(mesh.polygons[polygon].part, corners);
    }
  }
  return std::move(builder).finish();
}

}  // namespace bspwalk::bench
