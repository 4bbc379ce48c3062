#include "bsp/trace.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "bsp/traverse.h"

namespace bspwalk {
namespace {

/// A front-to-back walk from the ray's origin meets fragments in the order that the ray does, so
/// the first hit is the nearest.
class Tracer {
 public:
  Tracer(const Scene& scene, const Tree& tree, const Ray& ray, double max_distance,
         const HitFilter& stops)
      : scene_(scene), tree_(tree), ray_(ray), max_distance_(max_distance), stops_(stops) {}

  bool enter(const Node& node, Inherited& /*inherited*/) const {
    return !hit && meets(node.bounds);
  }

  void visit(const Node& node, bool eye_in_front, Inherited /*inherited*/) {
    if (hit || stays_clear_of(node.plane)) return;
    for_each_fragment(node, eye_in_front, Direction::front_to_back, [&](Index fragment, bool) {
      if (!hit) try_fragment(fragment);
    });
  }

  std::optional<Hit> hit;

 private:
  bool meets(const CompactBox& box) const {
    double enters = 0;
    double leaves = max_distance_;
    for (int axis = 0; axis < 3; ++axis) {
      const double low = box.low[axis] - tree_.tolerance - ray_.origin[axis];
      const double high = box.high[axis] + tree_.tolerance - ray_.origin[axis];
      const double direction = ray_.direction[axis];
      if (direction == 0) {
        if (low > 0 || high < 0) return false;
        continue;
      }
      enters = std::max(enters, (direction > 0 ? low : high) / direction);
      leaves = std::min(leaves, (direction > 0 ? high : low) / direction);
    }
    return enters <= leaves;
  }

  /// One plane may hold a whole landscape's fields, which are then not tried one by one.
  bool stays_clear_of(const Plane& plane) const {
    const double slope = glm::dot(plane.normal, ray_.direction);
    const double start = plane.distance(ray_.origin);
    const double end = slope == 0 ? start : start + slope * max_distance_;
    const double slack = 4 * tree_.tolerance;  // For a fragment's own plane, and its warp.
    return std::min(start, end) > slack || std::max(start, end) < -slack;
  }

  void try_fragment(Index fragment) {
    if (!passes_through(tree_.mesh, fragment, ray_)) return;
    const Plane& plane = scene_.planes[tree_.mesh.polygons[fragment].source];
    const Hit found{-plane.distance(ray_.origin) / glm::dot(plane.normal, ray_.direction),
                    fragment};
    const bool in_range =
        std::isfinite(found.distance) && found.distance >= 0 && found.distance <= max_distance_;
    if (in_range && (!stops_ || stops_(found))) hit = found;
  }

  const Scene& scene_;
  const Tree& tree_;
  Ray ray_;
  double max_distance_;
  const HitFilter& stops_;
};

}  // namespace

std::optional<Hit> trace(const Scene& scene, const Tree& tree, const Ray& ray, double max_distance,
                         const HitFilter& stops) {
  // Kept for its stack, so that a ray in each frame allocates nothing. A filter may trace too.
  thread_local std::optional<Traversal> spare;
  Traversal traversal = spare ? *std::exchange(spare, std::nullopt) : Traversal(tree);
  traversal.use(tree);
  Tracer tracer(scene, tree, ray, max_distance, stops);
  traversal.run(Eye::at(ray.origin), Direction::front_to_back, tracer);
  spare = std::move(traversal);
  return tracer.hit;
}

}  // namespace bspwalk
