// Moving objects in a static tree: the extension that Fuchs, Kedem and Naylor name.

#pragma once

#include <vector>

#include "bsp/traverse.h"
#include "visibility/dynamic_geometry.h"

namespace bspwalk {

/// Filters the movers' polygons down the tree, cutting them at its planes, and merges the pieces
/// into a draw list at the cells where they end, or at a subtree whose box they are clear of. The
/// tree is not changed.
///
/// The order is exact between a mover and the scene, and within a mover. Between two movers it is
/// exact while their bounding spheres are apart.
class MoverFilter {
 public:
  explicit MoverFilter(const Tree& tree) : tree_(tree), body_traversal_(tree) {}

  /// In an order that does not use the tree, the polygons are put last.
  void merge(DynamicGeometry& dynamic, const Frustum& frustum, DrawList& list);

 private:
  struct Piece {
    Index first_corner;
    Index corner_count;
    Index source;  ///< Its place in `planes_`.
  };
  struct Run {
    Index begin;
    Index end;
    bool empty() const { return begin == end; }
  };
  /// The pieces in one node's region, and the listed fragments of its subtree.
  struct Region {
    Index node;
    Run listed;
    Run pieces;
    Box bounds;
  };

  void take_pieces(const DynamicGeometry& dynamic, const Frustum& frustum, Cull cull);
  void take_pieces_of(const Mover& mover, Index first_part, const Frustum& frustum, Cull cull);
  void divide(const Region& region, Eye eye, std::span<const Index> listed);
  Region behind(const Plane& plane, const Region& region, bool takes_coplanar);
  std::span<const LooseCorner> ring_of(const Piece& piece) const;
  std::span<const LooseCorner> with_junctions(Index piece);

  const Tree& tree_;
  std::vector<LooseCorner> moved_;  ///< A body's vertices, in their place.
  std::vector<LooseCorner> corners_;
  std::vector<Piece> pieces_;
  std::vector<Plane> planes_;
  std::vector<Region> stack_;
  std::vector<Index> merged_;
  std::vector<std::pair<Index, Index>> placed_;  ///< The source and the index of each final piece.
  std::vector<Index> mover_order_;
  Traversal body_traversal_;
  std::vector<LooseCorner> ring_;
};

}  // namespace bspwalk
