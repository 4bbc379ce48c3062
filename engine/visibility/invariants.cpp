#include "visibility/invariants.h"

#include <algorithm>

namespace bspwalk {
namespace {

/// Whether the plane that parts two fragments has `far` on the side away from the eye. It descends
/// from the root, and so shares nothing with the traversal.
bool is_behind(const Tree& tree, Eye eye, Index far, Index near) {
  constexpr int most_depth = 256;  // So that a degenerate tree is not checked in quadratic time.
  const Node* node = tree.nodes.data();
  for (int depth = 0; depth < most_depth; ++depth) {
    // 1 in front of the plane, 0 in it, and -1 behind.
    const auto side_of = [&](Index fragment) {
      if (fragment < node->end_fragment) return 0;
      return node->back == no_index || fragment < tree.nodes[node->back].first_fragment ? 1 : -1;
    };
    const bool in_front = eye.in_front_of(node->plane);
    if (side_of(far) != side_of(near)) return (side_of(far) < side_of(near)) == in_front;
    const auto layer = [&](Index fragment) {
      return std::pair((fragment < node->first_flipped) == in_front, fragment);
    };
    if (side_of(far) == 0) return layer(far) < layer(near);
    node = &tree.nodes[side_of(far) > 0 ? node->front : node->back];
  }
  return true;
}

}  // namespace

const char* broken_invariant(const DrawList& list, const Tree& tree, Eye eye) {
  const DrawCounts& counts = list.counts;
  if (std::uint64_t{counts.drawn} + counts.outside_frustum + counts.back_facing + counts.occluded !=
      list.first_added) {
    return "the counts do not add up to the mesh's polygons";
  }
  std::size_t indices = 0;
  Index previous = no_index;
  for (const Index polygon : list.polygons) {
    if (polygon >= list.mesh->polygons.size()) return "a polygon is not in the mesh";
    if (list.paint_of(polygon).hidden) return "a hidden part is listed";
    for (const Index vertex : list.mesh->triangles_of(polygon)) {
      const bool matches = indices < list.indices.size() && list.indices[indices] == vertex;
      if (!matches && !list.is_chunked()) return "the indices are not the polygons' triangles";
      ++indices;
    }
    if (polygon >= list.first_added || !uses_tree(list.options.order)) continue;
    const bool far_first = list.options.order == Order::back_to_front;
    if (previous != no_index &&
        !is_behind(tree, eye, far_first ? previous : polygon, far_first ? polygon : previous)) {
      return "two fragments are out of order";
    }
    previous = polygon;
  }
  return indices == std::size_t{3} * counts.triangles ? nullptr : "the triangles are miscounted";
}

}  // namespace bspwalk
