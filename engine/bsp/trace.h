#pragma once

#include <functional>
#include <limits>
#include <optional>

#include "bsp/tree.h"
#include "scene/scene.h"

namespace bspwalk {

struct Hit {
  double distance = 0;
  Index fragment = 0;  ///< Its `source` is the scene's polygon.
};

/// Whether the ray's line runs through a polygon. Neighbours compute the same product for a shared
/// edge, with opposite signs: no ray slips by.
inline bool passes_through(const Mesh& mesh, Index polygon, const Ray& ray) {
  const auto corners = mesh.corners_of(polygon);
  bool left = false;
  bool right = false;
  Vector from = mesh.position(corners.back()) - ray.origin;
  for (const Corner& corner : corners) {
    const Vector to = mesh.position(corner) - ray.origin;
    const double side = glm::dot(glm::cross(from, to), ray.direction);
    left |= side > 0;
    right |= side < 0;
    if (left && right) return false;
    from = to;
  }
  return left || right;
}

/// Says whether a ray stops at a fragment or goes on through it.
using HitFilter = std::function<bool(const Hit&)>;

/// The nearest fragment that `ray` meets from either side, within `max_distance`. Of coplanar
/// fragments it is the one that is painted on top.
std::optional<Hit> trace(const Scene& scene, const Tree& tree, const Ray& ray,
                         double max_distance = std::numeric_limits<double>::infinity(),
                         const HitFilter& stops = {});

}  // namespace bspwalk
