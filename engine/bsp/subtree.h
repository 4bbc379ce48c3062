#pragma once

#include <array>

#include "bsp/draft.h"
#include "bsp/partition.h"

// The parts of a top-down build that the builder and the stepper share.
namespace bspwalk {

/// Pieces that are still to be made into a tree.
struct Subtree {
  std::vector<Piece> pieces;
  DraftNode** root;  ///< Where its root is to be linked.
  std::uint64_t seed;
  Index depth;
  double share;  ///< Of the whole work, for the progress bar.
  std::any notes;
};

/// All of the draft's scene.
Subtree whole_scene(Draft& draft, std::uint64_t seed);

/// Makes the root of `subtree`, and returns what is left to do behind it and in front of it.
/// The larger side takes over its list of pieces.
std::array<Subtree, 2> divide(Subtree& subtree, const Partition& sorted, Random& random,
                              Draft::Worker& worker);

}  // namespace bspwalk
