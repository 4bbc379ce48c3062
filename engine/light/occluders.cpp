#include "light/occluders.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "bsp/trace.h"
#include "scene/holes.h"

namespace bspwalk::light {

bool stops_light(const Scene& scene, const Cutaway& cutaway, Index part) {
  return cutaway.xray == 0 && cutaway.presence_of(part) == Presence::solid &&
         scene.materials[scene.parts[part].material].alpha != Alpha::blend;
}

Occluders::Occluders(const Scene& of, const Tree& its_tree, const BoxTree& its_boxes,
                     const Cutaway& cutaway)
    : scene(of), tree(its_tree), boxes(its_boxes), cuts(cutaway.cuts) {
  for (Index part = 0; part < count_of(scene.parts); ++part) {
    parts.push_back(stops_light(scene, cutaway, part));
  }
}

LightRays::LightRays(const Occluders& occluders)
    : occluders_(occluders), stack_(std::size_t{BoxTree::width} * occluders.boxes.height) {}

// Caps need no test: a ray that leaves a solid by one came into it by a face.
LightRays::Probe LightRays::probe_from(const Spot& spot, Vector direction, double reach) const {
  const double rounding = std::min(occluders_.tree.tolerance, 0.1 * spot.pixel);
  Probe probe{spot, direction, rounding, 0, reach};
  for (const Plane& cut : occluders_.cuts) {
    const double slope = glm::dot(cut.normal, direction);
    // A face that the cut runs along is kept.
    const double height = cut.distance(spot.point) - rounding;
    if (slope > 0) probe.to = std::min(probe.to, -height / slope);
    if (slope < 0) probe.from = std::max(probe.from, -height / slope);
    if (slope == 0 && height > 0) probe.to = 0;
  }
  return probe;
}

bool LightRays::meets(Probe& probe, Index fragment) const {
  const Tree& tree = occluders_.tree;
  const Polygon& polygon = tree.mesh.polygons[fragment];
  const Plane& plane = occluders_.scene.planes[polygon.source];
  const Ray ray{probe.spot.point, probe.direction};
  const double height = plane.distance(ray.origin);
  const double distance = -height / glm::dot(plane.normal, ray.direction);
  if (!(distance > probe.from && distance < probe.to) || !occluders_.parts[polygon.part])
    return false;
  const bool is_a_layer_of_the_spot = std::abs(height) <= tree.tolerance &&
                                      std::abs(glm::dot(plane.normal, probe.spot.normal)) > 0.9999;
  if (is_a_layer_of_the_spot || !passes_through(tree.mesh, fragment, ray) ||
      is_in_hole(occluders_.scene, polygon.source, ray.at(distance))) {
    return false;
  }
  // What ends in the spot's own plane may stand out of it by its rounding.
  const auto stands_out = [&](const Corner& corner) {
    return glm::dot(tree.mesh.position(corner) - ray.origin, probe.spot.normal) > probe.rounding;
  };
  if (distance * glm::dot(probe.spot.normal, ray.direction) <= probe.rounding &&
      std::ranges::none_of(tree.mesh.corners_of(fragment), stands_out)) {
    return false;
  }
  probe.to = distance;
  return true;
}

[[gnu::flatten]] bool LightRays::search(Probe& probe, bool any_will_do) {
  const glm::vec3 origin = probe.spot.point;
  const auto inverse_of = [](double step) { return std::abs(step) < 1e-18 ? 1e18 : 1 / step; };
  const Vector& direction = probe.direction;
  const glm::vec3 inverse(inverse_of(direction.x), inverse_of(direction.y),
                          inverse_of(direction.z));
  const auto from = static_cast<float>(probe.from);
  bool has_met = false;
  Index* top = stack_.data();
  for (*top++ = 0; top != stack_.data();) {
    const BoxTree::Node& node = occluders_.boxes.nodes[*--top];
    unsigned met = boxes_met(node, origin, inverse, from, static_cast<float>(probe.to));
    for (; met != 0; met &= met - 1) {
      const Index child = node.children[std::countr_zero(met)];
      if (!(child & BoxTree::is_fragment)) {
        *top++ = child;
      } else if (meets(probe, child & ~BoxTree::is_fragment)) {
        has_met = true;
        if (!any_will_do) continue;
        last_met_ = child & ~BoxTree::is_fragment;
        return true;
      }
    }
  }
  return has_met;
}

bool LightRays::is_lit(const Spot& spot, Vector to_light) {
  if (glm::dot(spot.normal, to_light) <= 0) return false;
  Probe probe = probe_from(spot, to_light, std::numeric_limits<float>::max());
  if (probe.from >= probe.to) return true;
  if (last_met_ != no_index && meets(probe, last_met_)) return false;
  return !search(probe, true);
}

double LightRays::clear_distance(const Spot& spot, Vector direction, double reach) {
  Probe probe = probe_from(spot, direction, reach);
  return probe.from < probe.to && search(probe, false) ? probe.to : reach;
}

}  // namespace bspwalk::light
