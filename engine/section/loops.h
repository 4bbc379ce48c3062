#pragma once

#include <span>
#include <vector>

#include "geometry/trapezoids.h"
#include "section/edge_graph.h"

namespace bspwalk::section {

/// Closed loops of edges that share corners, each running as most of its length does. Only their
/// winding numbers together have a meaning, since they may have swapped ends where they meet.
struct Outline {
  std::vector<Ring2> rings;
  std::vector<Index> edges;
  Index object = no_index;  ///< None if it took several to close it.
  double perimeter = 0;
  double depth = 0;       ///< The mean of its edges'.
  bool has_gaps = false;  ///< A side of it is missing.
  bool is_mixed = false;  ///< Its edges are far from agreeing on which side is the inside.
};

struct Loops {
  std::vector<Outline> outlines;
  std::vector<Index> loose_edges;
};

/// Joins all edges but glass into loops: first within each object and as they are wound, then
/// across objects, then against their winding, then where a side is missing, and last across
/// cracks.
Loops find_loops(std::span<const Edge> edges, const Sizes& sizes);

}  // namespace bspwalk::section
