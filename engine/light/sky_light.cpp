#include "light/sky_light.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "base/threads.h"

namespace bspwalk::light {
namespace {

/// The pixels of a square of this side share out the directions, a pair each. Gathering one value
/// of each kind therefore leaves no pattern behind.
constexpr int period = 6;
constexpr int pair_count = period * period;
/// For a surface too small to gather from.
constexpr int own_pair_count = 8;
/// The least reach, over the picture's height at that distance.
constexpr double least_reach_in_view = 0.15;

/// The `k`th of `count` points spread evenly over half a sphere, on a sunflower's spiral. Its axes
/// are askew to any model's.
Vector sunflower_point(int k, int count) {
  const double height = (k + 0.5) / count;
  const double angle = 2 * std::numbers::pi * std::numbers::phi * k;
  const Vector aside = perpendicular_to(oblique_direction);
  return height * oblique_direction +
         std::sqrt(1 - height * height) *
             (std::cos(angle) * aside + std::sin(angle) * glm::cross(oblique_direction, aside));
}

/// A mean, and the share of all the directions that went into it.
struct Gathered {
  float mean = 0;
  float share = 0;
};

/// One step of the gathering, along a row or a column. Of each kind of pixel, it interpolates
/// between the nearest on either side that are of the same sheet.
Gathered gather(const Receivers& receivers, std::span<const Gathered> values, glm::ivec2 pixel,
                glm::ivec2 step) {
  const std::size_t i = receivers.index_of(pixel);
  const auto value_at = [&](int away) {
    const glm::ivec2 place = pixel + away * step;
    const bool counts = receivers.contains(place) &&
                        receivers.continues_to(i, receivers.index_of(place), std::abs(away));
    return counts ? values[receivers.index_of(place)] : Gathered();
  };
  float sum = values[i].mean * values[i].share;
  float shares = values[i].share;
  for (int ahead = 1; ahead < period; ++ahead) {
    const Gathered a = value_at(ahead);
    const Gathered b = value_at(ahead - period);
    const float of_a = a.share * static_cast<float>(period - ahead);
    const float of_b = b.share * static_cast<float>(ahead);
    if (of_a + of_b == 0) continue;
    const float share = std::max(a.share, b.share);
    sum += share * (of_a * a.mean + of_b * b.mean) / (of_a + of_b);
    shares += share;
  }
  return {sum / shares, shares / period};
}

/// Evens out the steps that so few directions leave, with neighbours `step` apart that are of the
/// same sheet and about as open. It takes them in pairs, so that a slope stays as it is.
float smoothed(const Receivers& receivers, std::span<const float> values, glm::ivec2 pixel,
               glm::ivec2 step) {
  constexpr float most_noise = 0.06F;
  const std::size_t i = receivers.index_of(pixel);
  float sum = values[i];
  float weights = 1;
  for (const glm::ivec2 way : {step, 2 * step}) {
    if (!receivers.contains(pixel - way) || !receivers.contains(pixel + way)) break;
    const std::size_t a = receivers.index_of(pixel - way);
    const std::size_t b = receivers.index_of(pixel + way);
    const int pixels = way.x + way.y;
    if (!receivers.continues_to(i, a, pixels) || !receivers.continues_to(i, b, pixels)) break;
    const float mean = (values[a] + values[b]) / 2;
    const float weight = 2 * std::max(1 - std::abs(mean - values[i]) / most_noise, 0.0F);
    sum += weight * mean;
    weights += weight;
  }
  return sum / weights;
}

/// A face that is narrower than a pixel is at the centre of some and not of others, so light of its
/// own would show as dashes. It is no lighter than what it touches.
float shared_with_neighbours(const Receivers& receivers, std::span<const float> values,
                             glm::ivec2 pixel) {
  const std::size_t i = receivers.index_of(pixel);
  for (const glm::ivec2 way : {glm::ivec2(1, 0), glm::ivec2(0, 1)}) {
    if (!receivers.contains(pixel - way) || !receivers.contains(pixel + way)) continue;
    const std::size_t a = receivers.index_of(pixel - way);
    const std::size_t b = receivers.index_of(pixel + way);
    if (receivers.continues_to(i, a, 1) || receivers.continues_to(i, b, 1)) continue;
    float least = values[i];
    for (const std::size_t other : {a, b}) {
      if (receivers.has_surface(other) &&
          std::abs(receivers.depth(other) - receivers.depth(i)) < 4 * receivers.spot(i).pixel) {
        least = std::min(least, values[other]);
      }
    }
    return least;
  }
  return values[i];
}

}  // namespace

std::vector<float> trace_openness(const Occluders& occluders, const Receivers& receivers,
                                  double reach, const std::optional<Plane>& ground,
                                  const Progress& progress) {
  const auto each_pixel = [&](const auto& work) {
    // In squares, whose rays meet the same nodes.
    constexpr int side = 32;
    const glm::ivec2 squares = (receivers.size() + side - 1) / side;
    parallel_each(squares.x * squares.y, 1, [&](int square) {
      progress.throw_if_cancelled();
      LightRays rays(occluders);
      const glm::ivec2 low = side * glm::ivec2(square % squares.x, square / squares.x);
      const glm::ivec2 high = glm::min(low + side, receivers.size());
      for (int y = low.y; y < high.y; ++y) {
        for (int x = low.x; x < high.x; ++x) {
          const std::size_t i = receivers.index_of({x, y});
          if (receivers.has_surface(i)) work(rays, glm::ivec2(x, y), i);
        }
      }
    });
  };
  // A normal plus a point of the unit sphere is a direction drawn by its cosine.
  const auto openness_of_pair = [&](LightRays& rays, const Spot& spot, Vector on_sphere) {
    const double far = std::max(reach, least_reach_in_view * receivers.size().y * spot.pixel);
    double sum = 0;
    for (const double side : {1.0, -1.0}) {
      const Vector direction = glm::normalize(spot.normal + 0.999 * side * on_sphere);
      const double descent = ground ? -glm::dot(ground->normal, direction) : 0;
      const double to_ground = descent > 0 ? std::abs(ground->distance(spot.point)) / descent : far;
      const double clear = rays.clear_distance(spot, direction, std::min(far, to_ground)) / far;
      sum += clear * std::sqrt(clear);
    }
    return static_cast<float>(sum / 2);
  };

  std::array<Vector, pair_count> pairs{};
  for (int k = 0; k < pair_count; ++k) {
    // So that each row and each column of the square is itself well spread.
    const int x = k % period;
    const int y = k / period;
    pairs[k] = sunflower_point(period * ((x + y) % period) + (x + 2 * y) % period, pair_count);
  }
  std::vector<Gathered> own(receivers.count());
  each_pixel([&](LightRays& rays, glm::ivec2 pixel, std::size_t i) {
    const Vector pair = pairs[period * (pixel.y % period) + pixel.x % period];
    own[i] = {openness_of_pair(rays, receivers.spot(i), pair), 1};
  });
  std::vector<Gathered> rows(receivers.count());
  each_pixel([&](LightRays& /*rays*/, glm::ivec2 pixel, std::size_t i) {
    rows[i] = gather(receivers, own, pixel, {1, 0});
  });
  std::vector<float> openness(receivers.count(), 1);
  each_pixel([&](LightRays& rays, glm::ivec2 pixel, std::size_t i) {
    const Gathered all = gather(receivers, rows, pixel, {0, 1});
    openness[i] = all.mean;
    if (all.share * pair_count >= 1.5F * own_pair_count) return;
    // Every such pixel takes the same directions, so they add no noise.
    float sum = 0;
    for (int k = 0; k < own_pair_count; ++k) {
      sum += openness_of_pair(rays, receivers.spot(i), sunflower_point(k, own_pair_count));
    }
    openness[i] =
        (sum + all.share * pair_count * all.mean) / (own_pair_count + all.share * pair_count);
  });
  std::vector<float> smoother = openness;
  for (const glm::ivec2 step : {glm::ivec2(9, 0), {0, 9}, {4, 0}, {0, 4}}) {
    each_pixel([&](LightRays& /*rays*/, glm::ivec2 pixel, std::size_t i) {
      smoother[i] = smoothed(receivers, openness, pixel, step);
    });
    std::swap(openness, smoother);
  }
  each_pixel([&](LightRays& /*rays*/, glm::ivec2 pixel, std::size_t i) {
    smoother[i] = shared_with_neighbours(receivers, openness, pixel);
  });
  return smoother;
}

}  // namespace bspwalk::light
