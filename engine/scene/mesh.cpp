#include "scene/mesh.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/error.h"
#include "base/memory.h"
#include "base/threads.h"

namespace bspwalk {
namespace {

double triangle_area(Point a, Point b, Point c) {
  return 0.5 * glm::length(glm::cross(b - a, c - a));
}

/// Clips one true corner after another, so that no triangle has three corners on one edge.
class ConvexTriangulator {
 public:
  void run(const Mesh& mesh, Index polygon, Index* out) {
    const auto corners = mesh.corners_of(polygon);
    Index left = count_of(corners);
    if (left == 3) {
      for (const Corner corner : corners) *out++ = corner.vertex;
      return;
    }
    Index turns = link(mesh, corners);
    for (Index tip = 1; left >= 3; tip = ring_[tip].after) {
      Link& before = ring_[ring_[tip].before];
      Link& after = ring_[ring_[tip].after];
      const bool leaves_a_line = turns == 3 && before.turns && after.turns;
      if (left > 3 && turns >= 3 && (!ring_[tip].turns || leaves_a_line)) continue;
      for (const Index i : {ring_[tip].before, tip, ring_[tip].after}) *out++ = corners[i].vertex;
      turns += Index{!before.turns} + Index{!after.turns} - Index{ring_[tip].turns};
      before.turns = after.turns = true;
      before.after = ring_[tip].after;
      after.before = ring_[tip].before;
      --left;
    }
  }

 private:
  struct Link {
    Index before;
    Index after;
    bool turns;
  };

  /// Returns the number of true corners.
  Index link(const Mesh& mesh, std::span<const Corner> corners) {
    const Index n = count_of(corners);
    ring_.clear();
    Index turns = 0;
    for (Index i = 0; i < n; ++i) {
      Link link{(i + n - 1) % n, (i + 1) % n, !corners[i].junction};
      if (link.turns) {
        const Vector in = mesh.position(corners[i]) - mesh.position(corners[link.before]);
        const Vector out = mesh.position(corners[link.after]) - mesh.position(corners[i]);
        link.turns = glm::length(glm::cross(in, out)) > 1e-6 * glm::dot(in, out);
      }
      turns += link.turns;
      ring_.push_back(link);
    }
    return turns;
  }

  std::vector<Link> ring_;
};

template <class Array>
std::size_t bytes_of(const Array& items) {
  return std::span(items).size_bytes();
}

}  // namespace

double area_of(const Mesh& mesh, Index polygon) {
  const auto corners = mesh.corners_of(polygon);
  const Point first = mesh.position(corners[0]);
  double area = 0;
  for (std::size_t i = 2; i < corners.size(); ++i) {
    area += triangle_area(first, mesh.position(corners[i - 1]), mesh.position(corners[i]));
  }
  return area;
}

Point centroid_of(const Mesh& mesh, Index polygon) {
  const auto corners = mesh.corners_of(polygon);
  const Point first = mesh.position(corners[0]);
  Vector moment(0);
  double area = 0;
  for (std::size_t i = 2; i < corners.size(); ++i) {
    const Point b = mesh.position(corners[i - 1]);
    const Point c = mesh.position(corners[i]);
    const double weight = triangle_area(first, b, c);
    moment += weight * (b + c - 2.0 * first) / 3.0;
    area += weight;
  }
  return area > 0 ? first + moment / area : first;
}

Box bounds_of(const Mesh& mesh, Index polygon) {
  Box box;
  for (const Corner& corner : mesh.corners_of(polygon)) box.add(mesh.position(corner));
  return box;
}

std::optional<CutEdge> cut_across(const Mesh& mesh, Index polygon, const Plane& plane) {
  const auto corners = mesh.corners_of(polygon);
  std::optional<Point> entry;
  std::optional<Point> exit;
  Point from = mesh.position(corners.back());
  for (const Corner& corner : corners) {
    const Point to = mesh.position(corner);
    const double a = plane.distance(from);
    const double b = plane.distance(to);
    if ((a > 0) != (b > 0)) (a > 0 ? exit : entry) = glm::mix(from, to, a / (a - b));
    from = to;
  }
  if (!entry || !exit) return std::nullopt;
  return CutEdge{*entry, *exit};
}

std::size_t memory_bytes(const Mesh& mesh) {
  return bytes_of(mesh.points) + bytes_of(mesh.vertices) + bytes_of(mesh.corners) +
         bytes_of(mesh.polygons) + bytes_of(mesh.triangles);
}

void check_vertex_count(std::size_t count) {
  if (count <= Corner::most_vertices) return;
  throw LimitError(
      fmt::format("the model needs more than the limit of {} vertices", Corner::most_vertices));
}

void triangulate_last(Mesh& mesh) {
  thread_local ConvexTriangulator triangulator;
  const std::size_t first = mesh.triangles.size();
  mesh.triangles.resize(3 * (mesh.corners.size() - 2 * mesh.polygons.size()));
  triangulator.run(mesh, count_of(mesh.polygons) - 1, &mesh.triangles[first]);
}

void triangulate(Mesh& mesh) {
  resize_populated(mesh.triangles, 3 * (mesh.corners.size() - 2 * mesh.polygons.size()));
  parallel_runs(mesh.polygons.size(), 4096, [&](std::size_t begin, std::size_t end) {
    ConvexTriangulator triangulator;
    for (auto polygon = static_cast<Index>(begin); polygon < end; ++polygon) {
      triangulator.run(mesh, polygon, &mesh.triangles[mesh.first_triangle_index(polygon)]);
    }
  });
}

}  // namespace bspwalk
