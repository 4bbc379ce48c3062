#include "bsp2d/tessellation.h"

#include <algorithm>
#include <cmath>

#include "bsp/locate.h"
#include "bsp/names.h"
#include "bsp/traverse.h"
#include "bsp2d/walls.h"

namespace bspwalk {
namespace {

Outline whole_region() {
  return {{0, 0}, {Sketch::side, 0}, {Sketch::side, Sketch::side}, {0, Sketch::side}};
}

/// The stretch of `line` that `points`, which lie on it, cover.
Segment stretch_of(Segment line, std::span<const Point2> points) {
  if (points.empty()) return line;
  const auto along = [&](Point2 point) { return glm::dot(point, line.to - line.from); };
  const auto [first, last] = std::ranges::minmax(points, {}, along);
  return {line.name, first, last};
}

struct Halves {
  Outline back;
  Outline front;
  Segment extension;
};

Halves divide(const Outline& region, const Segment& line) {
  const Point2 direction = glm::normalize(line.to - line.from);
  const auto distance = [&](Point2 point) {
    const double ahead = cross(point - line.from, direction);
    return std::abs(ahead) < 1e-11 ? 0 : ahead;
  };
  Halves halves;
  std::vector<Point2> on_line;
  const auto add = [&](Point2 point, double ahead) {
    if (ahead >= 0) halves.front.push_back(point);
    if (ahead <= 0) halves.back.push_back(point);
    if (ahead == 0) on_line.push_back(point);
  };
  for (std::size_t i = 0; i < region.size(); ++i) {
    const Point2 next = region[(i + 1) % region.size()];
    const double here = distance(region[i]);
    const double there = distance(next);
    add(region[i], here);
    if (here * there < 0) add(glm::mix(region[i], next, here / (here - there)), 0);
  }
  halves.extension = stretch_of(line, on_line);
  return halves;
}

/// The number of empty children in each node's subtree.
std::vector<Index> count_leaves(const Tree& tree) {
  std::vector<Index> leaves(tree.nodes.size());
  for (Index node = count_of(leaves); node-- > 0;) {
    for (const Index child : {tree.nodes[node].back, tree.nodes[node].front}) {
      leaves[node] += child == no_index ? 1 : leaves[child];
    }
  }
  return leaves;
}

}  // namespace

double area_of(const Outline& outline) {
  double twice = 0;
  for (std::size_t i = 2; i < outline.size(); ++i) {
    twice += cross(outline[i - 1] - outline[0], outline[i] - outline[0]);
  }
  return twice / 2;
}

Point2 centroid_of(const Outline& outline) {
  Point2 moment(0);
  for (std::size_t i = 2; i < outline.size(); ++i) {
    moment += cross(outline[i - 1] - outline[0], outline[i] - outline[0]) *
              (outline[0] + outline[i - 1] + outline[i]);
  }
  return moment / (6 * area_of(outline));
}

Segment whole_line(const Segment& segment) {
  return divide(whole_region(), segment).extension;
}

Tessellation::Tessellation(std::span<const Segment> segments) : areas_{whole_region()} {
  if (segments.empty()) return;
  walls_ = std::make_shared<const Scene>(extrude(segments));
  tree_ = build_tree(*walls_, build_options());
  read_pieces(segments);
  read_extensions();
}

Tessellation Tessellation::maximum(std::span<const Segment> segments) {
  std::vector<Segment> lines;
  for (const Segment& segment : segments) lines.push_back(whole_line(segment));
  return Tessellation(lines);
}

void Tessellation::read_pieces(std::span<const Segment> segments) {
  const Mesh& mesh = tree_.mesh;
  const TreeNames names(*walls_, tree_);
  for (Index fragment = 0; fragment < count_of(mesh.polygons); ++fragment) {
    std::vector<Point2> corners;
    for (const Corner& corner : mesh.corners_of(fragment)) {
      corners.push_back(to_plan(*walls_, mesh.position(corner)));
    }
    const Index face = walls_->mesh.polygons[mesh.polygons[fragment].source].source;
    pieces_.push_back({stretch_of(segments[face], corners), names.of_fragment(fragment)});
  }
}

// Nodes are in preorder, so each has been handed its region by the time that it is reached.
void Tessellation::read_extensions() {
  const std::vector<Index> leaves = count_leaves(tree_);
  std::vector<Index> first_area(leaves.size());
  areas_.resize(leaves[0]);
  extensions_.resize(leaves.size());
  extensions_[0].region = whole_region();
  for (Index i = 0; i < count_of(leaves); ++i) {
    const Node& node = tree_.nodes[i];
    Extension& extension = extensions_[i];
    extension.piece = node.first_fragment;
    extension.piece_count = node.end_fragment - node.first_fragment;
    Halves halves = divide(extension.region, pieces_[extension.piece].segment);
    extension.segment = halves.extension;

    Index next_area = first_area[i];
    const auto hand_down = [&](Index child, Outline& half) -> Branch {
      if (child == no_index) {
        areas_[next_area] = std::move(half);
        return {.area = next_area++};
      }
      extensions_[child].region = std::move(half);
      extensions_[child].parent = i;
      extensions_[child].is_front = child == node.front;
      first_area[child] = next_area;
      next_area += leaves[child];
      return {.node = child};
    };
    extension.back = hand_down(node.back, halves.back);
    extension.front = hand_down(node.front, halves.front);
  }
}

Tessellation::Location Tessellation::locate(Point2 place) const {
  if (!walls_) return {};
  const Cell cell = bspwalk::locate(tree_, at_eye_level(*walls_, place));
  const Extension& last = extensions_[cell.node];
  Location location{{0}, (cell.in_front ? last.front : last.back).area};
  while (location.path.back() != cell.node) {
    // The front's subtree is stored before the back's.
    const Node& node = tree_.nodes[location.path.back()];
    location.path.push_back(cell.node < node.back ? node.front : node.back);
  }
  return location;
}

std::vector<Index> Tessellation::painting_order(Point2 eye) const {
  if (!walls_) return {};
  std::vector<Index> order;
  Traversal traversal(tree_);
  for_each_fragment_in_order(
      traversal, Eye::at(at_eye_level(*walls_, eye)),
      [&](Index fragment, bool /*faces_eye*/) { order.push_back(fragment); });
  return order;
}

std::vector<Point2> places_with_order_of(const Tessellation& tessellation, Point2 eye, int across) {
  const std::vector<Index> order = tessellation.painting_order(eye);
  std::vector<Point2> places;
  for (int row = 0; row < across; ++row) {
    for (int column = 0; column < across; ++column) {
      const Point2 place = (Point2(column, row) + 0.5) * (Sketch::side / across);
      if (tessellation.painting_order(place) == order) places.push_back(place);
    }
  }
  return places;
}

}  // namespace bspwalk
