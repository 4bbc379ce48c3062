#include "camera/setback.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>
#include <optional>

#include "bsp/trace.h"
#include "bsp/traverse.h"
#include "camera/motion.h"
#include "geometry/clipping.h"

namespace bspwalk {
namespace {

/// How far a ray goes before it meets what is drawn.
double free_run(const Ray& ray, const Surroundings& around) {
  const auto is_drawn = [&](const Hit& hit) {
    const Index part = around.tree.mesh.polygons[hit.fragment].part;
    return !around.cutaway || around.cutaway->keeps(part, ray.at(hit.distance));
  };
  const auto hit = trace(around.scene, around.tree, ray, HUGE_VAL, is_drawn);
  return hit ? hit->distance : HUGE_VAL;
}

/// Under cover, with walls more than two thirds of the way round. Eaves have them half way.
bool is_indoors(Point eye, const Surroundings& around) {
  if (std::isinf(free_run({eye, around.world.up()}, around))) return false;
  constexpr int rays = 16;
  int walls = 0;
  for (int i = 0; i < rays; ++i) {
    const Vector direction = heading(around.world, glm::radians(7 + 360.0 * i / rays), 0);
    walls += std::isfinite(free_run({eye, direction}, around));
  }
  return 3 * walls > 2 * rays;
}

/// A tree visitor that finds whether the plane of the eye cuts a fragment within the picture.
class SliceFinder {
 public:
  SliceFinder(const Frustum& frustum, const Surroundings& around, bool spares_ground)
      : around_(around), spares_ground_(spares_ground), planes_(frustum.planes()) {}

  bool enter(const Node& node, Inherited& /*inherited*/) const {
    if (found) return false;
    const Box box{node.bounds.low, node.bounds.high};
    const auto reaches = [&](const Plane& plane) {
      return plane.distance(box.centre()) + box.reach_along(plane.normal) >= 0;
    };
    return reaches(planes_[0].flipped()) && std::ranges::all_of(planes_, reaches);
  }

  void visit(const Node& node, bool /*eye_in_front*/, Inherited /*inherited*/) {
    if (spares_ground_ && std::abs(glm::dot(node.plane.normal, around_.world.up())) > 0.95) return;
    for (Index fragment = node.first_fragment; fragment < node.end_fragment && !found; ++fragment) {
      found = is_cut(fragment);
    }
  }

  bool found = false;

 private:
  bool is_cut(Index fragment) const {
    if (around_.hides(around_.tree.mesh.polygons[fragment].part)) return false;
    const Cutaway* cutaway = around_.cutaway;
    auto cut = cut_across(around_.tree.mesh, fragment, planes_[0]);
    const auto is_before = [&](const Plane& wall) {
      return clip_segment(cut->from, cut->to, wall);
    };
    const auto is_behind = [&](const Plane& wall) { return is_before(wall.flipped()); };
    return cut && std::all_of(planes_.begin() + 1, planes_.end(), is_before) &&
           (!cutaway || std::ranges::all_of(cutaway->cuts, is_behind));
  }

  const Surroundings& around_;
  bool spares_ground_;
  std::array<Plane, 5> planes_;
};

/// About the least distance back, under `room`, at which the plane of the eye cuts nothing.
std::optional<double> clear_distance(const Frustum& frustum, const Surroundings& around,
                                     double room, bool spares_ground) {
  Traversal traversal(around.tree);
  Frustum moved = frustum;
  // The steps grow, so that few reach beyond the scene, where nothing is cut.
  for (double distance = 0; distance < room;) {
    moved.position = frustum.position - distance * frustum.forward;
    SliceFinder slice(moved, around, spares_ground);
    traversal.run(moved.eye(), Direction::front_to_back, slice);
    if (!slice.found) return distance;
    distance = 1.15 * distance + std::max(frustum.half_size.y / 16, around.tree.tolerance);
  }
  return std::nullopt;
}

}  // namespace

Frustum set_back(Frustum frustum, const Surroundings& around) {
  if (!frustum.orthographic || is_indoors(frustum.position, around)) return frustum;
  const double room = free_run({frustum.position, -frustum.forward}, around);
  // Seen from the side, the ground runs back without end, and where it is cut hardly shows.
  const bool is_level = std::abs(glm::dot(frustum.forward, around.world.up())) < 0.17;
  auto distance = clear_distance(frustum, around, room, is_level);
  if (!distance && !is_level) distance = clear_distance(frustum, around, room, true);
  frustum.position -= distance.value_or(0) * frustum.forward;
  return frustum;
}

Frustum pictured_frustum(const View& view, const Surroundings& around, glm::ivec2 resolution) {
  return set_back(frustum_of(view, around.world, around.scene.bounds, resolution), around);
}

}  // namespace bspwalk
