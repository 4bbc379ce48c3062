#pragma once

#include <vector>

#include "bsp/splitter.h"
#include "bsp/splitters/scored/polygon_batch.h"

namespace bspwalk {

/// Some or all of a region's pieces, in the form that planes are scored on.
///
/// Long pieces weigh more, as they are the ones that later planes would cut: a plane that gets one
/// out of the way has made more progress.
class Sample {
 public:
  void take(const Region& region, Index most);
  Index size() const { return count_of(pieces); }

  /// A point this near a plane with this normal counts as on it.
  float tolerance(Vector normal) const {
    return static_cast<float>(precision->along(normal, origin)) + rounding;
  }

  /// As Choice::plain_sides, or none unless the sample is whole.
  std::span<const Side> plain_sides(const Plane& plane);

  std::span<const Piece> pieces;
  PolygonBatch batch;
  bool is_whole = false;
  Point origin{0};
  float rounding = 0;  ///< Of the batch's floats.
  const Precision* precision = nullptr;

 private:
  std::vector<Piece> picked_;
  std::vector<Side> sides_;
};

}  // namespace bspwalk
