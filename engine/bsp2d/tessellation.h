// Fuchs, Kedem and Naylor's Algorithm I (1980), read off the tree of a sketch's walls.

#pragma once

#include <memory>
#include <string>

#include "bsp/build.h"
#include "bsp2d/sketch.h"

namespace bspwalk {

/// Convex and anticlockwise.
using Outline = std::vector<Point2>;

double area_of(const Outline& outline);
Point2 centroid_of(const Outline& outline);

/// The segment extended across the whole region.
Segment whole_line(const Segment& segment);

/// The convex areas into which segments, taken in their order, divide the region.
class Tessellation {
 public:
  /// A segment or a part of one. It has the index of its fragment in the tree.
  struct Piece {
    Segment segment;
    std::string label;  ///< "b", or "b1", "b2" and so on from the start of a segment that is cut.
  };
  /// One side of an extended segment: it has either a node or, if nothing lies there, an area.
  struct Branch {
    Index node = no_index;
    Index area = no_index;
  };
  /// An extended segment. It has the index of its node in the tree.
  struct Extension {
    Outline region;   ///< What it divides.
    Segment segment;  ///< From one edge of the region to another.
    Index piece = 0;  ///< The first of those that lie on it.
    Index piece_count = 0;
    Branch back;
    Branch front;
    Index parent = no_index;
    bool is_front = false;  ///< Of its parent.
  };
  struct Location {
    std::vector<Index> path;  ///< Nodes, from the root.
    Index area = 0;
  };

  explicit Tessellation(std::span<const Segment> segments = {});
  /// That of the whole lines on which the segments lie.
  static Tessellation maximum(std::span<const Segment> segments);
  /// The splitter that takes segments in their order.
  static BuildOptions build_options() { return {.splitter = "first", .threads = 1}; }

  /// Null, and the tree empty, if there are no segments.
  const std::shared_ptr<const Scene>& walls() const { return walls_; }
  const Tree& tree() const { return tree_; }
  const std::vector<Piece>& pieces() const { return pieces_; }
  const std::vector<Extension>& extensions() const { return extensions_; }
  /// In the order of the tree's leaves, back before front.
  const std::vector<Outline>& areas() const { return areas_; }

  Location locate(Point2 place) const;
  /// The pieces from the first painted to the last.
  std::vector<Index> painting_order(Point2 eye) const;

 private:
  void read_pieces(std::span<const Segment> segments);
  void read_extensions();

  std::shared_ptr<const Scene> walls_;
  Tree tree_;
  std::vector<Piece> pieces_;
  std::vector<Extension> extensions_;
  std::vector<Outline> areas_;
};

/// Fuchs's Table 2: the most areas that so many lines can make.
constexpr Index most_areas(Index lines) {
  return (lines * lines + lines) / 2 + 1;
}

/// Tries a grid of `across` by `across` places, and returns those with the same order as `eye`.
std::vector<Point2> places_with_order_of(const Tessellation& tessellation, Point2 eye, int across);

}  // namespace bspwalk
