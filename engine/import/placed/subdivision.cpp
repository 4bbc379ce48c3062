#include "import/placed/subdivision.h"

#include <map>

#include "scene/point_table.h"

namespace bspwalk {
namespace {

struct PointMean {
  Point sum{0};
  double count = 0;

  void add(Point point) { sum += point, ++count; }
  Point value() const { return sum / count; }
};

/// The means that the rules are made of.
struct ControlNet {
  explicit ControlNet(const Shape& shape) {
    PointTable table;
    for (const Index corner : shape.corners) {
      check_position(shape.vertices[corner].position);
      point_at.push_back(table.add(shape.vertices[corner].position));
    }
    points = std::move(table.points);
    around.resize(points.size());
    std::span<const Index> rest = point_at;
    for (const Shape::Face& face : shape.faces) {
      PointMean centre;
      for (const Index point : rest.first(face.size)) centre.add(points[point]);
      centres.push_back(centre.value());
      for (Index i = 0; i < face.size; ++i) {
        around[rest[i]].faces.add(centre.value());
        beside[std::minmax(rest[i], rest[(i + 1) % face.size])].add(centre.value());
      }
      rest = rest.subspan(face.size);
    }
    for (const auto& [edge, faces] : beside) {
      const Point middle = (points[edge.first] + points[edge.second]) / 2.0;
      for (const Index end : {edge.first, edge.second})
        (faces.count == 2 ? around[end].edges : around[end].borders).add(middle);
    }
  }

  Point edge_point(Index from, Index to) const {
    const PointMean& faces = beside.at(std::minmax(from, to));
    const Point middle = (points[from] + points[to]) / 2.0;
    return faces.count == 2 ? (middle + faces.value()) / 2.0 : middle;
  }

  Point vertex_point(Index point) const {
    const auto& [faces, edges, borders] = around[point];
    if (borders.count == 2) return (points[point] + borders.value()) / 2.0;
    if (borders.count > 0) return points[point];
    return (faces.value() + 2.0 * edges.value() + (edges.count - 3) * points[point]) / edges.count;
  }

  struct Surround {
    PointMean faces, edges, borders;
  };
  std::vector<Point> points;
  std::vector<Index> point_at;  ///< By corner.
  std::vector<Point> centres;   ///< By face.
  std::vector<Surround> around;
  std::map<std::pair<Index, Index>, PointMean> beside;  ///< The centres of each edge's faces.
};

}  // namespace

std::vector<Index> subdivide(Shape& shape) {
  constexpr std::size_t most_faces = 1'000'000;
  if (shape.corners.size() > most_faces)
    throw Error("subdividing an object gives more than the limit of a million faces");
  const ControlNet net(shape);
  Shape finer;
  std::vector<Index> parents;
  Index first = 0;
  for (Index face = 0; face < count_of(shape.faces); ++face) {
    const Index size = shape.faces[face].size;
    const auto point = [&](Index i) { return net.point_at[first + i % size]; };
    const auto uv = [&](Index i) { return shape.vertices[shape.corners[first + i % size]].uv; };
    const auto on_edge = [&](Index i) {
      return FaceCorner{.position = net.edge_point(point(i), point(i + 1)),
                        .uv = (uv(i) + uv(i + 1)) / 2.0F};
    };
    FaceCorner centre{net.centres[face]};
    for (Index i = 0; i < size; ++i) centre.uv += uv(i) / static_cast<float>(size);
    for (Index i = 0; i < size; ++i) {
      const FaceCorner corner{.position = net.vertex_point(point(i)), .uv = uv(i)};
      finer.add_face(std::array{corner, on_edge(i), centre, on_edge(i + size - 1)},
                     shape.faces[face].slot);
      parents.push_back(face);
    }
    first += size;
  }
  shape = std::move(finer);
  return parents;
}

}  // namespace bspwalk
