// Thibault and Naylor, "Set operations on polyhedra using binary space partitioning trees" (1987).

#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "bsp/side.h"
#include "solid/facets.h"

namespace bspwalk {

/// A solid as a BSP tree whose leaves are labelled "in" or "out". It is Fuchs's tree of the solid's
/// faces, read for its cells rather than for an order, and grows only where it is asked.
///
/// The paper labels a leaf by its side of its parent's face, so one stray sliver can mislabel a
/// large cell. Here the label is the winding number at a point well inside the cell.
class SolidTree {
 public:
  /// The arguments must outlast the tree.
  SolidTree(const SharedPlanes& shared, Index solid, Effort& effort);

  const Box& bounds() const { return bounds_; }

  /// The paper's insertion of a face: sends each facet down the tree, and keeps the parts that
  /// reach cells which are inside the solid, or those outside. A part that lies in a node's plane
  /// goes on as if it were just to its own front or back, as `look` says.
  /// Returns whether any did; if none did, the other `look` would give the same.
  bool keep(std::vector<Facet>& facets, Side look, bool inside);

 private:
  struct Node {
    std::vector<Facet> unsorted;  ///< The faces in its region, until it is given a plane.
    Node* parent = nullptr;
    Node* front = nullptr;  ///< Both are null in a leaf.
    Node* back = nullptr;
    Plane plane;
    Index shared_plane = no_index;  ///< None for a dividing plane.
    std::optional<bool> inside;     ///< A leaf's label, once it is known.
  };

  void divide(Node& node, const Plane& plane, Index shared_plane);
  void grow(Node& node);
  Side side_of(const Facet& facet, const Node& node) const;
  bool is_inside(Node& leaf, const Facet& visitor);
  /// Appends the parts to keep, and returns whether those are all of it.
  bool insert(const Facet& facet, Side look, bool inside, std::vector<Facet>& kept);

  const SharedPlanes& shared_;
  const std::vector<Facet>& boundary_;
  Effort& effort_;
  Box bounds_;
  std::deque<Node> nodes_;
  bool met_coplanar_ = false;
};

}  // namespace bspwalk
