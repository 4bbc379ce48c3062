#include "scene/scene_builder.h"

#include <fmt/core.h>
#include <tsl/robin_set.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <glm/matrix.hpp>
#include <set>

#include "base/random.h"
#include "geometry/polygon.h"
#include "scene/faces.h"
#include "scene/guess_world.h"
#include "scene/normals.h"
#include "scene/twin_materials.h"
#include "scene/vertex_table.h"
#include "scene/winding.h"

namespace bspwalk {
namespace {

constexpr double min_scene_size = 1e-15;

/// Gives one index to equal positions.
class PointTable {
 public:
  Index add(Point point) {
    points.push_back(point + 0.0);  // Makes -0 into 0, so that equal points hash alike.
    const auto [found, is_new] = indices_.insert(count_of(points) - 1);
    if (!is_new) points.pop_back();
    return *found;
  }

  std::vector<Point> points;

 private:
  struct Hash {
    const std::vector<Point>* points;
    std::size_t operator()(Index i) const {
      std::uint64_t hash = 0;
      for (int axis = 0; axis < 3; ++axis) {
        hash = Random(hash ^ std::bit_cast<std::uint64_t>((*points)[i][axis])).next();
      }
      return hash;
    }
  };
  struct Equal {
    const std::vector<Point>* points;
    bool operator()(Index a, Index b) const { return (*points)[a] == (*points)[b]; }
  };
  tsl::robin_set<Index, Hash, Equal, std::allocator<Index>, true> indices_{0, Hash{&points},
                                                                           Equal{&points}};
};

void check_position(Point position) {
  for (int axis = 0; axis < 3; ++axis) {
    if (!std::isfinite(position[axis])) throw Error("a coordinate is not a finite number");
    if (std::abs(position[axis]) > max_coordinate) {
      throw Error(fmt::format("the coordinate {} is beyond the limit of {}", position[axis],
                              max_coordinate));
    }
  }
}

template <class Vec>
Vec finite_or_zero(Vec value) {
  return std::isfinite(glm::dot(value, value)) ? value : Vec(0);
}

Precision precision_of(const Box& file_bounds, Rounding rounding) {
  const double diagonal = file_bounds.diagonal();
  const double reach = glm::length(glm::max(glm::abs(file_bounds.low), glm::abs(file_bounds.high)));
  // Our own arithmetic rounds too, and a transform leaks rounding from one axis into the others.
  // The leak is capped so that it cannot swallow fine detail in a wide landscape.
  const double arithmetic = 1e-11 * diagonal + 1e-15 * reach;
  const double leak = std::min(4 * rounding.relative * diagonal, 1e-5);
  return {.absolute = arithmetic + std::max(leak, 2 * rounding.absolute),
          .relative = 2 * rounding.relative,
          .limit = arithmetic + 1e-5 * diagonal,
          .origin = file_bounds.centre()};
}

}  // namespace

struct SceneBuilder::Faces {
  PointTable points;
  VertexTable vertices;
  std::vector<Index> corners;
  std::vector<Index> sizes;
  std::size_t triangles = 0;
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

Index SceneBuilder::add_part(std::string object, Index material, Index element) {
  scene_.parts.push_back({std::move(object), material, element});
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

void SceneBuilder::add_face(Index part, std::initializer_list<Point> positions) {
  std::vector<FaceCorner> corners;
  for (const Point position : positions) corners.push_back({position});
  add_face(part, corners);
}

void SceneBuilder::add_camera(SceneCamera camera) {
  scene_.cameras.push_back(std::move(camera));
}

void SceneBuilder::warn(std::string warning) {
  scene_.warnings.push_back(std::move(warning));
}

glm::dmat4 SceneBuilder::transform_from(const SceneBuilder& other) const {
  const double scale =
      metres_per_unit && other.metres_per_unit ? *other.metres_per_unit / *metres_per_unit : 1;
  const auto frame_of = [](Axis up) {
    const World world{up};
    return glm::dmat3(world.east(), world.up(), world.south());
  };
  glm::dmat3 turn(1);
  if (up_axis && other.up_axis)
    turn = frame_of(*up_axis) * glm::transpose(frame_of(*other.up_axis));
  const auto& here = building.site.to_map;
  const auto& there = other.building.site.to_map;
  if (!here || !there || *here == *there) return scale * turn;
  const glm::dmat3 from_map = glm::transpose(here->turn);
  glm::dmat4 transform(scale * from_map * there->turn);
  transform[3] = {from_map * (there->origin - here->origin) / metres_per_unit.value_or(1), 1};
  return transform;
}

void SceneBuilder::append(SceneBuilder other, const std::string& title) {
  const glm::dmat4 transform = transform_from(other);
  const double scale = glm::length(transform[0]);
  const auto shifted = [](Index index, Index by) { return index == no_index ? index : index + by; };
  Scene& added = other.scene_;

  std::set<std::string> taken;
  for (const Part& part : scene_.parts) taken.insert(part.object);
  const Index first_part = count_of(scene_.parts);
  for (const auto& [object, material, element] : added.parts) {
    const bool clashes = !object.empty() && taken.contains(object);
    add_part(clashes ? fmt::format("{} ({})", object, title) : object,
             material + count_of(scene_.materials), shifted(element, count_of(building.elements)));
  }
  for (Material& material : added.materials) {
    material.texture = shifted(material.texture, count_of(scene_.textures));
    add_material(std::move(material));
  }
  std::ranges::move(added.textures, std::back_inserter(scene_.textures));
  building.append(std::move(other.building), transform, metres_per_unit.value_or(1));
  for (SceneCamera& camera : added.cameras) {
    camera.position = transformed(transform, camera.position);
    camera.focal_point = transformed(transform, camera.focal_point);
    add_camera(std::move(camera));
  }
  for (const std::string& warning : added.warnings) warn(fmt::format("in {}, {}", title, warning));

  const std::vector<Vertex> vertices = std::move(other.faces_->vertices).take();
  auto next = other.faces_->corners.begin();
  std::vector<FaceCorner> corners;
  for (const Index size : other.faces_->sizes) {
    if (size == 0) continue;
    const Index part = first_part + vertices[*next].part;
    corners.resize(size);
    for (FaceCorner& corner : corners) {
      const Vertex& vertex = vertices[*next++];
      corner = {transformed(transform, other.faces_->points.points[vertex.point]),
                glm::dmat3(transform) * Vector(vertex.normal) / scale, vertex.uv, vertex.color};
    }
    add_face(part, corners);
  }
  rounding = {std::max(rounding.relative, other.rounding.relative),
              std::max(rounding.absolute, scale * other.rounding.absolute)};
  if (!up_axis) up_axis = other.up_axis;
  if (!metres_per_unit) metres_per_unit = other.metres_per_unit;
}

Scene SceneBuilder::finish(Progress& progress) && {
  progress.begin("Tidying faces");
  if (faces_->corners.empty()) throw Error("it has no faces");
  scene_.building = std::move(building);
  Mesh& mesh = scene_.mesh;
  mesh.points = std::move(faces_->points.points);
  mesh.points.shrink_to_fit();
  mesh.vertices = std::move(faces_->vertices).take();
  const std::vector<Index> corners = std::move(faces_->corners);
  const std::vector<Index> sizes = std::move(faces_->sizes);
  faces_.reset();

  Box file_bounds;
  for (const Point point : mesh.points) file_bounds.add(point);
  scene_.precision = precision_of(file_bounds, rounding);
  for (Point& point : mesh.points) point = scene_.to_local(point);
  for (SceneCamera& camera : scene_.cameras) {
    camera.position = scene_.to_local(camera.position);
    camera.focal_point = scene_.to_local(camera.focal_point);
  }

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
  if (mesh.polygons.empty()) throw Error("none of its faces has an area");
  for (const Corner& corner : mesh.corners) scene_.bounds.add(mesh.position(corner));
  if (scene_.bounds.diagonal() < min_scene_size) {
    throw Error(fmt::format("it is smaller than the limit of {} across", min_scene_size));
  }
  if (const Index dropped = scene_.dropped_faces; dropped > 0) {
    warn(fmt::format("dropped {} {} with no area", dropped, dropped == 1 ? "face" : "faces"));
  }

  const std::vector<bool> reversed = find_reversed_polygons(scene_);
  show_both_sides_of_miswound_parts(scene_, reversed);
  make_solid_polygons_opaque(scene_);
  settle_normals(scene_, reversed, crease_degrees);
  triangulate(mesh);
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
