#include <algorithm>
#include <numbers>

#include "import/placed/shape_normals.h"
#include "import/x3d/geometry.h"

namespace bspwalk::x3d {
namespace {

/// Normals, colours or texture coordinates.
struct Attribute {
  std::vector<double> values;
  int width = 3;
  std::vector<Index> indices;
  bool is_per_vertex = true;

  /// `place` is in the list of indices of points, where `point` stands.
  std::optional<glm::dvec4> at(std::size_t face, std::size_t place, Index point) const {
    std::size_t i = is_per_vertex ? point : face;
    if (!indices.empty()) {
      const std::size_t entry = is_per_vertex ? place : face;
      i = entry < indices.size() ? indices[entry] : no_index;
    }
    if (i >= values.size() / width) return std::nullopt;
    glm::dvec4 value(0, 0, 0, 1);
    for (int k = 0; k < width; ++k) value[k] = values[i * width + k];
    return value;
  }
};

/// The runs of points that a set of triangles or quadrilaterals is made of, each ended.
std::vector<Index> runs_of(Xml node, Index point_count) {
  if (name_of(node).starts_with("Indexed")) return indices_in(attribute(node, "index"));
  const char* field = node.attribute("fanCount") ? "fanCount" : "stripCount";
  if (!node.attribute(field)) return indices_below(point_count);
  std::vector<Index> runs;
  Index next = 0;
  for (const Index size : indices_in(attribute(node, field))) {
    if (size > point_count - next) throw Error("a face uses a vertex that does not exist");
    for (Index i = 0; i < size; ++i) runs.push_back(next++);
    runs.push_back(no_index);
  }
  return runs;
}

std::vector<Index> faces_in_runs(std::string_view kind, const std::vector<Index>& runs) {
  std::vector<Index> faces;
  const bool is_fan = kind.ends_with("FanSet");
  const std::size_t size = kind.ends_with("QuadSet") ? 4 : 3;
  for (auto start = runs.begin(); start != runs.end();) {
    const auto end = std::find(start, runs.end(), no_index);
    const std::span run(start, end);
    if (is_fan || kind.ends_with("StripSet")) {
      for (std::size_t i = 2; i < run.size(); ++i) {
        const auto [a, b, c] = triangle_in_run(is_fan, i - 2);
        faces.insert(faces.end(), {run[a], run[b], run[c], no_index});
      }
    } else {
      for (std::size_t i = 0; i < run.size() / size * size; ++i) {
        faces.push_back(run[i]);
        if (i % size == size - 1) faces.push_back(no_index);
      }
    }
    start = end == runs.end() ? end : end + 1;
  }
  return faces;
}

Faces elevation_grid(Xml node) {
  const std::size_t columns = index_in(attribute(node, "xDimension"), 0);
  const std::size_t rows = index_in(attribute(node, "zDimension"), 0);
  const std::vector<double> heights = numbers(node, "height");
  if (columns * rows > heights.size())
    throw Error("an ElevationGrid has fewer heights than it states");
  const Point2 spacing(number(node, "xSpacing", 1), number(node, "zSpacing", 1));
  Faces faces;
  for (Index i = 0; i < columns * rows; ++i) {
    const Point2 cell(i % columns, i / columns);
    const Point2 uv = cell / Point2(columns - 1, rows - 1);
    faces.points.insert(faces.points.end(), {cell.x * spacing.x, heights[i], cell.y * spacing.y});
    faces.uvs.insert(faces.uvs.end(), {uv.x, uv.y});
    if (cell.x == 0 || cell.y == 0) continue;
    const Index behind = i - columns;
    faces.indices.insert(faces.indices.end(), {behind - 1, i - 1, i, behind, no_index});
  }
  return faces;
}

std::optional<Faces> faces_of(const Document& document, Xml node, RoundingClues& clues) {
  const std::string_view kind = name_of(node);
  if (kind == "ElevationGrid") return elevation_grid(node);
  if (kind == "Extrusion") return extrusion(document, node);
  const bool is_runs =
      kind.find("Triangle") != std::string::npos || kind.find("Quad") != std::string::npos;
  if (kind != "IndexedFaceSet" && !(is_runs && kind.ends_with("Set"))) return std::nullopt;
  const Xml coordinates = document.resolve(node.find_child([](Xml child) {
    return name_of(child).starts_with("Coordinate") || name_of(child) == "GeoCoordinate";
  }));
  if (name_of(coordinates) == "GeoCoordinate") return std::nullopt;
  Faces faces{numbers_in(attribute(coordinates, "point"), Comma::separator, &clues)};
  if (!coordinates) return faces;
  faces.indices = is_runs ? faces_in_runs(kind, runs_of(node, count_of(faces.points) / 3))
                          : indices_in(attribute(node, "coordIndex"));
  faces.uv_indices = indices_in(attribute(node, "texCoordIndex"));
  return faces;
}

/// With none given, the image spans the longest side of the bounds, and its v the next longest.
void project_uvs(Shape& shape) {
  Box bounds;
  for (const FaceCorner& vertex : shape.vertices) bounds.add(vertex.position);
  Vector size = bounds.size();
  const auto take_longest = [&] {
    const int axis = size.x >= size.y && size.x >= size.z ? 0 : size.y >= size.z ? 1 : 2;
    size[axis] = -1;
    return axis;
  };
  const int s = take_longest();
  const int t = take_longest();
  for (FaceCorner& vertex : shape.vertices) {
    const Vector offset = (vertex.position - bounds.low) / bounds.size()[s];
    vertex.uv = Point2(offset[s], offset[t]);
  }
}

}  // namespace

std::optional<Shape> face_set(const Document& document, Xml node, RoundingClues& clues) {
  std::optional<Faces> faces = faces_of(document, node, clues);
  if (!faces) return std::nullopt;
  const Xml rgba = document.child(node, "ColorRGBA");
  Xml uv_node = document.child(node, "TextureCoordinate");
  if (name_of(uv_node).starts_with("Multi")) uv_node = document.child(uv_node, "TextureCoordinate");
  const Attribute points{std::move(faces->points)};
  const Attribute uvs{uv_node ? numbers(uv_node, "point") : faces->uvs, 2, faces->uv_indices};
  const Attribute normals{numbers(document.child(node, "Normal"), "vector"), 3,
                          indices_in(attribute(node, "normalIndex")),
                          flag(node, "normalPerVertex", true)};
  const Attribute colors{numbers(rgba ? rgba : document.child(node, "Color"), "color"),
                         rgba ? 4 : 3, indices_in(attribute(node, "colorIndex")),
                         flag(node, "colorPerVertex", true)};
  const bool is_anticlockwise = flag(node, "ccw", true);

  Shape shape;
  std::vector<FaceCorner> ring;
  faces->indices.push_back(no_index);
  for (std::size_t place = 0, face = 0; place < faces->indices.size(); ++place) {
    const Index point = faces->indices[place];
    if (point == no_index) {
      if (!is_anticlockwise) std::ranges::reverse(ring);
      shape.add_face(ring);
      ring.clear();
      ++face;
      continue;
    }
    const auto position = points.at(face, place, point);
    if (!position) throw Error("a face uses a vertex that does not exist");
    ring.push_back({*position, normals.at(face, place, point).value_or(glm::dvec4(0)),
                    uvs.at(face, place, point).value_or(glm::dvec4(0))});
    if (const auto color = colors.at(face, place, point))
      ring.back().color = classic_vertex_color(*color);
  }
  if (uvs.values.empty()) project_uvs(shape);
  if (normals.values.empty()) {
    // Sets of triangles that share vertices have no crease angle, and are smooth.
    const bool shares_vertices =
        node.attribute("index") || node.attribute("stripCount") || node.attribute("fanCount");
    make_normals(shape, {},
                 shares_vertices && normals.is_per_vertex
                     ? std::numbers::pi / 4
                     : document.radians(number(node, "creaseAngle", 0)));
  }
  return shape;
}

}  // namespace bspwalk::x3d
