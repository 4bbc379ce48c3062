#include "terrain/roughness.h"

#include <algorithm>
#include <bit>

namespace bspwalk::terrain {
namespace {

/// 0 at a void, and where a neighbour is off the grid.
float residual_at(const HeightGrid& grid, Sample at) {
  const int stride = (at.x | at.y) & -(at.x | at.y);
  const Sample step(at.x & stride, at.y & stride);
  if (at.x + step.x >= grid.size.x || at.y + step.y >= grid.size.y) return 0;
  const auto along = [&](Sample arm) {
    return std::abs(grid[at] - 0.5F * (grid[at - arm] + grid[at + arm]));
  };
  const float residual = std::min(along(step), along({step.x, -step.y}));
  return residual > 0 ? residual : 0;
}

}  // namespace

Roughness::Roughness(const HeightGrid& grid, const Grid<std::uint8_t>& kept, double error)
    : sums_((grid.size - 1) / block + 2, 0) {
  for (int y = 0; y < grid.size.y; ++y) {
    for (int x = 0; x < grid.size.x; ++x) {
      const bool counts = kept[{x, y}] != 0 || residual_at(grid, {x, y}) > error;
      sums_[Sample(x, y) / block + 1] += counts ? 1 : 0;
    }
  }
  for (int y = 1; y < sums_.size.y; ++y) {
    for (int x = 1; x < sums_.size.x; ++x)
      sums_[{x, y}] += sums_[{x - 1, y}] + sums_[{x, y - 1}] - sums_[{x - 1, y - 1}];
  }
}

std::uint32_t Roughness::points_in(const GridRect& rect) const {
  const Sample low = rect.low / block;
  const Sample high = (rect.high + block - 1) / block;
  return sums_[high] + sums_[low] - sums_[{low.x, high.y}] - sums_[{high.x, low.y}];
}

double error_for(const HeightGrid& grid, std::size_t points) {
  // The high bits of a positive float are nearly its logarithm.
  constexpr int shift = 19;
  std::vector<std::size_t> counts(std::size_t{1} << (31 - shift));
  for (int y = 0; y < grid.size.y; ++y) {
    for (int x = 0; x < grid.size.x; ++x)
      ++counts[std::bit_cast<std::uint32_t>(residual_at(grid, {x, y})) >> shift];
  }
  std::size_t above = 0;
  for (auto bin = static_cast<std::uint32_t>(counts.size()) - 1; bin > 0; --bin) {
    if ((above += counts[bin]) > points) return std::bit_cast<float>((bin + 1) << shift);
  }
  return 0;
}

}  // namespace bspwalk::terrain
