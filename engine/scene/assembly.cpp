#include "scene/assembly.h"

#include <fmt/core.h>

#include <algorithm>
#include <glm/matrix.hpp>
#include <set>

#include "base/threads.h"
#include "geometry/polygon.h"
#include "scene/point_table.h"
#include "scene/scene_builder.h"

namespace bspwalk {
namespace {

/// Where a copy starts in each array of the new scene.
struct Offsets {
  std::size_t points = 0;
  Index vertices = 0;
  Index corners = 0;
  Index polygons = 0;
  Index faces = 0;
};

void place(const SceneCopy& copy, Offsets at, std::span<const Index> points,
           std::span<Vertex> vertices, Scene& scene) {
  const Mesh& from = copy.source->mesh;
  Mesh& to = scene.mesh;
  const glm::dmat3 turn = glm::dmat3(copy.transform) / glm::length(copy.transform[0]);
  const glm::mat3 rough_turn(turn);
  std::ranges::transform(from.vertices, &vertices[at.vertices], [&](const Vertex& vertex) {
    return Vertex{points[at.points + vertex.point], copy.parts[vertex.part],
                  rough_turn * vertex.normal, vertex.uv, vertex.color};
  });
  std::ranges::transform(from.corners, &to.corners[at.corners], [&](Corner corner) {
    corner.vertex += at.vertices;
    return corner;
  });
  std::ranges::transform(from.triangles,
                         &to.triangles[3 * (at.corners - std::size_t{2} * at.polygons)],
                         [&](Index vertex) { return vertex + at.vertices; });
  for (Index i = 0; i < count_of(from.polygons); ++i) {
    const Polygon& polygon = from.polygons[i];
    to.polygons[at.polygons + i] = {polygon.first_corner + at.corners, polygon.corner_count,
                                    polygon.source + at.faces, copy.parts[polygon.part]};
    Point sum(0);
    for (const Corner& corner : to.corners_of(at.polygons + i)) sum += to.position(corner);
    scene.planes[at.polygons + i] = Plane::through(sum / static_cast<double>(polygon.corner_count),
                                                   turn * copy.source->planes[i].normal);
  }
}

/// Moves all but the polygons of `from` to `to`. Cameras are left in the file's coordinates.
SceneCopy take_over(Scene& from, const glm::dmat4& transform, const std::string& title, Scene& to) {
  const auto shifted = [](Index index, Index by) { return index == no_index ? index : index + by; };
  std::set<std::string> taken;
  for (const Part& part : to.parts) taken.insert(part.object);
  SceneCopy copy{&from, transform};
  // The storeys of IFC files are one, so those get no group for their file.
  Index top = no_index;
  if (from.building.elements.empty()) {
    top = count_of(to.groups);
    to.groups.push_back({title});
  }
  const auto regrouped = [top, first = count_of(to.groups)](Index group) {
    return group == no_index ? top : first + group;
  };
  for (Group& group : from.groups) {
    to.groups.push_back({std::move(group.name), regrouped(group.parent)});
  }
  for (const auto& [object, material, element, group] : from.parts) {
    copy.parts.push_back(count_of(to.parts));
    const bool clashes = !object.empty() && taken.contains(object);
    to.parts.push_back({clashes ? fmt::format("{} ({})", object, title) : object,
                        material + count_of(to.materials),
                        shifted(element, count_of(to.building.elements)), regrouped(group)});
  }
  for (Material& material : from.materials) {
    material.texture = shifted(material.texture, count_of(to.textures));
    to.materials.push_back(std::move(material));
  }
  std::ranges::move(from.textures, std::back_inserter(to.textures));
  for (SceneCamera& camera : from.cameras) {
    camera.position = transformed(transform, from.to_file(camera.position));
    camera.focal_point = transformed(transform, from.to_file(camera.focal_point));
    to.cameras.push_back(std::move(camera));
  }
  for (const std::string& warning : from.warnings) {
    to.warnings.push_back(fmt::format("in {}, {}", title, warning));
  }
  to.building.append(from.building, transform, to.world.metres_per_unit);
  return copy;
}

/// The most that rounding in its own file may have moved one of a scene's points.
double largest_error(const Scene& scene) {
  const Box bounds = scene.to_file(scene.bounds);
  const double reach = glm::length(glm::max(glm::abs(bounds.low), glm::abs(bounds.high)));
  return std::min(scene.precision.absolute + scene.precision.relative * reach,
                  scene.precision.limit);
}

void take_terrain(std::span<const SceneCopy> copies, Scene& joined) {
  Index first_polygon = 0;
  for (const auto& [source, transform, parts] : copies) {
    if (source->terrain) {
      joined.terrain = source->terrain;
      joined.terrain->first_polygon += first_polygon;
      for (auto& [plane, polygon, depth] : joined.terrain->seams) {
        const Point on_it = transformed(transform, source->to_file(plane.offset * plane.normal));
        plane = Plane::through(joined.to_local(on_it),
                               glm::normalize(glm::dmat3(transform) * plane.normal));
      }
    }
    first_polygon += count_of(source->mesh.polygons);
  }
}

}  // namespace

void assemble(Scene& scene, std::span<const SceneCopy> copies, Rounding rounding) {
  std::size_t triangles = 0;
  for (const SceneCopy& copy : copies) triangles += copy.source->mesh.triangle_count();
  if (triangles == 0) throw Error("it has no faces");
  if (triangles > max_scene_triangles) {
    throw Error(fmt::format("with every copy it has {} triangles, over the limit of {}", triangles,
                            max_scene_triangles));
  }
  std::vector<Offsets> starts;
  starts.reserve(copies.size());
  Offsets end;
  for (const SceneCopy& copy : copies) {
    const Scene& source = *copy.source;
    starts.push_back(end);
    end.points += source.mesh.points.size();
    end.vertices += count_of(source.mesh.vertices);
    end.corners += count_of(source.mesh.corners);
    end.polygons += count_of(source.mesh.polygons);
    end.faces += source.face_count + source.dropped_faces;
    scene.face_count += source.face_count;
    scene.dropped_faces += source.dropped_faces;
  }

  Mesh& mesh = scene.mesh;
  std::vector<Index> points;
  const auto weld = [&] {
    PointTable table;
    table.reserve(end.points);
    points.reserve(end.points);
    for (const auto& [source, transform, parts] : copies) {
      for (const Point point : source->mesh.points) {
        points.push_back(table.add(transformed(transform, source->to_file(point))));
      }
    }
    mesh.points = std::move(table.points);
    for (const Point point : mesh.points) check_position(point);
    scene.precision = precision_of(bounds_of(mesh.points), rounding);
    for (Point& point : mesh.points.edit()) point = scene.to_local(point);
    mesh.points.leave_room();
  };
  const auto make_room = [&] {
    std::vector<Vertex> vertices;
    vertices.reserve(SharedArray<Vertex>::room * end.vertices);
    vertices.resize(end.vertices);
    mesh.vertices = std::move(vertices);
    mesh.corners.resize(end.corners);
    mesh.polygons.resize(end.polygons);
    mesh.triangles.resize(3 * triangles);
    scene.planes.resize(end.polygons);
  };
  const bool is_small = triangles < 10'000;
  parallel_each(2, is_small ? 2 : 1, [&](int task) { task == 0 ? weld() : make_room(); });
  const std::span<Vertex> vertices = mesh.vertices.edit();
  parallel_each(copies.size(), is_small ? copies.size() : 1, [&](std::size_t i) {
    if (!copies[i].source->mesh.polygons.empty())
      place(copies[i], starts[i], points, vertices, scene);
  });
  for (const Vertex& vertex : mesh.vertices) scene.bounds.add(mesh.points[vertex.point]);
  check_size(scene.bounds);
}

glm::dmat4 transform_between(const Scene& from, const Scene& to) {
  const bool has_units = !from.unit_is_guessed && !to.unit_is_guessed;
  const double scale = has_units ? from.world.metres_per_unit / to.world.metres_per_unit : 1;
  const auto& there = from.building.site.to_map;
  const auto& here = to.building.site.to_map;
  if (here && there && *here != *there) {
    const glm::dmat3 from_map = glm::transpose(here->turn);
    glm::dmat4 transform(scale * from_map * there->turn);
    transform[3] = {from_map * (there->origin - here->origin) / to.world.metres_per_unit, 1};
    return transform;
  }
  const auto frame_of = [](World world) {
    return glm::dmat3(world.east(), world.up(), world.south());
  };
  if (from.up_is_guessed || to.up_is_guessed) return glm::dmat3(scale);
  return scale * frame_of(to.world) * glm::transpose(frame_of(from.world));
}

Scene join_scenes(std::vector<Scene> scenes, std::span<const std::string> titles) {
  if (scenes.size() == 1) return std::move(scenes[0]);
  const Scene& first = scenes[0];
  Scene joined{.world = first.world,
               .up_is_guessed = first.up_is_guessed,
               .unit_is_guessed = first.unit_is_guessed};
  std::vector<SceneCopy> copies;
  Rounding rounding;
  double error = 0;
  for (std::size_t i = 0; i < scenes.size(); ++i) {
    const glm::dmat4 transform = transform_between(scenes[i], first);
    copies.push_back(take_over(scenes[i], transform, titles[i], joined));
    const Precision& precision = scenes[i].precision;
    rounding = {std::max(rounding.relative, precision.relative / 2),
                std::max(rounding.absolute, glm::length(transform[0]) * precision.absolute / 2)};
    error = std::max(error, glm::length(transform[0]) * largest_error(scenes[i]));
  }
  assemble(joined, copies, rounding);
  take_terrain(copies, joined);
  // A building is no less precise for standing far out on a wide map.
  const double arithmetic = precision_of(joined.to_file(joined.bounds), {}).absolute;
  joined.precision.limit = std::min(joined.precision.limit, error + arithmetic);
  for (SceneCamera& camera : joined.cameras) {
    camera.position = joined.to_local(camera.position);
    camera.focal_point = joined.to_local(camera.focal_point);
  }
  return joined;
}

}  // namespace bspwalk
