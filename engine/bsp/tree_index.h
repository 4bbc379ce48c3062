#pragma once

#include <vector>

#include "bsp/traverse.h"

namespace bspwalk {

/// Finds the way about a tree, upward as well as downward. The tree must outlive it.
class TreeIndex {
 public:
  explicit TreeIndex(const Tree& tree);

  const Tree& tree() const { return *tree_; }
  Index parent(Index node) const { return parents_[node]; }  ///< `no_index` for the root.
  /// The nodes of a subtree, its root among them; 0 for `no_index`.
  Index size(Index node) const { return node == no_index ? 0 : sizes_[node]; }
  bool holds(Index subtree, Index node) const {
    return node >= subtree && node - subtree < size(subtree);
  }
  Index node_of(Index fragment) const;
  /// The ancestors' planes, the root's first, each turned to face the node's cell.
  std::vector<Plane> cell_of(Index node) const;
  /// The nodes from the root down to the eye's cell.
  std::vector<Index> path_to(Eye eye) const;
  struct Fragments {
    Index first;
    Index end;
    Index size() const { return end - first; }
  };
  /// Those of the node and of all below it, which are a run.
  Fragments fragments_under(Index node) const {
    return {tree_->nodes[node].first_fragment, tree_->nodes[node + size(node) - 1].end_fragment};
  }
  /// Up to `most` connected nodes round `focus`, in at most `rows` rows, each after its parent.
  std::vector<Index> neighbourhood(Index focus, Index most, Index rows) const;

 private:
  const Tree* tree_;
  std::vector<Index> parents_;
  std::vector<Index> sizes_;
};

}  // namespace bspwalk
