#include "support/sun_judge.h"

#include <atomic>

#include "base/threads.h"
#include "lines/drawing.h"
#include "scene/holes.h"

namespace bspwalk::testing {
namespace {

/// By the even-odd rule, at the pixels' centres.
std::vector<bool> pixels_inside(std::span<const lines::Polyline> rings, glm::ivec2 size) {
  std::vector<bool> inside(static_cast<std::size_t>(size.x) * size.y);
  for (const lines::Polyline& ring : rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Point2 a = ring[i] - 0.5;
      const Point2 b = ring[(i + 1) % ring.size()] - 0.5;
      for (int y = 0; y < size.y; ++y) {
        if ((a.y <= y) == (b.y <= y)) continue;
        const double crossing = std::lerp(a.x, b.x, (y - a.y) / (b.y - a.y));
        for (int x = 0; x < size.x && x < crossing; ++x) inside[y * size.x + x].flip();
      }
    }
  }
  return inside;
}

Sun sun_of(const Studio& studio, const SunSettings& sun) {
  return resolve(sun, studio.scene(), studio.scene().world);
}

std::array<Vector, 1> to_sun_of(const Studio& studio) {
  return {sun_of(studio, studio.settings.sun).direction_in(studio.scene().world)};
}

}  // namespace

std::optional<RayCaster::Hit> SunJudge::past_holes(const RayCaster& caster, const Ray& ray,
                                                   double from) const {
  while (const auto hit = caster.nearest(ray, from)) {
    if (!is_in_hole(scene_, hit->polygon, ray.at(hit->distance))) return hit;
    from = std::max(from, hit->distance) + 1e-6 * scene_.bounds.diagonal();
  }
  return std::nullopt;
}

std::optional<int> SunJudge::suns_at(const Frustum& frustum, Point2 place,
                                     std::span<const Vector> suns) const {
  const Ray sight = frustum.ray_through(place);
  const auto hit = past_holes(sight_, sight, frustum.near);
  if (!hit) return std::nullopt;
  Vector normal = scene_.planes[hit->polygon].normal;
  if (glm::dot(normal, sight.direction) > 0) normal = -normal;
  // Clear of the rounding of Embree's floats.
  const Point start = sight.at(hit->distance) + 1e-6 * scene_.bounds.diagonal() * normal;
  return static_cast<int>(std::ranges::count_if(suns, [&](Vector to_sun) {
    return glm::dot(normal, to_sun) > 0 && !past_holes(light_, {start, to_sun}, 0);
  }));
}

int SunJudge::wrong_pixels(
    const Frustum& frustum, std::span<const Vector> suns,
    const std::function<bool(glm::ivec2, std::optional<int>)>& agrees) const {
  std::atomic<int> wrong = 0;
  const int width = frustum.resolution.x;
  parallel_each(width * frustum.resolution.y, 256, [&](int i) {
    const glm::ivec2 pixel(i % width, i / width);
    constexpr int tries = 32;
    for (int k = 0; k < tries; ++k) {
      const Point2 shift =
          std::sqrt(1.0 * k / tries) * Point2(std::cos(2.4 * k), std::sin(2.4 * k));
      if (agrees(pixel, suns_at(frustum, Point2(pixel) + 0.5 + shift, suns))) return;
    }
    ++wrong;
  });
  return wrong;
}

int wrong_shadow_pixels(Studio& studio, const SunJudge& judge, const View& view) {
  studio.settings.look.shading = Shading::sunlit;
  const Image picture = studio.still(view);
  return judge.wrong_pixels(studio.frustum(view), to_sun_of(studio),
                            [&](glm::ivec2 pixel, std::optional<int> suns) {
                              return picture.at(pixel.x, pixel.y).g == (suns == 1 ? 255 : 0);
                            });
}

int wrong_hours_pixels(Studio& studio, const SunJudge& judge, const View& view) {
  constexpr double step = 1.0 / 60;
  std::vector<Vector> suns;
  SunSettings moment = studio.settings.sun;
  for (int i = 0; i * step < 24; ++i) {
    moment.time.value().hour = (i + 0.5) * step;
    const Sun sun = sun_of(studio, moment);
    if (sun.shines_in(studio.scene().world)) suns.push_back(sun.direction);
  }
  studio.settings.look.shading = Shading::sun_hours;
  studio.still(view);
  const std::span<const float> hours = studio.painter().sun_hours();
  return judge.wrong_pixels(
      studio.frustum(view), suns, [&](glm::ivec2 pixel, std::optional<int> lit) {
        return std::abs(hours[pixel.y * studio.resolution.x + pixel.x] - step * lit.value_or(0)) <=
               0.2;
      });
}

int wrong_drawn_shadow_pixels(Studio& studio, const SunJudge& judge, const View& view) {
  const lines::Subject subject{.scene = studio.scene(),
                               .tree = studio.model().tree,
                               .frustum = studio.frustum(view),
                               .world = studio.scene().world,
                               .cull = Cull::off,
                               .options = {.shadows = true},
                               .sun = sun_of(studio, studio.settings.sun)};
  Progress progress;
  const std::vector<bool> shaded =
      pixels_inside(lines::make_drawing(subject, progress).shadow, studio.resolution);
  return judge.wrong_pixels(subject.frustum, to_sun_of(studio),
                            [&](glm::ivec2 pixel, std::optional<int> suns) {
                              return shaded[pixel.y * studio.resolution.x + pixel.x] == (suns == 0);
                            });
}

}  // namespace bspwalk::testing
