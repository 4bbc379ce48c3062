// A browser optimises a function only between its calls, so the bodies of long loops are functions
// of their own.

#include <algorithm>
#include <utility>

#include "base/buckets.h"
#include "packed/packed.h"
#include "packed/rounding.h"
#include "saved/description.h"
#include "scene/blend.h"

namespace bspwalk::packed {
namespace {

/// In the order in which they are stored.
struct Counts {
  Index polygons, corners, points, vertices;
  Index fragments, fragment_corners, cut_points, cut_vertices;
  Index nodes, height;
};

Counts take_counts(StreamsIn& in) {
  const auto next = [&] { return in.take_index(Stream::counts); };
  return {next(), next(), next(), next(), next(), next(), next(), next(), next(), next()};
}

/// `count` items, with room for `more` to extend it in place.
template <class Item>
SharedArray<Item> with_room(Index count, Index more) {
  std::vector<Item> items;
  items.reserve(std::size_t{count} + more);
  items.resize(count);
  return items;
}

class Unpacker {
 public:
  Unpacker(StreamsIn in, const Grid& grid, Scene& scene, Tree& tree)
      : in_(in), counts_(take_counts(in_)), grid_(grid), scene_(scene), tree_(tree) {}

  void take_polygons() {
    mesh_.points = with_room<Point>(counts_.points, counts_.cut_points);
    mesh_.vertices = with_room<Vertex>(counts_.vertices, counts_.cut_vertices);
    points_ = mesh_.points.edit();
    vertices_ = mesh_.vertices.edit();
    mesh_.polygons.reserve(counts_.polygons);
    mesh_.corners.reserve(counts_.corners);
    scene_.planes.reserve(counts_.polygons);
    for (Index polygon = 0; polygon < counts_.polygons; ++polygon) take_polygon(polygon);
    triangulate(mesh_);
  }

  void take_fragments() {
    std::vector<Polygon>& fragments = tree_.mesh.polygons;
    fragments.resize(counts_.fragments);
    Integer source = 0;
    for (Polygon& fragment : fragments)
      fragment.source = static_cast<Index>(source += in_.take_signed(Stream::source));
    const Buckets<Index> by_polygon(counts_.polygons, [&](auto put) {
      for (Index i = 0; i < counts_.fragments; ++i) put(fragments[i].source, i);
    });
    loose_corners_.reserve(counts_.fragment_corners);
    latest_vertices_.reserve(counts_.cut_points);
    tree_.mesh.points = mesh_.points.extended(counts_.cut_points, [&](auto cut) { points_ = cut; });
    tree_.mesh.vertices =
        mesh_.vertices.extended(counts_.cut_vertices, [&](auto cut) { vertices_ = cut; });
    vertex_count_ = 0;
    for (const Index fragment : by_polygon.all()) take_fragment(fragments[fragment]);
    tree_.mesh.corners.reserve(counts_.fragment_corners);
    for (Polygon& fragment : fragments) gather_corners(fragment);
    triangulate(tree_.mesh);
  }

  void take_nodes() {
    tree_.height = counts_.height;
    tree_.nodes.reserve(counts_.nodes);
    for (Index node = 0; node < counts_.nodes; ++node) take_node(node);
    // Children come after their parent.
    for (Index node = counts_.nodes; node-- > 0;) enclose(tree_.nodes[node]);
  }

 private:
  [[gnu::noinline]] void take_polygon(Index index) {
    const Polygon before = index > 0 ? mesh_.polygons.back() : Polygon{.source = no_index};
    const Index code = in_.take_index(Stream::polygon);
    const Polygon polygon{count_of(mesh_.corners), 3 + code / 2, before.source + code % 2,
                          static_cast<Index>(before.part + in_.take_signed(Stream::part))};
    mesh_.polygons.push_back(polygon);
    const Index first_new = vertex_count_;
    for (Index k = 0; k < polygon.corner_count; ++k) {
      const Index back = in_.take_index(Stream::vertex);
      const Index vertex = back > 0 ? vertex_count_ - back : vertex_count_++;
      if (back == 0) vertices_[vertex].point = take_point();
      latest_point_ = vertices_[vertex].point;
      mesh_.corners.push_back(corner_of(vertex, in_.take_index(Stream::edge)));
    }
    scene_.planes.push_back(take_plane({guess_normal(mesh_, index), first_corner(index)}));
    for (Index vertex = first_new; vertex < vertex_count_; ++vertex)
      take_attributes(vertices_[vertex], polygon);
  }

  Index take_point() {
    const Index back = in_.take_index(Stream::point);
    if (back > 0) return point_count_ - back;
    const Integers<3> latest =
        point_count_ > 0 ? grid_.cell_of(points_[latest_point_]) : Integers<3>(0);
    points_[point_count_] = grid_.point_of(latest + in_.take_signed<3>(Stream::position));
    return point_count_++;
  }

  void take_attributes(Vertex& vertex, const Polygon& polygon) {
    vertex.part = polygon.part;
    vertex.normal =
        scene_.planes.back().normal + Vector(in_.take_signed<3>(Stream::normal)) / normal_steps;
    if (in_.take(Stream::color) != 0) color_ += in_.take_signed<4>(Stream::color);
    vertex.color = color_of(color_);
    if (scene_.material_of(polygon).texture != no_index)
      vertex.uv = Point2(uv_ += in_.take_signed<2>(Stream::uv)) / uv_steps;
  }

  Plane take_plane(const PlaneGuess& guess) {
    const auto level = static_cast<int>(in_.take(Stream::plane_level));
    if (level == 0) return guess.plane();
    Plane plane = guess.turned(level, in_.take_signed<3>(Stream::plane_normal));
    plane.offset += grid_.step * static_cast<double>(in_.take_signed(Stream::plane_offset));
    return plane;
  }

  /// Leaves its corners in `loose_corners_`.
  [[gnu::noinline]] void take_fragment(Polygon& fragment) {
    const auto own = mesh_.corners_of(fragment.source);
    const Index count = in_.take_index(Stream::fragment);
    fragment.first_corner = count_of(loose_corners_);
    fragment.corner_count = count > 0 ? count : count_of(own);
    fragment.part = mesh_.polygons[fragment.source].part;
    for (Index k = 0; k < fragment.corner_count; ++k)
      loose_corners_.push_back(count > 0 ? take_cut_corner(fragment.source) : own[k]);
  }

  Corner take_cut_corner(Index polygon) {
    const unsigned edge = in_.take_index(Stream::cut_edge);
    const auto own = mesh_.corners_of(polygon);
    const Index code = in_.take_index(Stream::cut_corner);
    if (code < own.size()) return corner_of(own[code].vertex, edge);
    const Index back = code - count_of(own);
    const Index point = count_of(latest_vertices_) - back;
    if (back == 0) {
      points_[point] = take_cut_point(polygon);
      latest_vertices_.emplace_back(no_index, 0);
    }
    auto& [user, vertex] = latest_vertices_[point];
    if (std::exchange(user, polygon) != polygon) {
      vertex = vertex_count_++;
      // Rounding may have put it outside a sliver.
      Blend blend = blend_at(mesh_, polygon, points_[point]);
      blend.weights = glm::max(blend.weights, 0.0);
      blend.weights /= blend.weights.x + blend.weights.y + blend.weights.z;
      vertices_[vertex] = blended_vertex(mesh_, blend);
      vertices_[vertex].point = counts_.points + point;
    }
    return corner_of(counts_.vertices + vertex, edge);
  }

  Point take_cut_point(Index polygon) {
    const Index line = in_.take_index(Stream::cut_line);
    if (line == 0)
      return first_corner(polygon) + grid_.step * Vector(in_.take_signed<3>(Stream::position));
    const auto own = mesh_.corners_of(polygon);
    const Point from = mesh_.position(own[line - 1]);
    const Point to = mesh_.position(own[line % own.size()]);
    const auto place = static_cast<double>(in_.take(Stream::cut_place));
    return from + (to - from) * (place / grid_.steps_along(from, to));
  }

  [[gnu::noinline]] void gather_corners(Polygon& fragment) {
    std::vector<Corner>& corners = tree_.mesh.corners;
    const Index first = std::exchange(fragment.first_corner, count_of(corners));
    for (Index k = 0; k < fragment.corner_count; ++k) corners.push_back(loose_corners_[first + k]);
  }

  [[gnu::noinline]] void take_node(Index index) {
    Node node;
    if (index > 0) {
      node.first_fragment = tree_.nodes.back().end_fragment;
      if (tree_.nodes.back().front == no_index) {
        tree_.nodes[without_back_.back()].back = index;
        without_back_.pop_back();
      }
    }
    const Index children = in_.take_index(Stream::node);
    if (children & 1) node.front = index + 1;
    if (children & 2) without_back_.push_back(index);
    node.first_flipped = node.first_fragment + in_.take_index(Stream::node_fragments);
    node.end_fragment = node.first_flipped + in_.take_index(Stream::node_fragments);
    const Index polygon =
        tree_.mesh.polygons[std::min(node.first_fragment, counts_.fragments - 1)].source;
    node.plane = take_plane(guess_plane(node, scene_.planes[polygon], first_corner(polygon)));
    tree_.nodes.push_back(node);
  }

  [[gnu::noinline]] void enclose(Node& node) const {
    Box box;
    for (Index fragment = node.first_fragment; fragment < node.end_fragment; ++fragment)
      box.add(bounds_of(tree_.mesh, fragment));
    node.bounds = compact(box);
    for (const Index child : {node.front, node.back}) {
      if (child != no_index) node.bounds.add(tree_.nodes[child].bounds);
    }
  }

  Point first_corner(Index polygon) const { return mesh_.position(mesh_.corners_of(polygon)[0]); }

  StreamsIn in_;
  Counts counts_;
  Grid grid_;
  Scene& scene_;
  Mesh& mesh_ = scene_.mesh;
  Tree& tree_;

  // Being filled: the scene's, and later those that the tree adds.
  std::span<Point> points_;
  std::span<Vertex> vertices_;
  Index point_count_ = 0;
  Index vertex_count_ = 0;

  Index latest_point_ = 0;
  Integers<2> uv_{0};
  Integers<4> color_{0};
  /// By cut point: the polygon that last used it, and its vertex there.
  std::vector<std::pair<Index, Index>> latest_vertices_;
  std::vector<Corner> loose_corners_;
  std::vector<Index> without_back_;  ///< Nodes whose back child is still to come.
};

}  // namespace

void unpack(std::string_view bytes, Scene& scene, Tree& tree) {
  saved::FieldsIn in{bytes};
  scene = saved::described_by(in.view());
  if (const auto terrain = in.view(); !terrain.empty())
    scene.terrain = saved::terrain_described_by(terrain);
  double step = 0;
  in.number<double>(step);
  tree = {};
  in.number<double>(tree.tolerance);
  tree.tolerance += (Grid::plane_slack + 2) * step;
  scene.precision.absolute += 2 * step;
  scene.precision.limit += 2 * step;

  Unpacker unpacker(StreamsIn(in), {step, scene.origin()}, scene, tree);
  unpacker.take_polygons();
  unpacker.take_fragments();
  unpacker.take_nodes();
}

}  // namespace bspwalk::packed
