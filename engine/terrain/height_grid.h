#pragma once

#include <cmath>
#include <limits>
#include <vector>

#include "geometry/point.h"

namespace bspwalk::terrain {

/// A column and a row.
using Sample = glm::ivec2;

/// The samples from one corner to another, with both.
struct GridRect {
  Sample low{0};
  Sample high{0};

  Sample span() const { return high - low; }
  bool holds(const GridRect& other) const {
    return glm::min(low, other.low) == low && glm::max(high, other.high) == high;
  }
  bool operator==(const GridRect&) const = default;
};

inline constexpr float no_height = std::numeric_limits<float>::quiet_NaN();

/// Values at the samples of a grid, row by row.
template <class Value>
struct Grid {
  Sample size{0};
  std::vector<Value> values;

  Grid() = default;
  Grid(Sample extent, Value fill)
      : size(extent), values(static_cast<std::size_t>(extent.x) * extent.y, fill) {}
  Value& operator[](Sample at) { return values[static_cast<std::size_t>(at.y) * size.x + at.x]; }
  const Value& operator[](Sample at) const {
    return values[static_cast<std::size_t>(at.y) * size.x + at.x];
  }
  GridRect whole() const { return {Sample(0), size - 1}; }
};

/// At least 2 by 2. A void, where there are no data, is `no_height`.
using HeightGrid = Grid<float>;

struct HeightRange {
  float low = INFINITY;
  float high = -INFINITY;

  bool empty() const { return low > high; }
  double relief() const { return double{high} - low; }
};

inline HeightRange range_of(const HeightGrid& grid) {
  HeightRange range;
  for (const float height : grid.values) {
    range.low = height < range.low ? height : range.low;
    range.high = height > range.high ? height : range.high;
  }
  return range;
}

/// Between the four samples round `place`, of which voids count for nothing. `no_height` if all
/// are.
inline double height_at(const HeightGrid& grid, Point2 place) {
  place = glm::clamp(place, Point2(0), Point2(grid.size - 1));
  const Sample first = glm::min(Sample(place), grid.size - 2);
  const Point2 share = place - Point2(first);
  double sum = 0;
  double weights = 0;
  for (const Sample step : {Sample(0, 0), Sample(1, 0), Sample(0, 1), Sample(1, 1)}) {
    const float height = grid[first + step];
    if (std::isnan(height)) continue;
    const double weight = (step.x ? share.x : 1 - share.x) * (step.y ? share.y : 1 - share.y);
    sum += (weight + 1e-12) * height;
    weights += weight + 1e-12;
  }
  return weights > 0 ? sum / weights : no_height;
}

}  // namespace bspwalk::terrain
