#pragma once

#include <array>
#include <deque>
#include <map>
#include <memory>
#include <optional>

#include "bsp/splitters/side_counts.h"
#include "bsp/subtree.h"

namespace bspwalk {

/// The builder's work a node at a time, with all that it weighed. Nodes are made as they are asked
/// for, in the order of `Tree::nodes`, and are those of `build_tree` unless one is overruled.
class BuildStepper {
 public:
  struct Candidate {
    Choice choice;
    Plane plane;
    std::optional<double> cost;  ///< Unset if the splitter gave it none.
    SideCounts sides;
  };

  /// The making of one node.
  struct Round {
    std::vector<Piece> pieces;
    std::vector<Plane> cell;  ///< The region is in front of all of these.
    /// The splitter's choice, then the best of the rest. In a small scene every piece is here.
    std::vector<Candidate> candidates;
    Index chosen = 0;  ///< Among the candidates.
    Plane plane;
    std::vector<Side> sides;  ///< Of each piece.
    SideCounts counts;
    std::array<bool, 2> has_child{};  ///< Behind, and in front.
    Index fragments = 0;              ///< In the whole scene, after this node's cuts.
  };

  /// The most polygons of a scene in which every piece is a candidate.
  static constexpr Index small_scene = 400;

  /// The scene must outlive it. A splitter that does not work from the top down is replaced by
  /// `first`.
  BuildStepper(const Scene& scene, BuildOptions options);

  /// Null past the last node. It lasts until `overrule`. Throws LimitError as `build_tree` does.
  const Round* round(Index number);
  /// Has a round take another of its candidates, and forgets all the rounds after it.
  void overrule(Index number, Index candidate);
  bool is_overruled() const { return !overruled_.empty(); }
  /// Makes every node that is left, and returns how many there are in all.
  Index finish();
  const BuildOptions& options() const { return options_; }

 private:
  struct Waiting {
    Subtree subtree;
    std::vector<Plane> cell;
  };

  void restart();
  void make_node();
  void list_candidates(Round& round, Choice choice, std::vector<Weighed> weighed) const;

  const Scene& scene_;
  BuildOptions options_;
  std::uint64_t seed_;
  std::map<Index, Index> overruled_;  ///< The candidate taken, by round.
  std::unique_ptr<Draft> draft_;
  Draft::Worker* worker_ = nullptr;
  std::vector<Waiting> waiting_;
  std::deque<Round> rounds_;
};

}  // namespace bspwalk
