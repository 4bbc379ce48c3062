#pragma once

#include <vector>

#include "scanline/band.h"
#include "scanline/edge_table.h"

namespace bspwalk::scanline {

/// One thread's tools: it scan-converts a frame's polygons into one band after another.
class BandPainter {
 public:
  /// After this, painting allocates nothing.
  void prepare(int width, std::size_t most_corners);
  /// `lines` are at most Band::height.
  Counts paint(const Frame& frame, Span lines);

 private:
  template <class Visit>
  void for_each_polygon(Visit visit);
  void paint_face(Index rank);
  void paint_material(Index polygon, std::span<const Corner> corners, const Basis& basis);
  void paint_layer(const Paint& paint);
  void paint_plain(Pixel pixel);
  void paint_edges(Index rank);
  void paint_stroke(Point from, Point to, glm::vec4 ink, double width);
  Pixel plain_color(Index rank) const;
  /// These fill the edge table, and return whether any of it may show.
  bool take_corners(std::span<const Corner> corners);
  bool take_outline(std::span<const Point2> outline);

  const Frame* frame_ = nullptr;
  Span lines_;
  Band band_;
  EdgeTable edges_;
  std::vector<Point2> outline_;
};

}  // namespace bspwalk::scanline
