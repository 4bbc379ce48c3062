#include "bsp/junctions.h"

#include <algorithm>
#include <tuple>

#include "base/threads.h"

namespace bspwalk {

Junctions::Junctions(Draft& draft)
    : draft_(draft),
      // Far under any tolerance: it joins only points that differ by the rounding of a cut.
      weld_gap_(1e-14 * draft.scene.bounds.diagonal()),
      edges_(draft.scene.mesh.corners.size()) {
  const Mesh& mesh = draft.scene.mesh;
  for (const Polygon& polygon : mesh.polygons) {
    edges_[polygon.first_corner + polygon.corner_count - 1].is_last = true;
  }

  const Index bucket_count = count_of(mesh.points) + draft.cut_count();
  entries_ = Buckets<Entry>(bucket_count, [&](auto put) {
    draft.for_each_cut_point([&](CutPoint& point) {
      const Line line = identify(point.line);
      put(line.bucket, Entry{line.far_end, 0, 0, &point});
    });
  });
  parallel_each(count_of(mesh.points), 4096,
                [&](Index bucket) { std::ranges::sort(entries_[bucket], {}, &Entry::far_end); });
  parallel_each(mesh.polygons.size(), 4096, [&](std::size_t i) { mark_edges(mesh.polygons[i]); });
  parallel_each(bucket_count, 4096, [&](Index bucket) { weld(entries_[bucket]); });
}

Index Junctions::end_corner(LineId edge) const {
  if (!edges_[edge].is_last) return edge + 1;
  Index first = edge - 2;
  while (first > 0 && !edges_[first - 1].is_last) --first;
  return first;
}

// Polygons share an edge if it joins the same two welded points.
Junctions::Line Junctions::identify(LineId line) const {
  const Mesh& mesh = draft_.scene.mesh;
  if (draft_.is_cut(line)) return {count_of(mesh.points) + draft_.cut_number(line), 0};
  const Index a = mesh.vertices[mesh.corners[line].vertex].point;
  const Index b = mesh.vertices[mesh.corners[end_corner(line)].vertex].point;
  return {std::min(a, b), std::max(a, b)};
}

void Junctions::mark_edges(const Polygon& polygon) {
  const Mesh& mesh = draft_.scene.mesh;
  const Index end = polygon.first_corner + polygon.corner_count;
  for (Index edge = end - 1, next = polygon.first_corner; next < end; edge = next++) {
    const Index a = mesh.vertices[mesh.corners[edge].vertex].point;
    const Index b = mesh.vertices[mesh.corners[next].vertex].point;
    const std::span<const Entry> bucket = entries_[std::min(a, b)];
    if (!std::ranges::binary_search(bucket, std::max(a, b), {}, &Entry::far_end)) continue;
    edges_[edge].has_points = true;
    edges_[edge].axis = longest_axis(mesh.points[b] - mesh.points[a]);
  }
}

void Junctions::weld(std::span<Entry> bucket) {
  for (Entry& entry : bucket) entry.along = entry.point->position[axis_of(entry.point->line)];
  // The whole position breaks ties, so that the order in which threads made the points is lost.
  std::ranges::sort(bucket, {}, [](const Entry& entry) {
    const Point position = entry.point->position;
    return std::tuple(entry.far_end, entry.along, position.x, position.y, position.z);
  });
  const Entry* first = nullptr;
  for (Entry& entry : bucket) {
    if (!first || entry.far_end != first->far_end || entry.along - first->along > weld_gap_) {
      first = &entry;
    }
    entry.along = first->along;
    entry.point->position = first->point->position;
    entry.welded = entry.point->welded = static_cast<Index>(first - entries_.all().data());
  }
}

std::span<const Junctions::Entry> Junctions::inside(LineId line, Point a, Point b,
                                                    bool& backward) const {
  const Line identity = identify(line);
  const std::span<const Entry> bucket = entries_[identity.bucket];
  if (bucket.empty()) return {};
  const int axis = axis_of(line);
  backward = b[axis] < a[axis];
  const auto key = [](const Entry& entry) { return std::pair(entry.far_end, entry.along); };
  const auto begin = std::ranges::upper_bound(
      bucket, std::pair(identity.far_end, std::min(a[axis], b[axis])), {}, key);
  const auto end = std::ranges::lower_bound(
      begin, bucket.end(), std::pair(identity.far_end, std::max(a[axis], b[axis])), {}, key);
  return {begin, end};
}

}  // namespace bspwalk
