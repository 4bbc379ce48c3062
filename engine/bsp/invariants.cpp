#include "bsp/invariants.h"

#include <algorithm>
#include <cstdio>
#include <vector>

namespace bspwalk {
namespace {

/// So that a degenerate tree is not checked in quadratic time.
constexpr Index most_ancestors = 32;

const char* broken_by_fragment(const Scene& scene, const Tree& tree, std::span<const Index> parents,
                               Index at, Index fragment) {
  const Node& node = tree.nodes[at];
  const Vector normal = scene.planes[tree.mesh.polygons[fragment].source].normal;
  if ((glm::dot(normal, node.plane.normal) < 0) != (fragment >= node.first_flipped)) {
    return "a fragment is among those that face the other way";
  }
  for (const Corner& corner : tree.mesh.corners_of(fragment)) {
    const Point point = tree.mesh.position(corner);
    if (std::abs(node.plane.distance(point)) > tree.tolerance)
      return "a fragment is off its node's plane";
    for (Index child = at, up = 0; child != 0 && up < most_ancestors;
         child = parents[child], ++up) {
      const Node& ancestor = tree.nodes[parents[child]];
      const double side = ancestor.front == child ? 1 : -1;
      if (side * ancestor.plane.distance(point) < -tree.tolerance)
        return "a fragment crosses an ancestor's plane";
    }
    const Point kept = glm::clamp(point, Point(node.bounds.low), Point(node.bounds.high));
    if (glm::distance(point, kept) > tree.tolerance)
      return "a fragment is outside its node's bounds";
  }
  return nullptr;
}

}  // namespace

const char* broken_invariant(const Scene& scene, const Tree& tree) {
  std::vector<Index> parents(tree.nodes.size());
  std::vector<std::pair<Index, Index>> waiting{{0, 1}};  // Nodes, with their depths.
  Index nodes = 0;
  Index fragments = 0;
  Index height = 0;
  while (!waiting.empty()) {
    const auto [at, depth] = waiting.back();
    waiting.pop_back();
    if (at != nodes++) return "the nodes are not in preorder";
    const Node& node = tree.nodes[at];
    if (node.first_fragment != fragments) return "the fragments are not in their nodes' order";
    for (; fragments < node.end_fragment; ++fragments) {
      if (const char* broken = broken_by_fragment(scene, tree, parents, at, fragments))
        return broken;
    }
    for (const Index child : {node.back, node.front}) {
      if (child == no_index) continue;
      CompactBox both = node.bounds;
      both.add(tree.nodes.at(child).bounds);
      if (both != node.bounds) return "a node's bounds do not hold its child's";
      parents[child] = at;
      waiting.emplace_back(child, depth + 1);
    }
    height = std::max(height, depth);
  }
  if (height != tree.height) return "the height is not that of the longest path";
  return nodes == tree.nodes.size() && fragments == tree.mesh.polygons.size()
             ? nullptr
             : "the root does not reach everything";
}

bool holds(const char* broken) {
  if (broken) std::fprintf(stderr, "%s\n", broken);
  return !broken;
}

}  // namespace bspwalk
