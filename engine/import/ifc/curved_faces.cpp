#include "import/ifc/curved_faces.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "geometry/delaunay.h"
#include "import/ifc/faces.h"

namespace bspwalk::ifc {
namespace {

/// Gives a chord that crosses several cells a point in each, for the grid's points to join.
FlatLoop with_short_chords(const FlatLoop& loop, const Context& context) {
  FlatLoop finer;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const OutlinePoint a = loop[i];
    const OutlinePoint b = loop[(i + 1) % loop.size()];
    const Point2 across = glm::abs(b.place - a.place);
    const int steps = std::max(1, static_cast<int>(std::max(across.x, across.y) + 0.25));
    context.spend(steps);
    for (int step = 0; step < steps; ++step) {
      const double share = static_cast<double>(step) / steps;
      finer.push_back(
          {a.place + share * (b.place - a.place), a.point + share * (b.point - a.point)});
    }
  }
  return finer;
}

/// The grid's points that are within the loops, and not so near them as to make slivers.
std::vector<Point2> nodes_within(std::span<const Ring> loops, const Context& context) {
  constexpr double clearance = 0.3;
  const Box box = bounds_of(loops[0]);
  std::vector<Point2> nodes;
  for (int v = static_cast<int>(std::ceil(box.low.y + clearance)); v < box.high.y - clearance;
       ++v) {
    std::vector<double> crossings;
    std::vector<std::pair<Point, Point>> near;
    for (const Ring& loop : loops) {
      context.spend(1 + loop.size() / 64);
      for (std::size_t i = 0; i < loop.size(); ++i) {
        const Point a = loop[i];
        const Point b = loop[(i + 1) % loop.size()];
        if ((a.y > v) != (b.y > v))
          crossings.push_back(std::lerp(a.x, b.x, (v - a.y) / (b.y - a.y)));
        if (std::min(a.y, b.y) < v + clearance && std::max(a.y, b.y) > v - clearance)
          near.emplace_back(a, b);
      }
    }
    std::ranges::sort(crossings);
    for (std::size_t i = 0; i + 1 < crossings.size(); i += 2) {
      for (int u = static_cast<int>(std::ceil(crossings[i])); u < crossings[i + 1]; ++u) {
        context.spend(8);
        const auto crowds = [&](const auto& edge) {
          return distance_to_segment(edge.first, edge.second, Point(u, v, 0)) < clearance;
        };
        if (std::ranges::none_of(near, crowds)) nodes.emplace_back(u, v);
      }
    }
  }
  return nodes;
}

/// Two triangles that halve a flat cell become one face.
Polyhedron faces_of(const Triangulation& mesh, std::span<const Point> points, double gap) {
  const auto length = [&](Index edge) {
    return glm::distance(mesh.start_of(edge), mesh.start_of(Triangulation::next(edge)));
  };
  const auto longest_edge = [&](Index edge) {
    const Index first = edge / 3 * 3;
    return std::max({first, first + 1, first + 2},
                    [&](Index a, Index b) { return length(a) < length(b); });
  };
  const auto start = [&](Index edge) { return points[mesh.corners[edge]]; };
  Polyhedron faces;
  std::vector<bool> done(mesh.corners.size() / 3);
  for (Index triangle = 0; triangle < count_of(done); ++triangle) {
    if (done[triangle]) continue;
    const Index edge = longest_edge(3 * triangle);
    const Index twin = mesh.twins[edge];
    Ring ring{start(Triangulation::next(edge)), start(Triangulation::previous(edge)), start(edge)};
    if (twin != no_index && twin / 3 > triangle && longest_edge(twin) == twin) {
      ring.push_back(start(Triangulation::previous(twin)));
      done[twin / 3] = is_planar(ring, gap / 100);
      if (!done[twin / 3]) ring.pop_back();
    }
    drop_repeats(ring);
    if (fit_plane(ring, gap / 1000)) faces.push_back({std::move(ring)});
  }
  return faces;
}

}  // namespace

Polyhedron tessellate(SurfaceGrid grid, FaceBounds bounds, const Context& context) {
  std::vector<Ring> loops;
  std::map<std::pair<double, double>, Point> edge_points;
  for (const FlatLoop& loop : lay_flat(grid, bounds, context)) {
    Ring& places = loops.emplace_back();
    for (const auto [place, point] : with_short_chords(loop, context)) {
      places.emplace_back(place, 0);
      edge_points.try_emplace({place.x, place.y}, point);
    }
  }
  if (loops[0].empty()) return {};
  const Ring outline = face_with_holes(loops, context);
  const Triangulation mesh = delaunay(std::vector<Point2>(outline.begin(), outline.end()),
                                      nodes_within(loops, context), context.progress());
  std::vector<Point> points;
  points.reserve(mesh.points.size());
  for (const Point2 place : mesh.points) {
    const auto on_edge = edge_points.find({place.x, place.y});
    points.push_back(on_edge != edge_points.end() ? on_edge->second : grid.at(place));
  }
  Polyhedron faces = faces_of(mesh, points, grid.gap);
  if (!bounds.same_sense) turn_inside_out(faces);
  return faces;
}

}  // namespace bspwalk::ifc
