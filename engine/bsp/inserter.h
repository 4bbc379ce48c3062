#pragma once

#include <cstdint>
#include <set>
#include <vector>

#include "bsp/draft.h"

namespace bspwalk {

/// Adds polygons to a draft one at a time, and leaves the planes that it has as they are. This is
/// the `add` of the lecture notes, and Gordon and Chen's on-line construction (1991).
class Inserter {
 public:
  /// What the fragments are.
  enum class Shape : std::uint8_t { convex, triangles };
  /// Nodes that are known to be in a polygon's plane, whatever rounding says.
  using Homes = std::set<const DraftNode*>;

  Inserter(Draft& draft, Shape shape) : draft_(draft), worker_(draft.add_worker()), shape_(shape) {}

  /// Throws LimitError once the fragment budget is spent.
  void add(Index polygon, Homes homes = {});

 private:
  struct Falling {
    Piece piece;
    DraftNode** subtree;
  };

  void add_triangles_of(const Piece& whole, Homes& homes);
  void drop(const Piece& piece, Homes& homes);
  void fall(Falling falling, Homes& homes);
  void push_part(const Piece& part, DraftNode*& subtree);

  Draft& draft_;
  Draft::Worker& worker_;
  Shape shape_;
  std::vector<Falling> stack_;
};

}  // namespace bspwalk
