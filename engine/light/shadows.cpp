#include "light/shadows.h"

#include <algorithm>
#include <array>

#include "base/threads.h"

namespace bspwalk::light {
namespace {

/// No two share a row or a column, nor with the centre.
constexpr std::array<Point2, 8> edge_samples{
    {{-4, -2}, {-3, 1}, {-2, 4}, {-1, -3}, {1, 3}, {2, -4}, {3, -1}, {4, 2}}};
constexpr std::array<glm::ivec2, 4> next_pixels{{{-1, 0}, {1, 0}, {0, -1}, {0, 1}}};

/// Where the sun grazes a smoothly shaded mesh, its facets would shade each other in steps. So the
/// spot moves out by its mean distance from the tangent planes at its polygon's corners.
Spot on_curved_surface(const Scene& scene, Index polygon, Spot spot, Vector to_sun) {
  constexpr double most_sine = 0.5;
  const double grazing = std::abs(glm::dot(spot.normal, to_sun));
  if (polygon == no_index || grazing > most_sine) return spot;
  const double side = glm::dot(scene.planes[polygon].normal, spot.normal) > 0 ? 1 : -1;
  double lift = 0;
  double sine = 0;
  for (const Corner& corner : scene.mesh.corners_of(polygon)) {
    const Vector normal = side * Vector(scene.mesh.vertices[corner.vertex].normal);
    lift += std::abs(glm::dot(scene.mesh.position(corner) - spot.point, normal));
    sine = std::max(sine, glm::length(glm::cross(normal, spot.normal)));
  }
  if (sine > most_sine || grazing >= 2 * sine) return spot;
  spot.point +=
      (lift / scene.mesh.polygons[polygon].corner_count + 0.01 * spot.pixel) * spot.normal;
  spot.normal = glm::normalize(spot.normal + sine * to_sun);
  return spot;
}

}  // namespace

std::vector<std::uint8_t> trace_sunlight(const Occluders& occluders, const Receivers& receivers,
                                         Vector to_sun, ShadowStyle style, const Progress& progress,
                                         const std::vector<bool>& wanted) {
  const auto is_traced = [&](std::size_t i) {
    return receivers.has_surface(i) && (wanted.empty() || wanted[i]);
  };
  const auto each_pixel = [&](const auto& work) {
    parallel_each(receivers.size().y, 4, [&](int y) {
      progress.throw_if_cancelled();
      LightRays rays(occluders);
      for (int x = 0; x < receivers.size().x; ++x) {
        const std::size_t i = receivers.index_of({x, y});
        if (is_traced(i)) work(rays, glm::ivec2(x, y), i);
      }
    });
  };
  const auto sunlight_at = [&](LightRays& rays, std::size_t i, Spot spot) -> std::uint8_t {
    if (style.is_smooth)
      spot = on_curved_surface(occluders.scene, receivers.source(i), spot, to_sun);
    return rays.is_lit(spot, to_sun) ? 255 : 0;
  };
  std::vector<std::uint8_t> centres(receivers.count());
  each_pixel([&](LightRays& rays, glm::ivec2 /*pixel*/, std::size_t i) {
    centres[i] = sunlight_at(rays, i, receivers.spot(i));
  });
  if (!style.antialias) return centres;

  std::vector<std::uint8_t> shares = centres;
  each_pixel([&](LightRays& rays, glm::ivec2 pixel, std::size_t i) {
    const auto differs = [&](glm::ivec2 step) {
      if (!receivers.contains(pixel + step)) return false;
      const std::size_t other = receivers.index_of(pixel + step);
      return centres[other] != centres[i] && is_traced(other) &&
             receivers.continues_to(i, other, 1);
    };
    if (std::ranges::none_of(next_pixels, differs)) return;
    int sum = centres[i];
    for (const Point2 sample : edge_samples) {
      sum += sunlight_at(rays, i, receivers.spot_beside(pixel, sample / 9.0));
    }
    shares[i] = static_cast<std::uint8_t>(sum / 9);
  });
  return shares;
}

}  // namespace bspwalk::light
