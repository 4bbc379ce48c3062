#include "saved/geometry.h"

#include <array>
#include <limits>

#include "base/memory.h"
#include "scene/coordinates.h"

namespace bspwalk::saved {
namespace {

struct MeshTables {
  Table points, vertices, corners, polygons, triangles;
};
constexpr MeshTables scene_tables{
    {"SPNT", 24}, {"SVRT", 36}, {"SCRN", 5}, {"SPLY", 12}, {"STRI", 12}};
/// Its points and vertices are those that follow the scene's.
constexpr MeshTables tree_tables{
    {"TPNT", 24}, {"TVRT", 36}, {"TCRN", 5}, {"TPLY", 12}, {"TTRI", 12}};
constexpr Table plane_table{"SPLN", 32};
constexpr Table node_table{"TNOD", 72};

static_assert(U8(EdgeKind::soft) == 1 && U8(EdgeKind::diagonal) == 2 && U8(EdgeKind::split) == 3);
constexpr U8 edge_bits = 3;
constexpr U8 junction_bit = 4;

void put_plane(RecordOut& out, const Plane& plane) {
  out.put<double>(plane.normal);
  out.put<double>(plane.offset);
}

void write_mesh(SectionWriter& file, const MeshTables& tables, const Mesh& mesh,
                const Mesh& before) {
  const auto points = std::span(mesh.points).subspan(before.points.size());
  file.write(tables.points, points.size(),
             [&](std::size_t i, RecordOut& out) { out.put<double>(points[i]); });
  const auto vertices = std::span(mesh.vertices).subspan(before.vertices.size());
  file.write(tables.vertices, vertices.size(), [&](std::size_t i, RecordOut& out) {
    out.put<U32>(vertices[i].point);
    out.put<U32>(vertices[i].part);
    out.put<float>(vertices[i].normal);
    out.put<float>(vertices[i].uv);
    out.put<U16>(vertices[i].color);
  });
  file.write(tables.corners, mesh.corners.size(), [&](std::size_t i, RecordOut& out) {
    const Corner corner = mesh.corners[i];
    out.put<U32>(corner.vertex);
    out.put<U8>(static_cast<U8>(corner.edge) | (corner.junction ? junction_bit : 0));
  });
  file.write(tables.polygons, mesh.polygons.size(), [&](std::size_t i, RecordOut& out) {
    out.put<U32>(mesh.polygons[i].corner_count);
    out.put<U32>(mesh.polygons[i].source);
    out.put<U32>(mesh.polygons[i].part);
  });
  file.write(tables.triangles, mesh.triangle_count(), [&](std::size_t i, RecordOut& out) {
    for (std::size_t k = 0; k < 3; ++k) out.put<U32>(mesh.triangles[3 * i + k]);
  });
}

/// What the indices of a mesh must be below.
struct Limits {
  U32 points, vertices, sources, parts;
};

/// False for NaN.
template <int length, class Real>
bool is_within(glm::vec<length, Real> vector, Real reach) {
  bool within = true;
  for (int i = 0; i < length; ++i) within &= std::abs(vector[i]) <= reach;
  return within;
}

constexpr double farthest = 4 * max_coordinate;
constexpr float any_float = std::numeric_limits<float>::max();

Plane take_plane(RecordIn& in) {
  const Plane plane{in.take<3, double>(), in.take<double>()};
  require(std::abs(glm::dot(plane.normal, plane.normal) - 1) < 1e-3 &&
              std::abs(plane.offset) <= farthest,
          "a plane is out of range");
  return plane;
}

Point take_point(RecordIn& in, Limits /*limits*/) {
  const Point point = in.take<3, double>();
  require(is_within(point, farthest), "a point is out of range");
  return point;
}

Vertex take_vertex(RecordIn& in, Limits limits) {
  const Vertex vertex{.point = in.take<U32>(),
                      .part = in.take<U32>(),
                      .normal = in.take<3, float>(),
                      .uv = in.take<2, float>(),
                      .color = in.take<4, U16>()};
  require(vertex.point < limits.points && vertex.part < limits.parts &&
              is_within(vertex.normal, any_float) && is_within(vertex.uv, any_float),
          "a vertex is out of range");
  return vertex;
}

void read_corners(const SectionReader& file, Table table, Limits limits, Mesh& mesh) {
  reserve_to_fill(mesh.corners, file.count(table));
  file.read(table, [&](RecordIn& in) {
    const auto vertex = in.take<U32>();
    const auto bits = in.take<U8>();
    require(vertex < limits.vertices && bits <= (edge_bits | junction_bit),
            "a corner is out of range");
    Corner& corner = mesh.corners.emplace_back();
    corner.vertex = vertex;
    corner.edge = static_cast<EdgeKind>(bits & edge_bits);
    corner.junction = (bits & junction_bit) != 0;
  });
}

void read_polygons(const SectionReader& file, const MeshTables& tables, Limits limits, Mesh& mesh) {
  reserve_to_fill(mesh.polygons, file.count(tables.polygons));
  U64 corners = 0;
  file.read(tables.polygons, [&](RecordIn& in) {
    const Polygon polygon{.first_corner = static_cast<Index>(corners),
                          .corner_count = in.take<U32>(),
                          .source = in.take<U32>(),
                          .part = in.take<U32>()};
    require(
        polygon.corner_count >= 3 && polygon.source < limits.sources && polygon.part < limits.parts,
        "a polygon is out of range");
    corners += polygon.corner_count;
    mesh.polygons.push_back(polygon);
  });
  require(corners > 0 && corners == file.count(tables.corners) &&
              corners - 2 * mesh.polygons.size() == file.count(tables.triangles),
          "its polygons do not match their corners");
}

void read_triangles(const SectionReader& file, Table table, Limits limits, Mesh& mesh) {
  reserve_to_fill(mesh.triangles, std::size_t{3} * file.count(table));
  file.read_blocks(file.get(table.tag), table.record_bytes, [&](std::string_view block) {
    const std::size_t count = block.size() / sizeof(U32);
    mesh.triangles.resize(mesh.triangles.size() + count);
    RecordIn in{block.data()};
    Index greatest = 0;
    for (Index& vertex : std::span(mesh.triangles).last(count)) {
      vertex = in.take<U32>();
      greatest = std::max(greatest, vertex);
    }
    require(greatest < limits.vertices, "a triangle is out of range");
  });
}

/// Holds the nodes to one tree in preorder, so that no traversal can loop or outgrow its stack.
class PreorderCheck {
 public:
  void add(Index index, const Node& node) {
    require(!waiting_.empty() && waiting_.back().node == index, "its nodes are not in preorder");
    const Index depth = waiting_.back().depth;
    waiting_.pop_back();
    height_ = std::max(height_, depth);
    if (node.back != no_index) waiting_.push_back({node.back, depth + 1});
    if (node.front != no_index) waiting_.push_back({node.front, depth + 1});
  }
  Index height() const {
    require(waiting_.empty(), "a node is missing");
    return height_;
  }

 private:
  struct Waiting {
    Index node, depth;
  };
  std::vector<Waiting> waiting_{{0, 1}};
  Index height_ = 0;
};

void read_nodes(const SectionReader& file, Tree& tree) {
  reserve_to_fill(tree.nodes, file.count(node_table));
  PreorderCheck preorder;
  U64 fragments = 0;
  file.read(node_table, [&](RecordIn& in) {
    Node& node = tree.nodes.emplace_back();
    node.plane = take_plane(in);
    node.bounds = {in.take<3, float>(), in.take<3, float>()};
    node.front = in.take<U32>();
    node.back = in.take<U32>();
    node.first_fragment = static_cast<Index>(fragments);
    node.first_flipped = static_cast<Index>(fragments += in.take<U32>());
    node.end_fragment = static_cast<Index>(fragments += in.take<U32>());
    require(is_within(node.bounds.low, any_float) && is_within(node.bounds.high, any_float),
            "a node is out of range");
    preorder.add(count_of(tree.nodes) - 1, node);
  });
  tree.height = preorder.height();
  require(fragments == file.count(tree_tables.polygons), "its nodes do not match their fragments");
}

/// Fills the scene's array, and the tree's, which begins with the same items.
template <auto take, class Item>
void read_shared(const SectionReader& file, Table MeshTables::*table, Limits in_scene,
                 Limits in_tree, SharedArray<Item>& of_scene, SharedArray<Item>& of_tree) {
  const std::size_t added = file.count(tree_tables.*table);
  std::vector<Item> items;
  reserve_to_fill(items, file.count(scene_tables.*table) + added);
  file.read(scene_tables.*table, [&](RecordIn& in) { items.push_back(take(in, in_scene)); });
  of_scene = std::move(items);
  of_tree = of_scene.extended(added, [&](std::span<Item> rest) {
    auto next = rest.begin();
    file.read(tree_tables.*table, [&](RecordIn& in) { *next++ = take(in, in_tree); });
  });
  // The table's checksum is due even if it is empty.
  if (added == 0) file.read(tree_tables.*table, [](RecordIn& /*in*/) {});
}

}  // namespace

void write_geometry(SectionWriter& file, const Scene& scene, const Tree& tree) {
  write_mesh(file, scene_tables, scene.mesh, {});
  file.write(plane_table, scene.planes.size(),
             [&](std::size_t i, RecordOut& out) { put_plane(out, scene.planes[i]); });
  write_mesh(file, tree_tables, tree.mesh, scene.mesh);
  file.write(node_table, tree.nodes.size(), [&](std::size_t i, RecordOut& out) {
    const Node& node = tree.nodes[i];
    put_plane(out, node.plane);
    out.put<float>(node.bounds.low);
    out.put<float>(node.bounds.high);
    out.put<U32>(node.front);
    out.put<U32>(node.back);
    out.put<U32>(node.first_flipped - node.first_fragment);
    out.put<U32>(node.end_fragment - node.first_flipped);
  });
}

std::vector<std::function<void()>> geometry_readers(const SectionReader& file, Scene& scene,
                                                    Tree& tree) {
  const U32 polygons = file.count(scene_tables.polygons);
  require(file.count(plane_table) == polygons, "its planes do not match its polygons");
  require(file.count(tree_tables.polygons) >= polygons, "a polygon has no fragment");
  const U32 faces = scene.face_letters.empty() ? scene.face_count + scene.dropped_faces
                                               : count_of(scene.face_letters);
  const Limits in_scene{file.count(scene_tables.points), file.count(scene_tables.vertices), faces,
                        count_of(scene.parts)};
  const Limits in_tree{in_scene.points + file.count(tree_tables.points),
                       in_scene.vertices + file.count(tree_tables.vertices), polygons,
                       in_scene.parts};
  check_vertex_count(in_tree.vertices);
  // The longest come first.
  return {
      [&] { read_nodes(file, tree); },
      [&, in_scene, in_tree] {
        read_shared<take_vertex>(file, &MeshTables::vertices, in_scene, in_tree,
                                 scene.mesh.vertices, tree.mesh.vertices);
      },
      [&, in_scene, in_tree] {
        read_shared<take_point>(file, &MeshTables::points, in_scene, in_tree, scene.mesh.points,
                                tree.mesh.points);
      },
      [&, in_tree] { read_corners(file, tree_tables.corners, in_tree, tree.mesh); },
      [&, polygons] {
        reserve_to_fill(scene.planes, polygons);
        file.read(plane_table, [&](RecordIn& in) { scene.planes.push_back(take_plane(in)); });
      },
      [&, in_tree] { read_triangles(file, tree_tables.triangles, in_tree, tree.mesh); },
      [&, in_tree] { read_polygons(file, tree_tables, in_tree, tree.mesh); },
      [&, in_scene] { read_corners(file, scene_tables.corners, in_scene, scene.mesh); },
      [&, in_scene] { read_triangles(file, scene_tables.triangles, in_scene, scene.mesh); },
      [&, in_scene] { read_polygons(file, scene_tables, in_scene, scene.mesh); },
  };
}

bool is_geometry(std::string_view tag) {
  for (const MeshTables& of : {scene_tables, tree_tables}) {
    for (const Table& table :
         {of.points, of.vertices, of.corners, of.polygons, of.triangles, plane_table, node_table}) {
      if (table.tag == tag) return true;
    }
  }
  return false;
}

}  // namespace bspwalk::saved
