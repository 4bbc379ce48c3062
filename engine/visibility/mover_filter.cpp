#include "visibility/mover_filter.h"

#include <algorithm>
#include <glm/matrix.hpp>
#include <numeric>
#include <optional>

#include "base/sorted.h"

namespace bspwalk {
namespace {

/// In `merged_`, this bit tells a piece from a listed fragment.
constexpr Index piece_bit = 1U << 31;

/// Spheres that are apart are rightly ordered by the length of their tangents from the eye.
double remoteness(const Mover& mover, const Frustum& frustum) {
  const Box& bounds = mover.body->scene.bounds;
  const Vector view = frustum.to_view(mover.place(bounds.centre()));
  const double radius = 0.5 * mover.scale * bounds.diagonal();
  return frustum.orthographic ? view.z : glm::dot(view, view) - radius * radius;
}

/// A plane with `behind` behind it and `in_front` in front, if they are over `margin` apart.
std::optional<Plane> plane_between(const CompactBox& behind, const Box& in_front, double margin) {
  for (int axis = 0; axis < 3; ++axis) {
    Vector normal(0);
    normal[axis] = 1;
    if (in_front.low[axis] > behind.high[axis] + margin)
      return Plane{normal, (in_front.low[axis] + behind.high[axis]) / 2};
    if (in_front.high[axis] < behind.low[axis] - margin)
      return Plane{normal, (in_front.high[axis] + behind.low[axis]) / 2}.flipped();
  }
  return std::nullopt;
}

}  // namespace

void MoverFilter::merge(DynamicGeometry& dynamic, const Frustum& frustum, DrawList& list) {
  take_pieces(dynamic, frustum, list.options.cull);
  const Order order = list.options.order;
  const bool runs_backward = order == Order::front_to_back || order == Order::reversed;
  if (runs_backward) std::ranges::reverse(list.polygons);

  Region all{uses_tree(order) ? 0 : no_index, {0, count_of(list.polygons)}, {0, count_of(pieces_)}};
  for (const LooseCorner& corner : corners_) all.bounds.add(corner.position);
  stack_.assign(1, all);
  merged_.clear();
  placed_.clear();
  while (!stack_.empty()) {
    const Region region = stack_.back();
    stack_.pop_back();
    // Where either has nothing, there is nothing to interleave, and no need to cut any further.
    if (region.node != no_index && !region.listed.empty() && !region.pieces.empty()) {
      divide(region, frustum.eye(), list.polygons);
      continue;
    }
    merged_.insert(merged_.end(), list.polygons.begin() + region.listed.begin,
                   list.polygons.begin() + region.listed.end);
    for (Index piece = region.pieces.begin; piece < region.pieces.end; ++piece) {
      merged_.push_back(piece | piece_bit);
      placed_.emplace_back(pieces_[piece].source, piece);
    }
  }

  std::ranges::sort(placed_);
  list.polygons.clear();
  for (const Index entry : merged_) {
    const Index piece = entry & ~piece_bit;
    list.polygons.push_back(entry == piece ? entry
                                           : dynamic.add(list, with_junctions(piece),
                                                         planes_[pieces_[piece].source], no_index));
  }
  if (runs_backward) std::ranges::reverse(list.polygons);
}

void MoverFilter::take_pieces(const DynamicGeometry& dynamic, const Frustum& frustum, Cull cull) {
  corners_.clear();
  pieces_.clear();
  planes_.clear();
  const std::span<const Mover> movers = dynamic.movers();
  mover_order_.resize(movers.size());
  std::iota(mover_order_.begin(), mover_order_.end(), 0);
  std::ranges::sort(mover_order_, {}, [&](Index i) { return -remoteness(movers[i], frustum); });
  for (const Index i : mover_order_)
    take_pieces_of(movers[i], dynamic.first_part_of(i), frustum, cull);
}

// They are taken back to front, and dividing never changes the order of those on one side.
void MoverFilter::take_pieces_of(const Mover& mover, Index first_part, const Frustum& frustum,
                                 Cull cull) {
  const Body& body = *mover.body;
  const Mesh& mesh = body.tree.mesh;
  const glm::dmat3 turn = mover.rotation * mover.scale;
  const Point origin = mover.place(Point(0));
  moved_.resize(mesh.vertices.size());
  for (std::size_t i = 0; i < moved_.size(); ++i) {
    const Vertex& vertex = mesh.vertices[i];
    const Point point = mesh.points[vertex.point];
    const Vector normal = vertex.normal;
    LooseCorner& moved = moved_[i];
    moved.vertex = vertex;
    moved.vertex.part += first_part;
    for (int axis = 0; axis < 3; ++axis) {
      const auto row = [&](const glm::dmat3& m, Vector v) {
        return m[0][axis] * v.x + m[1][axis] * v.y + m[2][axis] * v.z;
      };
      moved.position[axis] = origin[axis] + row(turn, point);
      moved.vertex.normal[axis] = static_cast<float>(row(mover.rotation, normal));
    }
  }
  const auto take = [&](Index fragment, bool faces_eye) {
    const Polygon& polygon = mesh.polygons[fragment];
    if (!faces_eye && culls_back(cull, body.scene.material_of(polygon).one_sided)) return;
    pieces_.push_back({count_of(corners_), polygon.corner_count, count_of(planes_)});
    for (const Corner& corner : mesh.corners_of(fragment)) {
      LooseCorner& loose = corners_.emplace_back(moved_[corner.vertex]);
      loose.edge = corner.edge;
      loose.junction = corner.junction;
    }
    planes_.push_back(Plane::through(corners_.back().position,
                                     mover.rotation * body.scene.planes[polygon.source].normal));
  };
  const glm::dmat3 back = glm::transpose(mover.rotation);
  const Eye eye =
      frustum.orthographic
          ? Eye::looking_along(back * frustum.forward)
          : Eye::at(body.scene.to_local(back * (frustum.position - mover.position) / mover.scale));
  body_traversal_.use(body.tree);
  for_each_fragment_in_order(body_traversal_, eye, take);
}

// A subtree's fragments have consecutive numbers and are listed together, so a binary search finds
// where the list passes from the far side to the node, and on to the near side.
void MoverFilter::divide(const Region& region, Eye eye, std::span<const Index> listed) {
  const Node& node = tree_.nodes[region.node];
  if (const auto gap = plane_between(node.bounds, region.bounds, 2 * tree_.tolerance)) {
    const Region fixed{no_index, region.listed, {0, 0}};
    const Region moving{no_index, {0, 0}, region.pieces};
    const bool movers_are_nearer = eye.in_front_of(*gap);
    stack_.insert(stack_.end(),
                  {movers_are_nearer ? moving : fixed, movers_are_nearer ? fixed : moving});
    return;
  }
  const bool eye_in_front = eye.in_front_of(node.plane);
  const Index end_of_front =
      node.back == no_index ? no_index : tree_.nodes[node.back].first_fragment;
  const auto turn_of = [&](Index fragment) {
    if (fragment < node.end_fragment) return 1;
    return (fragment < end_of_front) == eye_in_front ? 2 : 0;
  };
  const auto run = listed.subspan(region.listed.begin, region.listed.end - region.listed.begin);
  const auto own = equal_span(run, 1, {}, turn_of);
  const Run in_plane{static_cast<Index>(own.data() - listed.data()),
                     static_cast<Index>(own.data() + own.size() - listed.data())};

  const Plane facing_eye = eye_in_front ? node.plane : node.plane.flipped();
  Region far = behind(facing_eye, region, false);
  Region near = behind(facing_eye.flipped(), region, true);
  far.node = eye_in_front ? node.back : node.front;
  near.node = eye_in_front ? node.front : node.back;
  far.listed = {region.listed.begin, in_plane.begin};
  near.listed = {in_plane.end, region.listed.end};
  stack_.insert(stack_.end(), {near, Region{no_index, in_plane, {0, 0}}, far});
}

MoverFilter::Region MoverFilter::behind(const Plane& plane, const Region& region,
                                        bool takes_coplanar) {
  const double centre = plane.distance(region.bounds.centre());
  const double reach = region.bounds.reach_along(plane.normal) + tree_.tolerance;
  if (centre < -reach) return region;
  Region part{.pieces = {count_of(pieces_), count_of(pieces_)}};
  if (centre > reach) return part;

  for (Index i = region.pieces.begin; i < region.pieces.end; ++i) {
    Piece piece = pieces_[i];
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    for (const LooseCorner& corner : ring_of(piece)) {
      low = std::min(low, plane.distance(corner.position));
      high = std::max(high, plane.distance(corner.position));
    }
    const bool coplanar = std::max(-low, high) <= 1e-3 * tree_.tolerance;
    if (coplanar ? !takes_coplanar : low >= 0) continue;
    if (!coplanar && high > 0) {
      ring_.assign(ring_of(piece).begin(), ring_of(piece).end());
      piece.first_corner = count_of(corners_);
      keep_back(ring_, plane, EdgeKind::split, corners_);
      piece.corner_count = count_of(corners_) - piece.first_corner;
    }
    for (const LooseCorner& corner : ring_of(piece)) part.bounds.add(corner.position);
    pieces_.push_back(piece);
  }
  part.pieces.end = count_of(pieces_);
  return part;
}

std::span<const LooseCorner> MoverFilter::ring_of(const Piece& piece) const {
  return {&corners_[piece.first_corner], piece.corner_count};
}

// The two sides of a cut go on to different planes, so each gets the other's corners along it.
std::span<const LooseCorner> MoverFilter::with_junctions(Index piece) {
  const auto ring = ring_of(pieces_[piece]);
  const auto siblings =
      equal_span(placed_, pieces_[piece].source, {}, &std::pair<Index, Index>::first);
  if (siblings.size() < 3) return ring;
  ring_.clear();
  for (std::size_t i = 0; i < ring.size(); ++i) {
    ring_.push_back(ring[i]);
    if (ring[i].edge != EdgeKind::split) continue;
    const Point start = ring[i].position;
    const Vector edge = ring[(i + 1) % ring.size()].position - start;
    const double square = glm::dot(edge, edge);
    const auto along = [&](const LooseCorner& corner) {
      return glm::dot(corner.position - start, edge);
    };
    const auto first = std::ssize(ring_);
    for (const auto& [source, sibling] : siblings) {
      for (const LooseCorner& corner : ring_of(pieces_[sibling])) {
        if (along(corner) <= 0 || along(corner) >= square) continue;
        if (glm::length(glm::cross(corner.position - start, edge)) > 1e-7 * square) continue;
        ring_.push_back({corner.position, corner.vertex, EdgeKind::split, true});
      }
    }
    std::ranges::sort(ring_.begin() + first, ring_.end(), {}, along);
    const auto coincide = [&](const LooseCorner& a, const LooseCorner& b) {
      return along(a) == along(b);
    };
    ring_.erase(std::unique(ring_.begin() + first, ring_.end(), coincide), ring_.end());
  }
  return ring_;
}

}  // namespace bspwalk
