#pragma once

#include <array>
#include <span>
#include <vector>

#include "lines/drawing.h"
#include "visibility/loose_ring.h"

namespace bspwalk::lines {

/// A piece of ink, in pixels.
struct Segment {
  Point2 from;
  Point2 to;
  Kind kind;
};

/// A straight part of a fragment's outline.
struct Stretch {
  Point from;
  Point to;
  Index fragment;
  EdgeKind edge;
};

/// Cuts fragments down to what is in the picture and is not cut away.
class FragmentView {
 public:
  /// Not one of the kinds of edge that a mesh has.
  static constexpr auto frame = static_cast<EdgeKind>(0xff);

  /// The picture is taken `margin` pixels wider all round.
  FragmentView(const Subject& subject, double margin);

  /// Empty if nothing is left. It lasts until the next call. An edge made by the frustum has the
  /// kind `frame`.
  std::span<const LooseCorner> outline_of(Index fragment);

  /// What is in the picture is in front of these.
  const std::array<Plane, 5>& walls() const { return walls_; }
  Point2 pixel_of(Point point) const { return frustum_.view_to_pixel(frustum_.to_view(point)); }

 private:
  const Subject& subject_;
  Frustum frustum_;
  std::array<Plane, 5> walls_;
  std::vector<LooseCorner> ring_;
  std::vector<LooseCorner> kept_;
};

}  // namespace bspwalk::lines
