// unpack.cpp reads what this writes, function for function.

#include <algorithm>
#include <utility>

#include "base/buckets.h"
#include "packed/packed.h"
#include "packed/rounding.h"
#include "saved/description.h"

namespace bspwalk::packed {
namespace {

/// Fine beside the whole model, beside its small polygons, and beside a person.
double step_for(const Scene& scene) {
  std::vector<double> areas(scene.planes.size());
  for (Index i = 0; i < count_of(areas); ++i) areas[i] = area_of(scene.mesh, i);
  const auto small = areas.begin() + std::ssize(areas) / 10;
  std::ranges::nth_element(areas, small);
  const double diagonal = scene.bounds.diagonal();
  const double step =
      std::min({0x1p-25 * diagonal, 0x1p-9 * std::sqrt(*small), scene.world.from_metres(1e-5)});
  return std::ldexp(1.0, std::ilogb(std::max(step, 0x1p-44 * diagonal)));
}

/// Numbers items in the order of their first use, so that a later use is a short way back.
class FirstUses {
 public:
  explicit FirstUses(std::size_t items) : numbers_(items, no_index) {}

  /// 0 for a first use.
  Index distance_back(Index item) {
    if (numbers_[item] != no_index) return count_ - numbers_[item];
    numbers_[item] = count_++;
    return 0;
  }
  Index count() const { return count_; }

 private:
  std::vector<Index> numbers_;
  Index count_ = 0;
};

class Packer {
 public:
  Packer(const Scene& scene, const Tree& tree, const Grid& grid)
      : scene_(scene), tree_(tree), grid_(grid), mesh_(scene.mesh) {
    for (Point& point : mesh_.points.edit()) point = grid.point_of(grid.cell_of(point));
    for (Index polygon = 0; polygon < count_of(mesh_.polygons); ++polygon) put_polygon(polygon);
    put_fragments();
    for (const Node& node : tree.nodes) put_node(node);
    for (const std::size_t count :
         {mesh_.polygons.size(), mesh_.corners.size(), std::size_t{points_.count()},
          std::size_t{vertices_.count()}, tree.mesh.polygons.size(), tree.mesh.corners.size(),
          std::size_t{cut_points_.count()}, std::size_t{cut_vertex_count_}, tree.nodes.size(),
          std::size_t{tree.height}}) {
      out.put(Stream::counts, count);
    }
  }

  StreamsOut out;

 private:
  void put_polygon(Index index) {
    const Polygon& polygon = mesh_.polygons[index];
    const Polygon before = index > 0 ? mesh_.polygons[index - 1] : Polygon{.source = no_index};
    out.put(Stream::polygon, 2 * (polygon.corner_count - 3) + (polygon.source != before.source));
    out.put_signed(Stream::part, Integer{polygon.part} - before.part);
    planes_.push_back(put_plane(scene_.planes[index], bounds_of(scene_.mesh, index),
                                {guess_normal(mesh_, index), first_corner(index)}));
    for (const Corner corner : mesh_.corners_of(index)) {
      out.put(Stream::edge, edge_code(corner));
      const Index back = vertices_.distance_back(corner.vertex);
      out.put(Stream::vertex, back);
      const Vertex& vertex = mesh_.vertices[corner.vertex];
      const Integers<3> cell = grid_.cell_of(scene_.mesh.points[vertex.point]);
      if (back == 0) {
        const Index point_back = points_.distance_back(vertex.point);
        out.put(Stream::point, point_back);
        if (point_back == 0) out.put_signed(Stream::position, cell - cell_);
        put_attributes(vertex, scene_.material_of(polygon));
      }
      cell_ = cell;
    }
  }

  void put_attributes(const Vertex& vertex, const Material& material) {
    out.put_signed(Stream::normal,
                   rounded(normal_steps * (Vector(vertex.normal) - planes_.back().normal)));
    const Integers<4> color = color_code(vertex.color);
    out.put(Stream::color, color != color_);
    if (color != color_) out.put_signed(Stream::color, color - std::exchange(color_, color));
    if (material.texture == no_index) return;
    const Integers<2> uv = rounded(uv_steps * Point2(vertex.uv));
    out.put_signed(Stream::uv, uv - std::exchange(uv_, uv));
  }

  /// With the coarsest correction that holds within `box`. Returns what will be read.
  Plane put_plane(const Plane& plane, const Box& box, const PlaneGuess& guess) {
    constexpr int finest_level = 13;
    const auto holds = [&](const Plane& other) {
      const Vector tilt = other.normal - plane.normal;
      const double gap = std::abs(other.distance(box.centre()) - plane.distance(box.centre()));
      return glm::length(tilt) < 0.01 &&
             gap + box.reach_along(tilt) <= Grid::plane_slack * grid_.step;
    };
    if (holds(guess.plane())) {
      out.put(Stream::plane_level, 0);
      return guess.plane();
    }
    for (int level = 1;; ++level) {
      const Integers<3> turn = rounded(PlaneGuess::steps_at(level) * (plane.normal - guess.normal));
      Plane near = guess.turned(level, turn);
      const Integer steps =
          std::llround((near.distance(box.centre()) - plane.distance(box.centre())) / grid_.step);
      near.offset += grid_.step * static_cast<double>(steps);
      if (!holds(near) && level < finest_level) continue;
      out.put(Stream::plane_level, level);
      out.put_signed(Stream::plane_normal, turn);
      out.put_signed(Stream::plane_offset, steps);
      return near;
    }
  }

  /// The tree's order is a list of polygons. The corners follow in the file's order, where
  /// neighbours are close.
  void put_fragments() {
    const std::vector<Polygon>& fragments = tree_.mesh.polygons;
    Integer before = 0;
    for (const Polygon& fragment : fragments)
      out.put_signed(Stream::source, fragment.source - std::exchange(before, fragment.source));
    const Buckets<Index> by_polygon(mesh_.polygons.size(), [&](auto put) {
      for (Index i = 0; i < count_of(fragments); ++i) put(fragments[i].source, i);
    });
    for (const Index fragment : by_polygon.all()) {
      const Index polygon = fragments[fragment].source;
      const auto corners = tree_.mesh.corners_of(fragment);
      const bool is_whole = std::ranges::equal(corners, mesh_.corners_of(polygon));
      out.put(Stream::fragment, is_whole ? 0 : corners.size());
      if (is_whole) continue;
      for (const Corner corner : corners) put_cut_corner(corner, polygon);
    }
  }

  /// It is one of the polygon's own, or else at a cut.
  void put_cut_corner(Corner corner, Index polygon) {
    out.put(Stream::cut_edge, edge_code(corner));
    const auto own = mesh_.corners_of(polygon);
    const auto same = std::ranges::find(own, Index{corner.vertex},
                                        [](Corner each) { return Index{each.vertex}; });
    if (same != own.end()) return out.put(Stream::cut_corner, same - own.begin());
    const Index point = tree_.mesh.vertices[corner.vertex].point;
    const Index back = cut_points_.distance_back(point);
    out.put(Stream::cut_corner, own.size() + back);
    if (back == 0) put_cut_point(tree_.mesh.points[point], polygon);
    cut_vertex_count_ += std::exchange(latest_users_[point], polygon) != polygon;
  }

  /// On one of the polygon's edges it takes one number, and inside it three.
  void put_cut_point(Point point, Index polygon) {
    const auto own = mesh_.corners_of(polygon);
    for (std::size_t edge = 0; edge < own.size(); ++edge) {
      const Point from = mesh_.position(own[edge]);
      const Point to = mesh_.position(own[(edge + 1) % own.size()]);
      if (from == to) continue;
      const double steps = grid_.steps_along(from, to);
      const double share = glm::dot(point - from, to - from) / glm::dot(to - from, to - from);
      const double place = std::round(std::clamp(share, 0.0, 1.0) * steps);
      if (glm::distance(glm::mix(from, to, place / steps), point) > 2 * grid_.step) continue;
      out.put(Stream::cut_line, edge + 1);
      return out.put(Stream::cut_place, static_cast<std::uint64_t>(place));
    }
    out.put(Stream::cut_line, 0);
    out.put_signed(Stream::position, rounded((point - first_corner(polygon)) / grid_.step));
  }

  void put_node(const Node& node) {
    out.put(Stream::node, (node.front != no_index) + 2 * (node.back != no_index));
    out.put(Stream::node_fragments, node.first_flipped - node.first_fragment);
    out.put(Stream::node_fragments, node.end_fragment - node.first_flipped);
    const Index polygon =
        tree_.mesh.polygons[std::min(node.first_fragment, count_of(tree_.mesh.polygons) - 1)]
            .source;
    put_plane(node.plane, {node.bounds.low, node.bounds.high},
              guess_plane(node, planes_[polygon], first_corner(polygon)));
  }

  Point first_corner(Index polygon) const { return mesh_.position(mesh_.corners_of(polygon)[0]); }

  const Scene& scene_;
  const Tree& tree_;
  Grid grid_;
  // The scene's, as they will be read.
  Mesh mesh_;
  std::vector<Plane> planes_;

  FirstUses points_{mesh_.points.size()};
  FirstUses vertices_{mesh_.vertices.size()};
  FirstUses cut_points_{tree_.mesh.points.size()};
  /// By point. Each polygon has a vertex of its own at a cut.
  std::vector<Index> latest_users_ = std::vector<Index>(tree_.mesh.points.size(), no_index);
  Index cut_vertex_count_ = 0;
  // The latest of each.
  Integers<3> cell_{0};
  Integers<2> uv_{0};
  Integers<4> color_{0};
};

}  // namespace

std::string pack(const Scene& scene, const Tree& tree) {
  const Grid grid(step_for(scene), scene.origin());
  saved::FieldsOut out;
  out.text(saved::describe(scene));
  out.text(scene.terrain ? saved::describe(*scene.terrain) : "");
  out.number<double>(grid.step);
  out.number<double>(tree.tolerance);
  Packer(scene, tree, grid).out.write(out);
  return std::move(out.bytes);
}

}  // namespace bspwalk::packed
