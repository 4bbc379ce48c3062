#include "solid/stitching.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "base/sorted.h"

namespace bspwalk {
namespace {

/// Points in order along a direction, to find those in a slab.
class PointsAlong {
 public:
  struct Entry {
    double place;
    Index point;
  };

  template <class Indices>
  PointsAlong(Vector direction, std::span<const Point> points, const Indices& chosen)
      : direction_(direction) {
    entries_.reserve(chosen.size());
    for (const Index i : chosen) entries_.push_back({glm::dot(direction, points[i]), i});
    std::ranges::sort(entries_, {}, &Entry::place);
  }

  std::span<const Entry> between(Point a, Point b, double margin) const {
    const double of_a = glm::dot(direction_, a);
    const double of_b = glm::dot(direction_, b);
    return {std::ranges::lower_bound(entries_, std::min(of_a, of_b) - margin, {}, &Entry::place),
            std::ranges::upper_bound(entries_, std::max(of_a, of_b) + margin, {}, &Entry::place)};
  }

 private:
  Vector direction_;
  std::vector<Entry> entries_;
};

StitchedFaces weld(const Polyhedron& faces, double reach, Effort& effort,
                   std::span<const Point> anchors) {
  std::vector<Point> corners(anchors.begin(), anchors.end());
  for (const Face& face : faces) corners.insert(corners.end(), face.ring.begin(), face.ring.end());
  const PointsAlong sorted(oblique_direction, corners, indices_below(count_of(corners)));

  StitchedFaces welded;
  std::vector<Index> point_of(corners.size(), no_index);
  for (Index i = 0; i < count_of(corners); ++i) {
    if (point_of[i] != no_index) continue;
    const auto near = sorted.between(corners[i], corners[i], reach);
    effort.spend(near.size() / 8);
    for (const auto [place, other] : near) {
      if (point_of[other] == no_index && glm::distance(corners[i], corners[other]) <= reach) {
        point_of[other] = count_of(welded.points);
      }
    }
    point_of[i] = count_of(welded.points);
    welded.points.push_back(corners[i]);
  }

  welded.loops.reserve(faces.size());
  const Index* next = point_of.data() + anchors.size();
  for (const Face& face : faces) {
    Loop& loop = welded.loops.emplace_back(next, next + face.ring.size());
    next += face.ring.size();
    drop_repeats(loop);
    if (loop.size() < 3) loop.clear();
  }
  return welded;
}

constexpr auto key_of = [](DirectedEdge edge) {
  return std::uint64_t{std::min(edge.from, edge.to)} << 32 | std::max(edge.from, edge.to);
};

/// Returns false if there was nothing to repair.
bool repair_t_junctions(StitchedFaces& faces, double reach, Effort& effort) {
  const std::vector<DirectedEdge> open = unpaired_edges(faces.loops);
  if (open.empty()) return false;
  std::vector<Index> ends;
  ends.reserve(open.size());
  for (const DirectedEdge edge : open) ends.push_back(edge.from);
  sort_unique(ends);
  const std::array axes{PointsAlong({1, 0, 0}, faces.points, ends),
                        PointsAlong({0, 1, 0}, faces.points, ends),
                        PointsAlong({0, 0, 1}, faces.points, ends)};

  std::vector<std::pair<double, Index>> along;
  const auto find_points_along = [&](DirectedEdge edge) {
    const Point a = faces.points[edge.from];
    const Point b = faces.points[edge.to];
    std::span<const PointsAlong::Entry> near = axes[0].between(a, b, reach);
    for (const int axis : {1, 2}) {
      const auto others = axes[axis].between(a, b, reach);
      if (others.size() < near.size()) near = others;
    }
    effort.spend(near.size() / 8);
    for (const auto [place, point] : near) {
      if (point == edge.from || point == edge.to) continue;
      const double share = share_along(a, b, faces.points[point]);
      if (share > 0 && share < 1 &&
          glm::distance(a + share * (b - a), faces.points[point]) <= reach) {
        along.emplace_back(share, point);
      }
    }
    std::ranges::sort(along);
  };

  bool repaired = false;
  Loop longer;
  for (Loop& loop : faces.loops) {
    longer.clear();
    for (std::size_t i = 0; i < loop.size(); ++i) {
      const DirectedEdge edge{loop[i], loop[(i + 1) % loop.size()]};
      longer.push_back(edge.from);
      if (!std::ranges::binary_search(open, key_of(edge), {}, key_of)) continue;
      along.clear();
      find_points_along(edge);
      for (const auto& [share, point] : along) longer.push_back(point);
    }
    if (longer.size() == loop.size()) continue;
    loop = longer;
    repaired = true;
  }
  return repaired;
}

/// From straight back along the edge, clockwise: more than 0, and at most a whole turn.
double angle_to_next(Point2 back, Point2 next) {
  const double angle = std::atan2(cross(next, back), glm::dot(next, back));
  return angle > 0 ? angle : angle + 2 * std::numbers::pi;
}

}  // namespace

Ring StitchedFaces::ring_of(const Loop& loop) const {
  Ring ring;
  ring.reserve(loop.size());
  for (const Index point : loop) ring.push_back(points[point]);
  return ring;
}

StitchedFaces stitch(const Polyhedron& faces, double reach, Effort& effort,
                     std::span<const Point> anchors) {
  StitchedFaces stitched = weld(faces, reach, effort, anchors);
  // A corner that an edge takes in bends it a little, which can bring others within reach.
  constexpr int most_rounds = 3;
  int rounds = 0;
  while (rounds < most_rounds && repair_t_junctions(stitched, reach, effort)) ++rounds;
  return stitched;
}

void append_edges(const Loop& loop, std::vector<DirectedEdge>& edges) {
  for (std::size_t i = 0; i < loop.size(); ++i) {
    edges.push_back({loop[i], loop[i + 1 == loop.size() ? 0 : i + 1]});
  }
}

std::vector<DirectedEdge> unpaired(std::vector<DirectedEdge> edges) {
  std::ranges::sort(edges, {}, key_of);
  std::size_t kept = 0;
  for (const DirectedEdge edge : edges) {
    if (edge.from == edge.to) continue;
    if (kept > 0 && edges[kept - 1].from == edge.to && edges[kept - 1].to == edge.from) {
      --kept;
    } else {
      edges[kept++] = edge;
    }
  }
  edges.resize(kept);
  return edges;
}

std::vector<DirectedEdge> unpaired_edges(std::span<const Loop> loops) {
  std::vector<DirectedEdge> edges;
  for (const Loop& loop : loops) append_edges(loop, edges);
  return unpaired(std::move(edges));
}

std::vector<Loop> chain_loops(std::vector<DirectedEdge> edges, std::span<const Point> points,
                              Vector normal) {
  std::ranges::stable_sort(edges, {}, &DirectedEdge::from);
  std::vector<bool> used(edges.size());
  const auto next_after = [&](std::size_t current, std::size_t first) {
    const Index at = edges[current].to;
    const auto leaving = equal_span(edges, at, {}, &DirectedEdge::from);
    const auto toward = [&](Index point) { return flatten(points[point] - points[at], normal); };
    std::size_t best = first;
    double least = HUGE_VAL;
    for (const DirectedEdge& edge : leaving) {
      const auto i = static_cast<std::size_t>(&edge - edges.data());
      if (used[i] && i != first) continue;
      const double angle =
          leaving.size() == 1 ? 0 : angle_to_next(toward(edges[current].from), toward(edge.to));
      if (angle < least) std::tie(least, best) = std::pair(angle, i);
    }
    return best;
  };

  std::vector<Loop> loops;
  for (std::size_t first = 0; first < edges.size(); ++first) {
    if (used[first]) continue;
    Loop& loop = loops.emplace_back();
    for (std::size_t i = first; !used[i]; i = next_after(i, first)) {
      used[i] = true;
      loop.push_back(edges[i].from);
    }
  }
  return loops;
}

Polyhedron caps_for(const StitchedFaces& faces, double tolerance, Effort& effort) {
  std::vector<DirectedEdge> open = unpaired_edges(faces.loops);
  for (DirectedEdge& edge : open) std::swap(edge.from, edge.to);
  Polyhedron caps;
  for (const Loop& loop : chain_loops(std::move(open), faces.points, oblique_direction)) {
    // A gap that folds, as where two faces of a box are missing, is closed a plane at a time.
    Ring rest = faces.ring_of(loop);
    for (std::size_t tries = 0; tries < rest.size() && !is_planar(rest, tolerance);) {
      effort.spend(rest.size());
      const auto plane = fit_plane(std::span(rest).first(3), tolerance);
      const auto off_plane = std::ranges::find_if(rest, [&](Point point) {
        return !plane || std::abs(plane->distance(point)) > tolerance;
      });
      if (off_plane - rest.begin() > 3 && off_plane != rest.end()) {
        caps.push_back({Ring(rest.begin(), off_plane)});
        rest.erase(rest.begin() + 1, off_plane - 1);
        tries = 0;
      } else {
        std::rotate(rest.begin(), rest.begin() + 1, rest.end());
        ++tries;
      }
    }
    caps.push_back({std::move(rest)});
  }
  return caps;
}

}  // namespace bspwalk
