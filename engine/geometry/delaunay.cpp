// Lawson, "Software for C1 surface interpolation" (1977): flip edges until no circle holds a point.

#include "geometry/delaunay.h"

#include <cmath>
#include <map>

#include "geometry/ear_clipping.h"

namespace bspwalk {
namespace {

/// False for four points that are on a circle but for rounding, like a square's corners.
bool is_in_circle(Point2 a, Point2 b, Point2 c, Point2 point) {
  a -= point;
  b -= point;
  c -= point;
  const Vector squares(glm::dot(a, a), glm::dot(b, b), glm::dot(c, c));
  const Vector areas(cross(b, c), cross(c, a), cross(a, b));
  return glm::dot(squares, areas) > 1e-9 * glm::dot(squares, glm::abs(areas));
}

class Flipper : public Triangulation {
 public:
  Flipper(std::span<const Point2> ring, std::size_t inner_count, const Progress& progress)
      : progress_(progress), steps_left_(1'000'000 + 1000 * (ring.size() + inner_count)) {
    // The ends of a keyhole's slit become single points, so that it can be flipped away.
    std::map<std::pair<double, double>, Index> known;
    std::map<std::pair<Index, Index>, Index> unpaired;
    for (const auto& triangle : clip_ears(ring, progress)) {
      for (const Index corner : triangle) {
        const auto [entry, is_new] =
            known.try_emplace({ring[corner].x, ring[corner].y}, count_of(points));
        if (is_new) points.push_back(ring[corner]);
        corners.push_back(entry->second);
      }
    }
    twins.assign(corners.size(), no_index);
    for (Index edge = 0; edge < count_of(corners); ++edge) {
      if (const auto twin = unpaired.extract({corners[next(edge)], corners[edge]})) {
        link(edge, twin.mapped());
        suspects_.push_back(edge);
      } else {
        unpaired[{corners[edge], corners[next(edge)]}] = edge;
      }
    }
    flip_suspects();
  }

  void insert(Point2 point) {
    const Index first = find_triangle(point);
    if (first == no_index) return;
    last_found_ = first;
    const Index centre = count_of(points);
    points.push_back(point);
    const Index second = count_of(corners);
    const Index third = second + 3;
    const Index a = corners[first];
    const Index b = corners[first + 1];
    const Index c = corners[first + 2];
    corners[first + 2] = centre;
    corners.insert(corners.end(), {b, c, centre, c, a, centre});
    twins.resize(corners.size());
    link(second, twins[first + 1]);
    link(third, twins[first + 2]);
    link(first + 1, second + 2);
    link(second + 1, third + 2);
    link(third + 1, first + 2);
    suspects_ = {first, second, third};
    flip_suspects();
  }

 private:
  /// A ring that crosses itself could keep it searching and flipping for ever.
  void count_step() {
    if (--steps_left_ == 0) throw Error("a face's outline is too tangled to divide");
    progress_.throw_if_cancelled();
  }

  void link(Index edge, Index twin) {
    twins[edge] = twin;
    if (twin != no_index) twins[twin] = edge;
  }

  /// An edge of the triangle that has `point` beyond it, if there is one.
  Index edge_toward(Index first, Point2 point) {
    count_step();
    for (const Index edge : {first, first + 1, first + 2}) {
      if (cross(start_of(next(edge)) - start_of(edge), point - start_of(edge)) < -1e-12)
        return edge;
    }
    return no_index;
  }

  /// Walks toward the point, or if the outline is in the way, tries every triangle.
  Index find_triangle(Point2 point) {
    Index first = last_found_;
    for (Index steps = 0; steps < count_of(corners); steps += 3) {
      const Index edge = edge_toward(first, point);
      if (edge == no_index) return first;
      if (twins[edge] == no_index) break;
      first = twins[edge] / 3 * 3;
    }
    for (first = 0; first < count_of(corners); first += 3) {
      if (edge_toward(first, point) == no_index) return first;
    }
    return no_index;
  }

  void flip_suspects() {
    while (!suspects_.empty()) {
      count_step();
      const Index edge = suspects_.back();
      suspects_.pop_back();
      const Index twin = twins[edge];
      if (twin == no_index) continue;
      const Point2 a = start_of(edge);
      const Point2 b = start_of(twin);
      const Point2 c = start_of(previous(edge));
      const Point2 d = start_of(previous(twin));
      if (cross(d - a, c - a) <= 0 || cross(c - b, d - b) <= 0 || !is_in_circle(a, b, c, d))
        continue;
      corners[edge] = corners[previous(twin)];
      corners[twin] = corners[previous(edge)];
      const Index beyond_twin = twins[previous(twin)];
      link(twin, twins[previous(edge)]);
      link(edge, beyond_twin);
      link(previous(edge), previous(twin));
      suspects_.insert(suspects_.end(), {edge, next(edge), twin, next(twin)});
    }
  }

  const Progress& progress_;
  std::size_t steps_left_;
  std::vector<Index> suspects_;
  Index last_found_ = 0;
};

}  // namespace

Triangulation delaunay(std::span<const Point2> ring, std::span<const Point2> inner,
                       const Progress& progress) {
  Flipper flipper(ring, inner.size(), progress);
  for (const Point2 point : inner) flipper.insert(point);
  return {std::move(flipper.points), std::move(flipper.corners), std::move(flipper.twins)};
}

}  // namespace bspwalk
