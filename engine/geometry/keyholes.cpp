// After Eberly, "Triangulation by ear clipping". Holes are joined from right to left, so a slit
// that runs rightward can meet only what is in the ring already.

#include "geometry/keyholes.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {
namespace {

class Slitter {
 public:
  explicit Slitter(Vector normal) : normal_(normal) {}

  double x_of(Point point) const { return flatten(point, normal_).x; }

  /// The corner of `ring` for a slit from `from`: the nearest in sight to its right. A hole that
  /// touches the outline or is outside it may have none, and gets the nearest of all.
  std::size_t corner_for(const Ring& ring, Point from) const {
    std::vector<std::pair<double, std::size_t>> by_distance;
    by_distance.reserve(ring.size());
    for (std::size_t i = 0; i < ring.size(); ++i) {
      if (x_of(ring[i]) > x_of(from)) by_distance.emplace_back(glm::distance(ring[i], from), i);
    }
    // One of the first few nearly always serves, so a heap is quicker than sorting them all.
    std::ranges::make_heap(by_distance, std::greater());
    for (; !by_distance.empty(); by_distance.pop_back()) {
      std::ranges::pop_heap(by_distance, std::greater());
      const std::size_t i = by_distance.back().second;
      if (opens_toward(ring, i, from) && !crosses(ring, from, ring[i])) return i;
    }
    const auto distance = [&](Point point) { return glm::distance(point, from); };
    return static_cast<std::size_t>(std::ranges::min_element(ring, {}, distance) - ring.begin());
  }

 private:
  double turn(Point a, Point b, Point c) const {
    return cross(flatten(b - a, normal_), flatten(c - a, normal_));
  }

  /// Where an earlier slit ends, the ring has a corner twice, and only one of the two will do.
  bool opens_toward(const Ring& ring, std::size_t i, Point target) const {
    const Point before = ring[(i + ring.size() - 1) % ring.size()];
    const Point after = ring[(i + 1) % ring.size()];
    const bool left_of_entry = turn(before, ring[i], target) > 0;
    const bool left_of_exit = turn(ring[i], after, target) > 0;
    return turn(before, ring[i], after) > 0 ? left_of_entry && left_of_exit
                                            : left_of_entry || left_of_exit;
  }

  bool crosses(const Ring& ring, Point from, Point to) const {
    Point a = ring.back();
    for (const Point b : ring) {
      if (a != to && b != to && turn(from, to, a) * turn(from, to, b) <= 0 &&
          turn(a, b, from) * turn(a, b, to) < 0) {
        return true;
      }
      a = b;
    }
    return false;
  }

  Vector normal_;
};

}  // namespace

Ring join_holes(Ring outline, std::vector<Ring> holes) {
  if (holes.empty() || outline.empty()) return outline;
  drop_repeats(outline);
  const Vector normal = area_vector(outline);
  const Slitter slitter(normal);
  const auto is_further_right = [&](Point a, Point b) { return slitter.x_of(a) > slitter.x_of(b); };
  std::erase_if(holes, [](const Ring& hole) { return hole.size() < 3; });
  for (Ring& hole : holes) {
    drop_repeats(hole);
    if (glm::dot(area_vector(hole), normal) > 0) std::ranges::reverse(hole);
    std::rotate(hole.begin(), std::ranges::min_element(hole, is_further_right), hole.end());
  }
  std::ranges::stable_sort(holes, is_further_right, [](const Ring& hole) { return hole[0]; });
  for (Ring& hole : holes) {
    const std::size_t corner = slitter.corner_for(outline, hole[0]);
    hole.insert(hole.end(), {hole[0], outline[corner]});
    outline.insert(outline.begin() + static_cast<std::ptrdiff_t>(corner) + 1, hole.begin(),
                   hole.end());
  }
  return outline;
}

std::vector<Ring> join_holes_to_outlines(std::vector<Ring> rings, Vector normal) {
  if (rings.size() < 2) return rings;
  struct Outline {
    double area;
    Ring ring;
    std::vector<Ring> holes;
  };
  std::vector<Outline> outlines;
  outlines.reserve(rings.size());
  for (Ring& ring : rings)
    outlines.push_back({glm::dot(area_vector(ring), normal), std::move(ring)});
  std::ranges::stable_sort(outlines, {},
                           [](const Outline& outline) { return std::abs(outline.area); });
  rings.clear();
  for (auto small = outlines.begin(); small != outlines.end(); ++small) {
    const Point probe = (small->ring[0] + small->ring[1]) / 2.0;
    const auto holds = [&](const Outline& large) {
      return large.area > 0 && encloses(large.ring, normal, probe);
    };
    const auto host =
        small->area < 0 ? std::find_if(small + 1, outlines.end(), holds) : outlines.end();
    if (host != outlines.end()) {
      host->holes.push_back(std::move(small->ring));
    } else {
      rings.push_back(join_holes(std::move(small->ring), std::move(small->holes)));
    }
  }
  return rings;
}

}  // namespace bspwalk
