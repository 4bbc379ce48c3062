#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/object_tree.h"

namespace bspwalk {

/// The object tree as it is on show: what is unfolded, searched for and chosen.
class ObjectBrowser {
 public:
  explicit ObjectBrowser(std::shared_ptr<const Scene> scene);

  const ObjectTree& tree() const { return tree_; }
  /// The nodes that are listed.
  const std::vector<Index>& rows() const { return rows_; }

  /// Lists only what matches, with the groups that lead to it unfolded and all that is within it.
  void search(const std::string& words);
  const std::string& words() const { return words_; }
  bool is_open(Index node) const { return is_open_[node]; }
  void set_open(Index node, bool open);
  /// Chooses the object of a part, and makes sure that it is listed.
  void reveal(Index part);

  /// Makes the node that way, whatever name or group had made it otherwise.
  void set_presence(Index node, Presence presence, CutawaySettings& cutaway) const;
  bool is_isolated(Index node, const CutawaySettings& cutaway) const;
  /// Shows it alone, or if that is so already, all the rest again.
  void toggle_isolation(Index node, CutawaySettings& cutaway) const;

  Index chosen = no_index;
  bool scrolls_to_chosen = false;

 private:
  void list_rows();

  std::shared_ptr<const Scene> scene_;
  ObjectTree tree_;
  std::string words_;
  std::vector<bool> is_open_;
  std::vector<bool> is_listed_;
  std::vector<Index> rows_;
  mutable std::pair<Index, std::string> last_key_{no_index, ""};  ///< Finding one is slow.
};

}  // namespace bspwalk
