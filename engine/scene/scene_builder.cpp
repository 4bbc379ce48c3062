#include "scene/scene_builder.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "geometry/polygon.h"
#include "scene/faces.h"
#include "scene/guess_world.h"
#include "scene/normals.h"
#include "scene/point_table.h"
#include "scene/twin_materials.h"
#include "scene/vertex_table.h"
#include "scene/winding.h"

namespace bspwalk {
namespace {

template <class Vec>
Vec finite_or_zero(Vec value) {
  return std::isfinite(glm::dot(value, value)) ? value : Vec(0);
}

}  // namespace

struct SceneBuilder::Faces {
  PointTable points;
  VertexTable vertices;
  std::vector<Index> corners;
  std::vector<Index> sizes;
  std::size_t triangles = 0;
  std::size_t gaps = 0;
};

SceneBuilder::SceneBuilder() : faces_(std::make_unique<Faces>()) {}
SceneBuilder::SceneBuilder(SceneBuilder&&) noexcept = default;
SceneBuilder& SceneBuilder::operator=(SceneBuilder&&) noexcept = default;
SceneBuilder::~SceneBuilder() = default;

Index SceneBuilder::add_texture(Texture texture) {
  scene_.textures.push_back(std::move(texture));
  return count_of(scene_.textures) - 1;
}

Index SceneBuilder::add_material(Material material) {
  scene_.materials.push_back(std::move(material));
  return count_of(scene_.materials) - 1;
}

Index SceneBuilder::add_group(Group group) {
  scene_.groups.push_back(std::move(group));
  return count_of(scene_.groups) - 1;
}

Index SceneBuilder::add_part(std::string object, Index material, Index group) {
  scene_.parts.push_back({std::move(object), material, no_index, group});
  return count_of(scene_.parts) - 1;
}

void SceneBuilder::add_face(Index part, std::span<const FaceCorner> corners) {
  faces_->triangles += std::max<std::size_t>(corners.size(), 3) - 2;
  if (faces_->triangles > max_scene_triangles) {
    throw Error(fmt::format("it has more than the limit of {} triangles", max_scene_triangles));
  }
  for (const FaceCorner& corner : corners) check_position(corner.position);
  for (const FaceCorner& corner : corners) {
    faces_->corners.push_back(faces_->vertices.add({faces_->points.add(corner.position), part,
                                                    finite_or_zero(corner.normal),
                                                    finite_or_zero(corner.uv), corner.color}));
  }
  faces_->sizes.push_back(count_of(corners));
}

void SceneBuilder::add_face_or_gap(Index part, std::span<const FaceCorner> corners) {
  if (std::ranges::all_of(corners, is_finite, &FaceCorner::position))
    return add_face(part, corners);
  ++faces_->gaps;
}

void SceneBuilder::add_camera(SceneCamera camera) {
  scene_.cameras.push_back(std::move(camera));
}

void SceneBuilder::warn(std::string warning) {
  scene_.warnings.push_back(std::move(warning));
}

void SceneBuilder::make_polygons(bool about_centre, Progress& progress) {
  Mesh& mesh = scene_.mesh;
  mesh.points = std::move(faces_->points.points);
  mesh.points.leave_room();
  mesh.vertices = std::move(faces_->vertices).take();
  const std::vector<Index> corners = std::move(faces_->corners);
  const std::vector<Index> sizes = std::move(faces_->sizes);
  faces_.reset();

  scene_.precision = precision_of(bounds_of(mesh.points), rounding);
  if (!about_centre) scene_.precision.origin = Point(0);
  for (Point& point : mesh.points.edit()) point = scene_.to_local(point);

  mesh.corners.reserve(corners.size());
  mesh.polygons.reserve(sizes.size());
  scene_.planes.reserve(sizes.size());
  FaceDivider divider(scene_, progress);
  std::size_t done = 0;
  for (const Index size : sizes) {
    divider.add(std::span(corners).subspan(done, size));
    done += size;
    progress.report(static_cast<double>(done) / static_cast<double>(corners.size()));
  }
  for (const Corner& corner : mesh.corners) scene_.bounds.add(mesh.position(corner));
}

void SceneBuilder::prepare_to_draw() {
  std::vector<bool> reversed;
  {
    const SharedEdges edges(scene_.mesh);
    reversed = find_reversed_polygons(scene_, edges);
    mark_soft_edges(scene_, edges);
  }
  show_both_sides_of_miswound_parts(scene_, reversed);
  show_one_side_of_paired_glass(scene_);
  make_solid_polygons_opaque(scene_);
  settle_normals(scene_, reversed, crease_degrees);
  triangulate(scene_.mesh);
}

Scene SceneBuilder::finish_for_assembly(const Progress& whole) && {
  Progress progress(&whole);
  if (!faces_->corners.empty()) make_polygons(false, progress);
  if (!scene_.mesh.polygons.empty()) prepare_to_draw();
  return std::move(scene_);
}

Scene SceneBuilder::finish(Progress& progress) && {
  progress.begin("Tidying faces");
  if (const std::size_t gaps = faces_->gaps; gaps > 0) {
    if (faces_->corners.empty())
      throw Error("each of its faces has a coordinate that is not a finite number");
    warn(fmt::format("left out {} {} with a coordinate that is not a finite number", gaps,
                     gaps == 1 ? "face" : "faces"));
  }
  if (faces_->corners.empty()) throw Error("it has no faces");
  make_polygons(true, progress);
  if (scene_.mesh.polygons.empty()) throw Error("none of its faces has an area");
  check_size(scene_.bounds);
  warn_of_dropped_faces(scene_);
  for (SceneCamera& camera : scene_.cameras) {
    camera.position = scene_.to_local(camera.position);
    camera.focal_point = scene_.to_local(camera.focal_point);
  }
  prepare_to_draw();
  scene_.up_is_guessed = !up_axis;
  scene_.unit_is_guessed = !metres_per_unit;
  scene_.world.up_axis = up_axis ? *up_axis : guess_up_axis(scene_);
  scene_.world.metres_per_unit = metres_per_unit ? *metres_per_unit : guess_unit(scene_);
  return std::move(scene_);
}

Scene SceneBuilder::finish() && {
  Progress unwatched;
  return std::move(*this).finish(unwatched);
}

}  // namespace bspwalk
