#pragma once

#include <vector>

#include "geometry/box.h"
#include "geometry/plane.h"
#include "scene/mesh.h"

namespace bspwalk {

struct Node {
  Plane plane;
  CompactBox bounds;       ///< Of all fragments in this subtree.
  Index front = no_index;  ///< An empty child is a cell of empty space.
  Index back = no_index;
  /// The fragments in `plane`: those that face as it does, then from `first_flipped` those that
  /// face the other way, each group in file order. A dividing plane has none.
  Index first_fragment = 0;
  Index first_flipped = 0;
  Index end_fragment = 0;

  bool is_dividing_plane() const { return first_fragment == end_fragment; }
  bool operator==(const Node&) const = default;
};

/// A binary space partitioning tree of a Scene's polygons. It does not change once built.
struct Tree {
  /// In preorder, front first: node 0 is the root, and a subtree is a run of nodes.
  std::vector<Node> nodes;
  /// The fragments, in the order of their nodes. Points and vertices begin with the scene's own,
  /// and share their memory, so one vertex buffer serves both meshes.
  Mesh mesh;
  Index height = 0;  ///< Nodes on the longest path.
  /// No fragment reaches further than this to the wrong side of an ancestor's plane.
  double tolerance = 0;
};

}  // namespace bspwalk
