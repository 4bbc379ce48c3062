#pragma once

#include <optional>
#include <span>
#include <vector>

#include "bsp2d/sketch.h"

namespace bspwalk {

/// Finds places in a plan for labels that cover no earlier one.
class PlanLabels {
 public:
  /// `size` is a label's width in metres.
  explicit PlanLabels(double size) : size_(size) {}

  /// Takes the place if it is free.
  bool claim(Point2 place);
  /// Takes a free place beside `piece`, as far from the other `walls` as may be. It prefers the
  /// middle of its back, since its front has the arrowhead.
  std::optional<Point2> beside(const Segment& piece, std::span<const Segment> walls);
  /// The same, but where none is free it takes the first that it would have liked.
  Point2 always_beside(const Segment& piece, std::span<const Segment> walls);

 private:
  bool is_free(Point2 place) const;

  double size_;
  std::vector<Point2> taken_;
};

}  // namespace bspwalk
