#include "bsp/insert.h"

#include <algorithm>

#include "bsp/grow.h"
#include "bsp/inserter.h"

namespace bspwalk {
namespace {

/// Gives the draft the tree's nodes, with no pieces. Each scene has an origin of its own.
std::vector<DraftNode*> copy_planes(const Scene& scene, const Tree& tree, Draft& draft) {
  Draft::Worker& worker = draft.add_worker();
  const Vector shift = scene.origin() - draft.scene.origin();
  std::vector<DraftNode*> copies(tree.nodes.size());
  // Children come after their parent.
  for (Index i = count_of(copies); i-- > 0;) {
    const Node& node = tree.nodes[i];
    const Plane plane{node.plane.normal, node.plane.offset + glm::dot(node.plane.normal, shift)};
    draft.root = copies[i] = worker.add_node({draft.scene, plane, node.thickness});
    if (node.front != no_index) copies[i]->front = copies[node.front];
    if (node.back != no_index) copies[i]->back = copies[node.back];
  }
  return copies;
}

/// A concave face may be divided another way in the grown scene, and then its polygons are new.
bool is_unchanged(const Scene& scene, const Scene& grown, Index polygon) {
  const auto same_place = [&](const Corner& before, const Corner& after) {
    return glm::distance(scene.to_file(scene.mesh.position(before)),
                         grown.to_file(grown.mesh.position(after))) <= grown.precision.absolute;
  };
  return polygon < scene.mesh.polygons.size() &&
         std::ranges::equal(scene.mesh.corners_of(polygon), grown.mesh.corners_of(polygon),
                            same_place);
}

void replay(const Scene& scene, const Tree& tree, Draft& draft, Progress& progress) {
  const std::vector<DraftNode*> copies = copy_planes(scene, tree, draft);
  std::vector<Inserter::Homes> homes(scene.mesh.polygons.size());
  for (Index i = 0; i < count_of(copies); ++i) {
    const Node& node = tree.nodes[i];
    for (Index fragment = node.first_fragment; fragment < node.end_fragment; ++fragment) {
      homes[tree.mesh.polygons[fragment].source].insert(copies[i]);
    }
  }
  Inserter inserter(draft, Inserter::Shape::convex);
  const Index count = count_of(draft.scene.mesh.polygons);
  for (Index polygon = 0; polygon < count; ++polygon) {
    const bool is_old = is_unchanged(scene, draft.scene, polygon);
    inserter.add(polygon, is_old ? std::move(homes[polygon]) : Inserter::Homes());
    progress.report(static_cast<double>(polygon) / count);
  }
}

}  // namespace

Tree insert_polygons(const Scene& scene, const Tree& tree, const Scene& grown,
                     const BuildOptions& options, Progress& progress) {
  return grow_tree(grown, options, progress,
                   [&](Draft& draft) { replay(scene, tree, draft, progress); });
}

}  // namespace bspwalk
