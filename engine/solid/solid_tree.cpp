#include "solid/solid_tree.h"

#include <algorithm>
#include <cmath>

#include "geometry/clipping.h"

namespace bspwalk {
namespace {

/// With more faces than this, their own planes would make a tall tree and many splits.
constexpr std::size_t few_faces = 12;

/// An axial plane that leaves clearly fewer faces on each side.
std::optional<Plane> dividing_plane(const std::vector<Facet>& facets) {
  Box centres;
  for (const Facet& facet : facets) centres.add(facet.bounds.centre());
  // Off the middle, where a symmetrical solid has corners.
  const Point middle = glm::mix(centres.low, centres.high, 0.4876543);
  std::optional<Plane> best;
  std::size_t least = facets.size() * 7 / 8;
  for (int axis = 0; axis < 3; ++axis) {
    std::size_t below = 0;
    std::size_t above = 0;
    for (const Facet& facet : facets) {
      below += facet.bounds.low[axis] <= middle[axis] ? 1 : 0;
      above += facet.bounds.high[axis] >= middle[axis] ? 1 : 0;
    }
    if (std::max(below, above) >= least) continue;
    least = std::max(below, above);
    best = Plane{Vector(0), middle[axis]};
    best->normal[axis] = 1;
  }
  return best;
}

/// Moves a point of a convex cell away from its walls, by at most `stride` a step. Returns how far
/// it then is from the nearest.
double centre_in_cell(Point& point, std::span<const Plane> walls, double stride) {
  const auto nearest = [&]() -> const Plane& {
    return *std::ranges::min_element(walls, {},
                                     [&](const Plane& wall) { return wall.distance(point); });
  };
  for (int step = 0; step < 4; ++step) {
    const Vector away = nearest().normal;
    double room = stride;
    for (const Plane& wall : walls) {
      const double closing = -glm::dot(wall.normal, away);
      if (closing > 1e-9) room = std::min(room, std::max(wall.distance(point), 0.0) / closing);
    }
    point += room / 2 * away;
  }
  return nearest().distance(point);
}

/// By the winding numbers of three rays, of which one may slip through a crack.
bool is_within(const std::vector<Facet>& boundary, Point point, Effort& effort) {
  int votes = 0;
  for (int axis = 0; axis < 2 || (axis == 2 && votes == 1); ++axis) {
    effort.spend(boundary.size() / 16);
    Box ray{point, point};
    ray.high[axis] = HUGE_VAL;
    int winding = 0;
    for (const Facet& facet : boundary) {
      if (facet.bounds.overlaps(ray)) winding += ray_crossing(facet.ring, point, axis);
    }
    votes += winding > 0 ? 1 : 0;
  }
  return votes >= 2;
}

}  // namespace

SolidTree::SolidTree(const SharedPlanes& shared, Index solid, Effort& effort)
    : shared_(shared), boundary_(shared.facets[solid]), effort_(effort) {
  for (const Facet& facet : boundary_) bounds_.add(facet.bounds);
  Node* node = &nodes_.emplace_back();
  if (boundary_.size() > few_faces) {
    // A box round the solid keeps its planes from splitting what is far away.
    for (const Plane& side : inward_planes(bounds_.grown(0.0123 * bounds_.diagonal()))) {
      divide(*node, side, no_index);
      node->back->inside = false;
      node = node->front;
    }
  }
  node->unsorted = boundary_;
  bounds_ = bounds_.grown(shared.largest_shift + shared.rounding);
}

Side SolidTree::side_of(const Facet& facet, const Node& node) const {
  if ((facet.plane ^ node.shared_plane) <= 1) return Side::on;
  unsigned sides = 0;
  for (const Point point : facet.ring) {
    const double distance = node.plane.distance(point);
    if (distance > shared_.rounding) sides |= static_cast<unsigned>(Side::front);
    if (distance < -shared_.rounding) sides |= static_cast<unsigned>(Side::back);
  }
  return static_cast<Side>(sides);
}

void SolidTree::divide(Node& node, const Plane& plane, Index shared_plane) {
  node.plane = plane;
  node.shared_plane = shared_plane;
  node.front = &nodes_.emplace_back(Node{.parent = &node});
  node.back = &nodes_.emplace_back(Node{.parent = &node});
  effort_.spend(node.unsorted.size());
  for (Facet& facet : std::exchange(node.unsorted, {})) {
    const Side side = side_of(facet, node);
    if (side == Side::both) {
      auto [front, back] = split(facet.ring, plane, shared_.rounding);
      node.front->unsorted.push_back(facet.with_ring(std::move(front)));
      node.back->unsorted.push_back(facet.with_ring(std::move(back)));
    } else if (side != Side::on) {
      (side == Side::front ? node.front : node.back)->unsorted.push_back(std::move(facet));
    }
  }
}

void SolidTree::grow(Node& node) {
  if (node.unsorted.size() > few_faces) {
    if (const auto plane = dividing_plane(node.unsorted)) return divide(node, *plane, no_index);
  }
  const Index largest = node.unsorted[0].plane;
  divide(node, shared_.planes[largest], largest);
}

bool SolidTree::is_inside(Node& leaf, const Facet& visitor) {
  if (leaf.inside) return *leaf.inside;
  if (!leaf.parent) return false;
  std::vector<Plane> walls;
  for (const Node* node = &leaf; node->parent; node = node->parent) {
    const Plane& plane = node->parent->plane;
    walls.push_back(node == node->parent->front ? plane : plane.flipped());
  }
  Point point = mean_of(visitor.ring);
  const double clearance = centre_in_cell(point, walls, bounds_.diagonal());
  // Off the lines of symmetry, along which a ray would graze edges.
  point += clearance / 2 * oblique_direction;
  const bool inside = bounds_.overlaps({point, point}) && is_within(boundary_, point, effort_);
  // In a corner of the cell the point may be on the wrong side of a crack.
  if (clearance > 8 * (shared_.largest_shift + shared_.rounding)) leaf.inside = inside;
  return inside;
}

bool SolidTree::insert(const Facet& facet, Side look, bool inside, std::vector<Facet>& kept) {
  bool whole = true;
  std::vector<std::pair<Facet, Node*>> pending{{facet, &nodes_.front()}};
  while (!pending.empty()) {
    auto [part, node] = std::move(pending.back());
    pending.pop_back();
    while (node->front || !node->unsorted.empty()) {
      if (!node->front) grow(*node);
      effort_.spend(1);
      Side side = side_of(part, *node);
      if (side == Side::on) {
        met_coplanar_ = true;
        const bool agrees = glm::dot(shared_.planes[part.plane].normal, node->plane.normal) > 0;
        side = agrees == (look == Side::front) ? Side::front : Side::back;
      } else if (side == Side::both) {
        effort_.spend(32);  // For the memory that it takes.
        auto [front, back] = split(part.ring, node->plane, shared_.rounding);
        pending.emplace_back(part.with_ring(std::move(back)), node->back);
        part = part.with_ring(std::move(front));
      }
      node = side == Side::back ? node->back : node->front;
    }
    if (is_inside(*node, part) == inside) {
      kept.push_back(std::move(part));
    } else {
      whole = false;
    }
  }
  return whole;
}

bool SolidTree::keep(std::vector<Facet>& facets, Side look, bool inside) {
  met_coplanar_ = false;
  effort_.spend(facets.size() / 16);
  std::vector<Facet> parts;
  std::erase_if(facets, [&](const Facet& facet) {
    if (!bounds_.overlaps(facet.bounds)) return inside;
    const std::size_t before = parts.size();
    if (!insert(facet, look, inside, parts)) return true;
    parts.resize(before);  // A facet that loses nothing is not split.
    return false;
  });
  std::ranges::move(parts, std::back_inserter(facets));
  return met_coplanar_;
}

}  // namespace bspwalk
