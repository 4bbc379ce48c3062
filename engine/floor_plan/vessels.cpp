#include "floor_plan/vessels.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/trigonometric.hpp>

#include "camera/motion.h"
#include "physics/walker_collision.h"

namespace bspwalk {
namespace {

constexpr std::size_t ray_count = 16;
using Reaches = std::array<double, ray_count>;

/// How far level rays go, all round, from `metres` above `foot`.
Reaches reaches_from(Point foot, double metres, const WalkerCollision& body, const World& world) {
  Reaches reaches{};
  for (std::size_t i = 0; i < ray_count; ++i) {
    const double bearing = glm::radians(10 + 360.0 * static_cast<double>(i) / ray_count);
    reaches[i] =
        body.clearance(foot + world.from_metres(metres) * world.up(), heading(world, bearing, 0));
  }
  return reaches;
}

bool walls_flare(Point foot, const WalkerCollision& body, const World& world) {
  constexpr double rise = 0.15;
  const double gain = world.from_metres(0.05 * rise);
  const Reaches low = reaches_from(foot, rise, body, world);
  const Reaches middle = reaches_from(foot, 2 * rise, body, world);
  const Reaches high = reaches_from(foot, 3 * rise, body, world);
  std::size_t flaring = 0;
  for (std::size_t i = 0; i < ray_count; ++i) {
    flaring += low[i] + gain < middle[i] && middle[i] + gain < high[i];
  }
  return flaring + 2 >= ray_count;
}

/// Through any point in a circle, the two parts of every chord have the same product.
bool is_circle(const Reaches& reaches) {
  std::array<double, ray_count / 2> products{};
  for (std::size_t i = 0; i < products.size(); ++i) {
    products[i] = reaches[i] * reaches[i + products.size()];
  }
  return std::ranges::max(products) < 1.2 * std::ranges::min(products);
}

}  // namespace

bool is_bottom_of_vessel(std::span<const Point> feet, const Surroundings& around) {
  const WalkerCollision body(around);
  bool may_be_a_bottle = around.scene.unit_is_guessed;
  std::size_t flared = 0;
  std::size_t round = 0;
  for (const Point foot : feet) {
    flared += walls_flare(foot, body, around.world);
    if (!may_be_a_bottle) continue;
    const Reaches reaches = reaches_from(foot, 1, body, around.world);
    may_be_a_bottle = !std::isinf(std::ranges::max(reaches));
    round += is_circle(reaches);
  }
  return 2 * std::max(flared, may_be_a_bottle ? round : 0) >= feet.size();
}

}  // namespace bspwalk
