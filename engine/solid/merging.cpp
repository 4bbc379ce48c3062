#include "solid/merging.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "geometry/ear_clipping.h"
#include "geometry/keyholes.h"

namespace bspwalk {
namespace {

/// All the faces of one kind.
struct Region {
  FaceKind kind;
  std::span<const Index> faces;
  std::vector<Loop> outlines;
};

/// For each point, whether it is just a stop on a straight edge, for every face that has it.
std::vector<bool> find_needless_points(std::span<const Point> points,
                                       std::span<const Region> regions, double reach) {
  std::vector<std::array<Index, 2>> neighbours(points.size(), {no_index, no_index});
  std::vector<bool> is_junction(points.size());
  const auto link = [&](Index from, Index to) {
    auto& [first, second] = neighbours[from];
    if (first == to || second == to) return;
    if (second != no_index) is_junction[from] = true;
    (first == no_index ? first : second) = to;
  };
  for (const Region& region : regions) {
    for (const Loop& loop : region.outlines) {
      Index before = loop.back();
      for (const Index point : loop) {
        link(before, point);
        link(point, std::exchange(before, point));
      }
    }
  }

  std::vector<bool> needless(points.size());
  // The straightest go first, or a true corner could be dropped in favour of a stop beside it.
  for (const double slack : {reach / 1024, reach}) {
    for (Index point = 0; point < count_of(points); ++point) {
      const auto [a, b] = neighbours[point];
      if (needless[point] || is_junction[point] || b == no_index || a == b) continue;
      if (distance_to_segment(points[a], points[b], points[point]) > slack) continue;
      needless[point] = true;
      std::ranges::replace(neighbours[a], point, b);
      std::ranges::replace(neighbours[b], point, a);
    }
  }
  return needless;
}

/// Whether dividing the faces into triangles, as any user of them must, will cover `area`.
bool covers(std::span<const Ring> rings, Vector normal, double area, double reach, Effort& effort) {
  double covered = 0;
  double slack = 0;
  for (const Ring& ring : rings) {
    slack += 2 * reach * perimeter_of(ring);
    if (is_convex(ring, normal, reach)) {
      covered += glm::dot(area_vector(ring), normal);
      continue;
    }
    for (const Ring& triangle : triangles_of(ring, normal, effort.progress)) {
      covered += glm::length(area_vector(triangle));
    }
  }
  return std::abs(covered - area) <= slack;
}

/// Nothing if the outlines are too tangled to make faces of.
std::optional<std::vector<Ring>> faces_of(const Region& region, const StitchedFaces& faces,
                                          const std::vector<bool>& needless, Vector normal,
                                          double reach, Effort& effort) {
  std::vector<Ring> rings;
  std::size_t corners = 0;
  for (Loop loop : region.outlines) {
    std::erase_if(loop, [&](Index point) { return needless[point]; });
    if (loop.size() >= 3) rings.push_back(faces.ring_of(loop));
    corners += loop.size();
  }
  if (region.faces.size() == 1 && rings.size() == 1) return rings;
  effort.spend(corners * rings.size() / 64);
  rings = join_holes_to_outlines(std::move(rings), normal);
  double area = 0;
  for (const Index face : region.faces) {
    area += glm::dot(area_vector(faces.ring_of(faces.loops[face])), normal);
  }
  if (region.faces.size() > 1 && !covers(rings, normal, area, reach, effort)) return std::nullopt;
  return rings;
}

}  // namespace

Polyhedron merge_coplanar(const StitchedFaces& faces, std::span<const FaceKind> kinds,
                          std::span<const Plane> planes, double reach, Effort& effort) {
  const auto region_of = [&](std::span<const Index> members) {
    const FaceKind kind = kinds[members[0]];
    std::vector<DirectedEdge> edges;
    for (const Index face : members) append_edges(faces.loops[face], edges);
    return Region{kind, members,
                  chain_loops(unpaired(std::move(edges)), faces.points, planes[kind.plane].normal)};
  };
  std::vector<Index> order = indices_below(count_of(kinds));
  std::ranges::stable_sort(order, {}, [&](Index face) { return kinds[face]; });
  std::vector<Region> regions;
  for (auto first = order.begin(), end = first; first != order.end(); first = end) {
    while (end != order.end() && kinds[*end] == kinds[*first]) ++end;
    regions.push_back(region_of({first, end}));
  }

  // A tangled region stays in pieces, whose corners its neighbours then need too.
  while (true) {
    effort.spend(kinds.size());
    const std::vector<bool> needless = find_needless_points(faces.points, regions, reach);
    Polyhedron merged;
    std::vector<Region> untangled;
    for (Region& region : regions) {
      const auto [plane, label] = region.kind;
      if (auto rings = faces_of(region, faces, needless, planes[plane].normal, reach, effort)) {
        for (Ring& ring : *rings) merged.push_back({std::move(ring), label});
        untangled.push_back(std::move(region));
      } else {
        for (const Index& face : region.faces) untangled.push_back(region_of({&face, 1}));
      }
    }
    if (untangled.size() == regions.size()) return merged;
    regions = std::move(untangled);
  }
}

}  // namespace bspwalk
