#include "visibility/loose_ring.h"

#include <algorithm>
#include <tuple>

#include "geometry/clipping.h"

namespace bspwalk {
namespace {

LooseCorner between(const LooseCorner& a, const LooseCorner& b, double share) {
  const auto t = static_cast<float>(share);
  LooseCorner corner{a.position + share * (b.position - a.position), a.vertex};
  corner.vertex.normal = glm::mix(a.vertex.normal, b.vertex.normal, t);
  corner.vertex.uv = glm::mix(a.vertex.uv, b.vertex.uv, t);
  corner.vertex.color = glm::mix(glm::vec4(a.vertex.color), glm::vec4(b.vertex.color), t) + 0.5F;
  return corner;
}

}  // namespace

void keep_back(std::span<const LooseCorner> ring, const Plane& plane, EdgeKind cut,
               std::vector<LooseCorner>& kept) {
  const auto depth = [&](const LooseCorner& corner) { return -plane.distance(corner.position); };
  const auto keep = [&](const LooseCorner& a, double of_a, double of_b) {
    kept.push_back(a);
    kept.back().junction &= of_a > 0;
    if (of_a == 0 && of_b < 0) kept.back().edge = cut;
  };
  const auto divide = [&](const LooseCorner& a, const LooseCorner& b, double of_a, double of_b) {
    // From the same end, whichever way round the edge and the plane are.
    const auto order = [](Point p) { return std::tuple(p.x, p.y, p.z); };
    kept.push_back(order(a.position) < order(b.position) ? between(a, b, of_a / (of_a - of_b))
                                                         : between(b, a, of_b / (of_b - of_a)));
    kept.back().edge = of_a > 0 ? cut : a.edge;
  };
  clip_ring(ring, depth, keep, divide);
}

bool trim(std::vector<LooseCorner>& ring, const Plane& plane, EdgeKind cut,
          std::vector<LooseCorner>& spare) {
  const auto is_beyond = [&](const LooseCorner& corner) {
    return plane.distance(corner.position) > 0;
  };
  if (std::ranges::none_of(ring, is_beyond)) return false;
  spare.clear();
  keep_back(ring, plane, cut, spare);
  if (spare.size() < 3) spare.clear();
  ring.swap(spare);
  return true;
}

void trim_to_cuts(std::vector<LooseCorner>& ring, std::span<const Plane> cuts, double tolerance,
                  EdgeKind cut, std::vector<LooseCorner>& spare) {
  for (const Plane& plane : cuts) {
    const Cut side = side_of_cut(ring, &LooseCorner::position, plane, tolerance);
    if (side == Cut::removed) ring.clear();
    if (side == Cut::crossed) trim(ring, plane, cut, spare);
  }
}

void loosen(const Mesh& mesh, Index polygon, std::vector<LooseCorner>& ring) {
  ring.clear();
  for (const Corner& corner : mesh.corners_of(polygon)) {
    ring.push_back(
        {mesh.position(corner), mesh.vertices[corner.vertex], corner.edge, corner.junction});
  }
}

}  // namespace bspwalk
