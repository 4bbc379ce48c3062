#pragma once

#include <array>

#include "bsp/splitters/scored/sample.h"

namespace bspwalk {

/// Planes and their tallies, a field an array, so that one vector instruction serves many planes.
struct PlaneBatch {
  static constexpr Index capacity = 3200;
  /// Lanes past `size` are worked on too.
  template <class T>
  using Field = std::array<T, capacity + batch_lanes>;

  Index size = 0;
  Field<double> x, y, z, offset;
  Field<Index> piece;  ///< `no_index` for a dividing plane.
  Field<float> cuts;
  Field<float> heavier_side;  ///< The share of the weight on whichever side has more.
  /// Cuts for the progress made. Progress is how much less work the two sides are than the whole,
  /// taking the work of a set of polygons to be its weight to the power 1.375, so a balanced plane
  /// gains most.
  Field<float> score;
};

/// Dividing planes as they are proposed: a point of each, and a normal of any length.
struct RawPlanes {
  static constexpr Index capacity = 128;
  using Field = std::array<double, capacity>;

  std::size_t size = 0;
  std::array<Field, 3> point, normal;
};

/// Moves to `planes` those whose normals are not zero, as far as there is room.
void normalise(RawPlanes& raw, PlaneBatch& planes);

/// Sorts the sample by each plane from `first` on, with the widest vectors that the CPU has.
/// `node_cost` is what a plane costs before it cuts anything, in cuts.
void tally(const Sample& sample, float node_cost, Index first, PlaneBatch& planes);

}  // namespace bspwalk
