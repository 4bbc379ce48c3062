#include "section/slice.h"

#include <algorithm>
#include <map>
#include <utility>

#include "bsp/traverse.h"

namespace bspwalk::section {
namespace {

/// A tree visitor that lists the fragments near a plane, each after its polygon.
struct NearPlane {
  const Tree& tree;
  Plane plane;
  std::vector<std::pair<Index, Index>> found;

  bool enter(const Node& node, Inherited& /*inherited*/) const {
    const Box box{node.bounds.low, node.bounds.high};
    return std::abs(plane.distance(box.centre())) <= box.reach_along(plane.normal) + tree.tolerance;
  }
  void visit(const Node& node, bool /*eye_in_front*/, Inherited /*inherited*/) {
    for (Index fragment = node.first_fragment; fragment < node.end_fragment; ++fragment) {
      found.emplace_back(tree.mesh.polygons[fragment].source, fragment);
    }
  }
};

double extent_along(const Mesh& mesh, Index polygon, Vector direction) {
  double low = HUGE_VAL;
  double high = -HUGE_VAL;
  for (const Corner& corner : mesh.corners_of(polygon)) {
    low = std::min(low, glm::dot(mesh.position(corner), direction));
    high = std::max(high, glm::dot(mesh.position(corner), direction));
  }
  return high - low;
}

}  // namespace

std::vector<Edge> slice(const Scene& scene, const Tree& tree, const Cutaway& cutaway,
                        const PlaneFrame& frame) {
  const Plane plane{frame.plane.normal, frame.plane.offset + tree.tolerance};
  NearPlane near{tree, plane};
  Traversal(tree).run(Eye::at(Point(0)), Direction::back_to_front, near);
  std::ranges::sort(near.found);

  std::vector<Edge> edges;
  std::map<std::pair<Index, std::string_view>, Index> objects;
  Index previous = no_index;
  for (const auto& [polygon, fragment] : near.found) {
    if (std::exchange(previous, polygon) == polygon) continue;
    const Index part = scene.mesh.polygons[polygon].part;
    const Alpha alpha = scene.materials[scene.parts[part].material].alpha;
    if (cutaway.hides(part) || alpha == Alpha::mask) continue;
    if (const auto cut = cut_across(scene.mesh, polygon, plane)) {
      const Index object =
          objects.try_emplace(scene.parts[part].identity(), count_of(objects)).first->second;
      edges.push_back({frame.flatten(cut->to), frame.flatten(cut->from), fragment, object,
                       extent_along(scene.mesh, polygon, plane.normal), alpha == Alpha::blend});
    }
  }
  return edges;
}

}  // namespace bspwalk::section
