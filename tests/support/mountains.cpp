#include "support/mountains.h"

#include "base/random.h"

namespace bspwalk::testing {

terrain::HeightGrid mountains(terrain::Sample size, std::uint64_t seed) {
  terrain::HeightGrid grid(size, 0);
  Random random(seed);
  for (double wavelength = 230, height = 1300; wavelength > 2; wavelength /= 2.1, height /= 2) {
    terrain::HeightGrid knots(terrain::Sample(Point2(size) / wavelength) + 3, 0);
    for (float& knot : knots.values) knot = static_cast<float>(random.between(-1, 1));
    for (int y = 0; y < size.y; ++y) {
      for (int x = 0; x < size.x; ++x) {
        const Point2 place = Point2(x, y) / wavelength;
        const Point2 eased = glm::floor(place) + glm::smoothstep(0.0, 1.0, glm::fract(place));
        grid[{x, y}] += static_cast<float>(height * (1 - std::abs(height_at(knots, eased))));
      }
    }
  }
  return grid;
}

double largest_error(const terrain::HeightGrid& grid,
                     std::span<const std::array<Point, 3>> triangles) {
  terrain::Grid<char> is_under(grid.size, 0);
  double largest = 0;
  for (const auto& [a, b, c] : triangles) {
    const terrain::Sample low = glm::ceil(Point2(glm::min(a, glm::min(b, c))) - 1e-6);
    const terrain::Sample high = glm::floor(Point2(glm::max(a, glm::max(b, c))) + 1e-6);
    const double twice_area = cross(Point2(b - a), Point2(c - a));
    for (int y = low.y; y <= high.y; ++y) {
      for (int x = low.x; x <= high.x; ++x) {
        const auto facing = [&](Point2 from, Point2 to) {
          return cross(to - from, Point2(x, y) - from) / twice_area;
        };
        const Vector weights(facing(b, c), facing(c, a), facing(a, b));
        if (std::min({weights.x, weights.y, weights.z}) < -1e-7) continue;
        const double error = std::abs(glm::dot(weights, Vector(a.z, b.z, c.z)) - grid[{x, y}]);
        largest = std::isnan(error) ? HUGE_VAL : std::max(largest, error);
        is_under[{x, y}] = 1;
      }
    }
  }
  for (int y = 0; y + 1 < grid.size.y; ++y) {
    for (int x = 0; x + 1 < grid.size.x; ++x) {
      const float sum = grid[{x, y}] + grid[{x + 1, y}] + grid[{x, y + 1}] + grid[{x + 1, y + 1}];
      if (!std::isnan(sum) && (!is_under[{x, y}] || !is_under[{x + 1, y + 1}])) return HUGE_VAL;
    }
  }
  return largest;
}

}  // namespace bspwalk::testing
