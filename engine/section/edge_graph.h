#pragma once

#include <span>
#include <vector>

#include "base/buckets.h"
#include "section/slice.h"

namespace bspwalk::section {

/// In the file's units.
struct Sizes {
  double weld;   ///< Ends that are this near are one.
  double crack;  ///< A gap up to this is a flaw in a surface that was meant to be closed.
  double wall;   ///< The thickest solid whose missing end is supplied, or whose winding is ignored.
  double room;   ///< What is wider than this, and deeper than `headroom`, could be stood in.
  double headroom;

  Sizes(const Tree& tree, const World& world)
      : weld(4 * tree.tolerance),
        crack(world.from_metres(0.02)),
        wall(world.from_metres(0.65)),
        room(world.from_metres(1.5)),
        headroom(world.from_metres(1.8)) {}
};

/// An edge's number, doubled, and one more if it is taken backward.
using Step = Index;
using Path = std::vector<Step>;

void turn_round(Path& path);

struct Joining {
  bool across_objects = false;
  bool against_winding = false;
};

/// A slice's edges with their ends welded. Paths are made of those not yet taken, and never of
/// glass.
class EdgeGraph {
 public:
  EdgeGraph(std::span<const Edge> edges, double weld_distance);

  std::span<const Edge> edges() const { return edges_; }
  Index node_of(Step step) const { return nodes_[step]; }  ///< Where it starts.
  Point2 start_of(Step step) const { return places_[nodes_[step]]; }
  Vector along(Step step) const { return {start_of(step ^ 1) - start_of(step), 0}; }
  Index object_of(Step step) const { return edges_[step / 2].object; }
  double length_of(const Path& path, bool backward_only = false) const;
  /// Whether most of it has an edge of the same object running the other way, as faces that are
  /// written twice, back to back, have.
  bool is_two_faced(const Path& path) const;

  std::vector<Path> closed_paths(Joining joining);
  /// Each as long as it can be, and running as most of it is wound.
  std::vector<Path> open_paths(Joining joining);

  /// Welds afresh the edges that are not yet taken. One that shrinks to a point counts as taken.
  void weld(double distance);
  void take(Index edge) { is_taken_[edge] = true; }
  bool is_taken(Index edge) const { return is_taken_[edge]; }

 private:
  Step step_after(Step last, Joining joining) const;

  std::span<const Edge> edges_;
  std::vector<Index> nodes_;    ///< By step.
  std::vector<Point2> places_;  ///< By node.
  Buckets<Step> leaving_;       ///< By node.
  std::vector<bool> is_taken_;  ///< By edge.
  std::vector<bool> is_tried_;
};

}  // namespace bspwalk::section
