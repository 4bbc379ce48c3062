#pragma once

#include <string>
#include <vector>

#include "bsp/tree.h"
#include "scene/scene.h"

namespace bspwalk {

/// Whether the scene has so few polygons that each is named by a letter.
bool is_lettered(const Scene& scene);
/// "a", "b" and so on, or else "#1", "#2". A bare number is left to mean a place in an order.
std::string polygon_name(const Scene& scene, Index polygon);
/// "P1" for the first, in the order of `Tree::nodes`.
std::string dividing_plane_name(Index earlier_ones);

/// Short names for a tree's fragments and nodes. The scene and the tree must outlive it.
class TreeNames {
 public:
  TreeNames(const Scene& scene, const Tree& tree);

  /// Its polygon's. The pieces of a lettered one are b1, b2 and so on, along its first edge.
  std::string of_fragment(Index fragment) const;
  /// Its first fragment's, with a plus if it has more, or its dividing plane's.
  std::string of_node(Index node) const;

 private:
  const Scene& scene_;
  const Tree& tree_;
  std::vector<Index> dividing_planes_;
};

}  // namespace bspwalk
