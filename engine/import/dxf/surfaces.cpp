#include "import/dxf/surfaces.h"

#include <algorithm>

#include "import/dxf/outlines.h"
#include "import/placed/numbers.h"

namespace bspwalk::dxf {
namespace {

enum PolylineFlag {
  closed_in_m = 1,
  spatial = 8,
  polygon_mesh = 16,
  closed_in_n = 32,
  polyface = 64
};
enum VertexFlag { fitted = 8, frame = 16, of_mesh = 64, of_polyface = 128 };

Point vertex_at(const Ring& points, double index) {
  if (to_index(index) >= points.size()) throw Error("a face uses a vertex that does not exist");
  return points[to_index(index)];
}

void make_polyface(std::span<const Entity> vertices, const TakeFace& take) {
  const auto is_face = [](const Entity& vertex) {
    return vertex.integer(71) != 0 || (vertex.integer(70) & (of_mesh | of_polyface)) == of_polyface;
  };
  Ring points;
  for (const Entity& vertex : vertices) {
    if (!is_face(vertex)) points.push_back(vertex.point(10));
  }
  for (const Entity& face : vertices) {
    Ring ring;
    // They count from 1, and a negative one starts an edge that is not to be outlined.
    for (int code = 71; code <= 74 && face.integer(code) != 0; ++code) {
      ring.push_back(vertex_at(points, std::abs(face.number(code)) - 1));
    }
    if (!ring.empty()) take(ring, face);
  }
}

/// A smoothed one lists both its frame and the surface fitted to that.
void make_grid(const Entity& mesh, std::span<const Entity> vertices, const TakeFace& take) {
  const bool is_fitted = std::ranges::any_of(
      vertices, [](const Entity& vertex) { return vertex.integer(70) & fitted; });
  Ring points;
  for (const Entity& vertex : vertices) {
    if (!is_fitted || (vertex.integer(70) & fitted) != 0) points.push_back(vertex.point(10));
  }
  const std::size_t rows = std::max(mesh.integer(is_fitted ? 73 : 71), 1);
  const std::size_t columns = std::max(mesh.integer(is_fitted ? 74 : 72), 1);
  if (rows * columns > points.size())
    throw Error("a polygon mesh has fewer vertices than it states");
  const auto at = [&](std::size_t row, std::size_t column) {
    return points[row % rows * columns + column % columns];
  };
  const int flags = mesh.integer(70);
  for (std::size_t m = 0; m + ((flags & closed_in_m) != 0 ? 0 : 1) < rows; ++m) {
    for (std::size_t n = 0; n + ((flags & closed_in_n) != 0 ? 0 : 1) < columns; ++n) {
      take(std::array{at(m, n), at(m + 1, n), at(m + 1, n + 1), at(m, n + 1)}, mesh);
    }
  }
}

/// Group 92 counts the vertices, and 93 the numbers that follow: each face's size and its indices.
void make_mesh(const Entity& mesh, const TakeFace& take) {
  const auto list = std::ranges::find(mesh.groups, 93, &Group::code);
  Ring points;
  for (const Group& group : std::span(mesh.groups.begin(), list)) {
    if (group.code == 10) points.emplace_back(group.number, 0, 0);
    if (!points.empty() && (group.code == 20 || group.code == 30)) {
      points.back()[group.code / 10 - 1] = group.number;
    }
  }
  if (list == mesh.groups.end()) return;
  std::span rest(list + 1, std::find_if(list + 1, mesh.groups.end(),
                                        [](const Group& group) { return group.code != 90; }));
  rest = rest.first(std::min<std::size_t>(rest.size(), to_index(list->number)));
  while (!rest.empty()) {
    const std::size_t size = to_index(rest[0].number);
    if (size >= rest.size()) throw Error("a MESH has fewer indices than it states");
    Ring ring;
    for (const Group& index : rest.subspan(1, size))
      ring.push_back(vertex_at(points, index.number));
    take(ring, mesh);
    rest = rest.subspan(size + 1);
  }
}

const char* kind_of(std::string_view type) {
  if (type == "3DSOLID" || type == "BODY" || type == "REGION" || type.ends_with("SURFACE")) {
    return "ACIS solids and surfaces (convert them to meshes)";
  }
  if (type.starts_with("AEC") || type.starts_with("ACAD_PROXY")) {
    return "objects of add-ons to AutoCAD (explode them)";
  }
  return type == "LIGHT" ? kinds::lights : "lines, text, hatches and other drafting";
}

}  // namespace

// The standard's "arbitrary axis algorithm".
glm::dmat4 object_axes(const Entity& entity) {
  const Vector given = entity.point(210, {0, 0, 1});
  const Vector z = given == Vector(0) ? Vector(0, 0, 1) : glm::normalize(given);
  const bool is_upright = std::abs(z.x) < 1.0 / 64 && std::abs(z.y) < 1.0 / 64;
  const Vector x = glm::normalize(glm::cross(is_upright ? Vector(0, 1, 0) : Vector(0, 0, 1), z));
  return glm::dmat3(x, glm::cross(z, x), z);
}

void make_faces(const Entity& entity, std::span<const Entity> vertices, const TakeFace& take,
                PlacedModel& model) {
  const int flags = entity.type == "POLYLINE" ? entity.integer(70) : 0;
  if (entity.type == "3DFACE") {
    Ring ring{entity.point(10), entity.point(11), entity.point(12),
              entity.point(13, entity.point(12))};
    drop_repeats(ring);
    if (ring.size() < 3) model.leave_out(kind_of("LINE"));
    return take(ring, entity);
  }
  if ((flags & polyface) != 0) return make_polyface(vertices, take);
  if ((flags & polygon_mesh) != 0) return make_grid(entity, vertices, take);
  if (entity.type == "MESH") {
    if (entity.integer(91) > 0) model.leave_out("the smoothing of subdivided meshes");
    return make_mesh(entity, take);
  }

  const double thickness = (flags & spatial) != 0 ? 0 : entity.number(39);
  const glm::dmat4 axes = object_axes(entity);
  if (entity.type == "LINE" && thickness != 0) {  // Unlike the rest, it is not in its own axes.
    const Outline line{{entity.point(10), entity.point(11)}};
    return take(raise(line, thickness * Vector(axes[2]))[0], entity);
  }
  const bool is_sheet = thickness == 0 && (entity.type == "SOLID" || entity.type == "TRACE");
  const Outline outline = is_sheet || thickness != 0 ? outline_of(entity, vertices) : Outline();
  if (outline.points.empty()) model.leave_out(kind_of(entity.type));
  if (outline.has_uneven_width) model.leave_out("the changing widths of polylines");
  for (Ring& ring :
       is_sheet ? std::vector<Ring>{outline.points} : raise(outline, {0, 0, thickness})) {
    for (Point& point : ring) point = transformed(axes, point);
    take(ring, entity);
  }
}

}  // namespace bspwalk::dxf
