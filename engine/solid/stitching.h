// From loose faces to faces that share their corners and edges.

#pragma once

#include <span>
#include <vector>

#include "solid/effort.h"
#include "solid/polyhedron.h"

namespace bspwalk {

/// Indices of points, in order round a face or a hole.
using Loop = std::vector<Index>;

struct DirectedEdge {
  Index from;
  Index to;
};

struct StitchedFaces {
  std::vector<Point> points;
  std::vector<Loop> loops;  ///< One for each face. It is empty if the face has shrunk to nothing.

  Ring ring_of(const Loop& loop) const;
};

/// Welds corners that are within `reach` of each other, and then repairs T-junctions: an edge with
/// no partner takes in the corners that lie along it. A corner near one of `anchors` goes there.
StitchedFaces stitch(const Polyhedron& faces, double reach, Effort& effort,
                     std::span<const Point> anchors = {});

void append_edges(const Loop& loop, std::vector<DirectedEdge>& edges);

/// What is left once each edge has cancelled one that runs the other way: nothing, if the loops
/// bound a solid.
std::vector<DirectedEdge> unpaired(std::vector<DirectedEdge> edges);
std::vector<DirectedEdge> unpaired_edges(std::span<const Loop> loops);

/// Joins unpaired edges end to end. Where there is a choice, a loop keeps to the region on its
/// left, as seen from the side that `normal` points to.
std::vector<Loop> chain_loops(std::vector<DirectedEdge> edges, std::span<const Point> points,
                              Vector normal);

/// The faces that would close every gap.
Polyhedron caps_for(const StitchedFaces& faces, double tolerance, Effort& effort);

}  // namespace bspwalk
