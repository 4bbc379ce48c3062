#include "bsp/draft.h"

#include <fmt/core.h>

#include "base/error.h"
#include "base/memory.h"
#include "base/threads.h"

namespace bspwalk {

Draft::Draft(const Scene& source, Index max_fragments)
    : scene(source), first_cut_line_(count_of(source.mesh.corners)), max_fragments_(max_fragments) {
  const Mesh& mesh = scene.mesh;
  return_memory();
  resize_populated(whole_corners_, mesh.corners.size());
  whole_corners_address_ = reinterpret_cast<std::uintptr_t>(whole_corners_.data());
  parallel_each(count_of(mesh.corners), 1 << 14,
                [&](Index i) { whole_corners_[i] = whole_corner(i); });
}

Draft::Worker& Draft::add_worker() {
  const std::lock_guard lock(workers_mutex_);
  return workers_.emplace_back(*this);
}

Piece Draft::whole(Index polygon) const {
  const Polygon& source = scene.mesh.polygons[polygon];
  return {&whole_corners_[source.first_corner], source.corner_count, polygon};
}

std::size_t Draft::node_count() const {
  std::size_t count = dividing_node_count();
  for (const Worker& worker : workers_) count += worker.nodes_.size();
  return count;
}

std::size_t Draft::dividing_node_count() const {
  std::size_t count = 0;
  for (const Worker& worker : workers_) count += worker.dividing_nodes_.size();
  return count;
}

void Draft::drop_whole_corners() {
  whole_corners_ = std::vector<PieceCorner>();
  return_memory();
}

void Draft::drop_nodes() {
  root = nullptr;
  for (Worker& worker : workers_) {
    worker.nodes_ = {};
    worker.dividing_nodes_ = {};
    worker.placed_ = {};
  }
  return_memory();
}

void Draft::drop_cut_corners() {
  for (Worker& worker : workers_) worker.corners_ = {};
  return_memory();
}

void Draft::drop_cut_points() {
  for (Worker& worker : workers_) worker.cut_points_ = {};
  return_memory();
}

void Draft::return_memory() const {
  if (scene.mesh.polygons.size() > 250'000) return_free_memory();
}

LineId Draft::add_cut_line(Vector direction) {
  const Index number = cut_count_.fetch_add(1, std::memory_order_relaxed);
  if (scene.mesh.polygons.size() + number >= max_fragments_) {
    throw LimitError(fmt::format(
        "the tree outgrew its budget of {} fragments, as too many polygons cross each other's "
        "planes; try another --splitter, or raise --max-fragments",
        max_fragments_));
  }
  return first_cut_line_ + 3 * number + longest_axis(direction);
}

/// Where a piece's outline meets the plane: at corner `edge`, or in the edge that starts there.
struct Draft::Worker::Crossing {
  Index edge;
  PieceCorner corner;
  bool at_corner;
};

// Walks from the front corner `start`, forward or backward, to where the outline leaves the front.
Draft::Worker::Crossing Draft::Worker::find_crossing(const Piece& piece, const ThickPlane& plane,
                                                     Index start, Index step) {
  const auto corners = piece.corners();
  for (Index inside = start;;) {
    const Index next = (inside + step) % piece.corner_count;
    const Side side = plane.side_of(piece.point(next));
    if (side == Side::on) return {next, corners[next], true};
    if (side == Side::back) {
      // Always from the front end, so that the neighbour across this edge gets the same bits.
      const Point a = piece.point(inside);
      const Point b = piece.point(next);
      const double of_a = plane.plane.distance(a);
      const Point position = a + (b - a) * (of_a / (of_a - plane.plane.distance(b)));
      const Index edge = step == 1 ? inside : next;
      const CutPoint* cut = cut_points_.add({position, corners[edge].line, no_index});
      return {edge, {&cut->position, no_index, cut->line}, false};
    }
    inside = next;
  }
}

// The outline from one crossing forward to the other, closed by the cut.
Piece Draft::Worker::cut_off(const Piece& piece, const Crossing& from, const Crossing& to,
                             LineId cut) {
  const Index n = piece.corner_count;
  const Index between = (to.edge + n - from.edge) % n - Index{to.at_corner};
  PieceCorner* corners = nullptr;
  if (between + 2 < spare_corners_.size() && !spare_corners_[between + 2].empty()) {
    corners = spare_corners_[between + 2].back();
    spare_corners_[between + 2].pop_back();
  } else {
    corners = corners_.allocate(between + 2);
  }
  corners[0] = from.corner;
  for (Index i = 1; i <= between; ++i) corners[i] = piece.first_corner[(from.edge + i) % n];
  corners[between + 1] = {to.corner.position, to.corner.vertex, cut};
  return {corners, between + 2, piece.polygon};
}

std::pair<Piece, Piece> Draft::Worker::split(const Piece& piece, const ThickPlane& plane) {
  Index start = 0;
  double furthest = 0;
  for (Index i = 0; i < piece.corner_count; ++i) {
    const double distance = plane.plane.distance(piece.point(i));
    if (distance > furthest && plane.side_of(piece.point(i)) == Side::front) {
      furthest = distance;
      start = i;
    }
  }
  const Crossing leaves = find_crossing(piece, plane, start, 1);
  const Crossing returns = find_crossing(piece, plane, start, piece.corner_count - 1);
  const LineId cut = draft_.add_cut_line(*leaves.corner.position - *returns.corner.position);
  return {cut_off(piece, returns, leaves, cut), cut_off(piece, leaves, returns, cut)};
}

std::pair<Piece, Piece> Draft::Worker::halve(const Piece& piece, Index corner) {
  const Index opposite = (corner + piece.corner_count / 2) % piece.corner_count;
  const Crossing from{corner, piece.first_corner[corner], true};
  const Crossing to{opposite, piece.first_corner[opposite], true};
  const LineId cut = draft_.add_cut_line(piece.point(opposite) - piece.point(corner));
  return {cut_off(piece, from, to, cut), cut_off(piece, to, from, cut)};
}

void Draft::Worker::recycle(const Piece& piece) {
  if (draft_.keeps_split_pieces || draft_.is_whole(piece) ||
      piece.corner_count >= spare_corners_.size())
    return;
  spare_corners_[piece.corner_count].push_back(const_cast<PieceCorner*>(piece.first_corner));
}

}  // namespace bspwalk
