#pragma once

#include <cstdint>
#include <glm/ext/vector_uint4_sized.hpp>
#include <optional>
#include <span>
#include <vector>

#include "base/index.h"
#include "base/shared_array.h"
#include "geometry/box.h"
#include "geometry/plane.h"
#include "geometry/point.h"

namespace bspwalk {

/// Linear light and alpha, 0 to 65535. It multiplies the material's colour.
using VertexColor = glm::u16vec4;

inline VertexColor to_vertex_color(glm::vec4 linear) {
  return glm::clamp(linear, 0.0F, 1.0F) * 65535.0F + 0.5F;
}

struct Vertex {
  Index point = 0;
  Index part = 0;
  glm::vec3 normal{0};  ///< On the front side of its polygons.
  glm::vec2 uv{0};      ///< (0, 0) is the texture's top left corner.
  VertexColor color{65535};

  bool operator==(const Vertex&) const = default;
};

enum class EdgeKind : std::uint8_t {
  original,  ///< An edge of a face in the file, or a part of one.
  soft,      ///< The same, where it shows no form: at no crease, or round a card with holes.
  diagonal,  ///< Made by dividing a concave or warped face.
  split,     ///< Made by a plane of the tree.
  section,   ///< Made by a cut, for one frame.
};

inline bool is_in_the_file(EdgeKind kind) {
  return kind == EdgeKind::original || kind == EdgeKind::soft;
}

struct Corner {
  static constexpr Index most_vertices = 1 << 28;

  /// GCC 12 cannot make an aggregate with a bit-field of an enumeration from a braced list.
  Corner(Index at = 0, EdgeKind next = EdgeKind::original, bool is_junction = false)
      : vertex(at), edge(next), junction(is_junction) {}

  Index vertex : 28;
  EdgeKind edge : 3;  ///< The edge from this corner to the next.
  /// Not a turn, but the place on a straight edge where a neighbour was cut. Drawing through it
  /// closes the crack that a T-junction would leave.
  bool junction : 1;

  bool operator==(const Corner&) const = default;
};

/// Planar and convex, anticlockwise from the front.
struct Polygon {
  Index first_corner = 0;
  Index corner_count = 0;
  /// In a scene, the file's face that this is (a part of). In a tree, the scene's polygon.
  Index source = 0;
  Index part = 0;

  bool operator==(const Polygon&) const = default;
};

/// Convex polygons over shared vertices: a scene's polygons, or a tree's fragments.
/// Polygons hold consecutive runs of `corners`, in order and with no gaps.
struct Mesh {
  SharedArray<Point> points;  ///< Welded: neighbours share them whatever their attributes.
  SharedArray<Vertex> vertices;
  std::vector<Corner> corners;
  std::vector<Polygon> polygons;
  std::vector<Index> triangles;  ///< Vertex indices: n - 2 triples for each polygon of n corners.

  std::span<const Corner> corners_of(Index polygon) const {
    return {corners.data() + polygons[polygon].first_corner, polygons[polygon].corner_count};
  }
  /// Where the polygon's triples start in `triangles`.
  std::size_t first_triangle_index(Index polygon) const {
    return 3 * (polygons[polygon].first_corner - std::size_t{2} * polygon);
  }
  std::span<const Index> triangles_of(Index polygon) const {
    return {triangles.data() + first_triangle_index(polygon),
            std::size_t{3} * (polygons[polygon].corner_count - 2)};
  }
  Point position(Index vertex) const { return points[vertices[vertex].point]; }
  Point position(const Corner& corner) const { return position(corner.vertex); }
  Index triangle_count() const { return static_cast<Index>(triangles.size() / 3); }

  bool operator==(const Mesh&) const = default;
};

double area_of(const Mesh& mesh, Index polygon);
Point centroid_of(const Mesh& mesh, Index polygon);
Box bounds_of(const Mesh& mesh, Index polygon);
std::size_t memory_bytes(const Mesh& mesh);
/// Throws LimitError if a Corner could not name each of so many vertices.
void check_vertex_count(std::size_t count);

struct CutEdge {
  Point from;
  Point to;
};

/// Where `plane` meets a polygon, if it does. A corner on the plane counts as behind it.
std::optional<CutEdge> cut_across(const Mesh& mesh, Index polygon, const Plane& plane);

/// Fills `mesh.triangles`. Every corner is used, so that neighbours meet exactly.
void triangulate(Mesh& mesh);
/// The same for a polygon just appended.
void triangulate_last(Mesh& mesh);

}  // namespace bspwalk
