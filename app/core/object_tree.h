#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/cutaway_settings.h"

namespace bspwalk {

/// A scene's groups and objects by name. Those of one name in one group are one node. The scene
/// must outlive it.
class ObjectTree {
 public:
  struct Node {
    std::string name;
    Index parent = no_index;
    Index end = 0;  ///< The nodes between it and this are within it.
    int depth = 0;
    Index objects = 0;  ///< It and those within it that have faces of their own.
    Box bounds;
  };

  explicit ObjectTree(const Scene& scene);

  /// In preorder.
  const std::vector<Node>& nodes() const { return nodes_; }
  bool is_group(Index node) const { return nodes_[node].end > node + 1; }
  Index node_of(Index part) const { return node_of_part_[part]; }
  /// Its own, and all those within it.
  std::span<const Index> parts_of(Index node) const;
  /// The most that any of its parts shows.
  Presence presence_of(Index node, const Cutaway& cutaway) const;

  /// What settings call it: its name if that means nothing else, and otherwise its path.
  std::string key_of(Index node) const;
  /// Takes out of `names` all that stands for any of the node's parts.
  void erase_from(Names& names, Index node) const;

  /// By node, whether its name has every word of `search`, in any letter case.
  std::vector<bool> find(std::string_view search) const;

 private:
  std::string path_of(Index node) const;

  const Scene& scene_;
  std::vector<Node> nodes_;
  std::vector<std::string> folded_names_;
  std::vector<Index> node_of_part_;
  std::vector<Index> parts_;  ///< In the order of their nodes.
};

}  // namespace bspwalk
