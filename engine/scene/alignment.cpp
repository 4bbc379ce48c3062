#include "scene/alignment.h"

#include <algorithm>
#include <array>
#include <complex>
#include <numbers>

namespace bspwalk {

// Walls at right angles agree once their angles are multiplied by four. The peak is taken and not
// the mean, which a wing or a bay at another angle would pull aside.
Vector east_of_walls(const Scene& scene, std::span<const Index> polygons, const World& world) {
  constexpr int bins = 360;
  std::array<std::complex<double>, bins> votes{};
  for (const Index polygon : polygons) {
    const Vector normal = scene.planes[polygon].normal;
    if (std::abs(glm::dot(normal, world.up())) > 0.1) continue;
    const double angle =
        4 * std::atan2(glm::dot(normal, world.south()), glm::dot(normal, world.east()));
    const std::complex<double> vote = std::polar(area_of(scene.mesh, polygon), angle);
    votes[(std::lround(angle / (2 * std::numbers::pi) * bins) + 2L * bins) % bins] += vote;
  }
  std::complex<double> peak;
  for (int bin = 0; bin < bins; ++bin) {
    const std::complex<double> near = votes[bin] + votes[(bin + 1) % bins];
    if (std::abs(near) > std::abs(peak)) peak = near;
  }
  const double angle = std::arg(peak) / 4;
  return std::cos(angle) * world.east() + std::sin(angle) * world.south();
}

}  // namespace bspwalk
