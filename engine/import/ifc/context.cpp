#include "import/ifc/context.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>
#include <numbers>
#include <utility>

namespace bspwalk::ifc {
namespace {

constexpr int most_nesting = 200;

constexpr double chord_metres = 1e-3;
constexpr double chord_share_of_radius = 1e-4;
constexpr double step_degrees = 15;
/// Bars, bolts and fillets come by the thousand, and are seldom seen close.
constexpr double thin_radius_metres = 0.025;
constexpr double thin_step_degrees = 22.5;

/// Six decimals in a direction are this much over a long wall, and nothing real is so thin.
constexpr double gap_metres = 5e-5;
constexpr double gap_share_of_size = 1e-4;

}  // namespace

Budget::Budget(std::size_t file_bytes, const Progress& watcher)
    : progress(watcher),
      is_small(file_bytes < 50'000),
      left_(8'000'000 + 100 * static_cast<std::int64_t>(file_bytes)) {}

void Budget::spend(std::size_t steps) {
  // Threads settle up only now and then, or they would queue for the counter.
  thread_local std::size_t owed = 0;
  owed += std::min(steps, std::size_t{1} << 40);
  if (owed < 4096) return;
  if ((left_ -= static_cast<std::int64_t>(std::exchange(owed, 0))) < 0) {
    throw LimitError("it describes far more shapes or faces than the limit for a file of its size");
  }
  progress.throw_if_cancelled();
}

Context Context::within(const Value& entity) const {
  if (depth >= most_nesting) refuse_ring(entity);
  spend(16 + entity.attributes().spelling().size() / 16);
  Context inner = *this;
  ++inner.depth;
  return inner;
}

double Context::radians(const Value& angle) const {
  const double stated = angle.number() * radians_per_unit;
  // Some programs declare radians, or nothing, and write degrees.
  const bool is_degrees = radians_per_unit == 1 && std::abs(stated) > 4.01 * std::numbers::pi;
  return is_degrees ? glm::radians(stated) : stated;
}

double Context::chord_tolerance(double radius) const {
  return std::max(chord_metres / metres_per_unit, chord_share_of_radius * radius);
}

double Context::angle_step(double radius) const {
  if (fixed_step > 0) return fixed_step;
  if (!(radius * metres_per_unit >= thin_radius_metres)) return glm::radians(thin_step_degrees);
  return std::min(glm::radians(step_degrees), 2 * std::acos(1 - chord_tolerance(radius) / radius));
}

Index Context::steps_for(double radius, double angle) const {
  // Whole steps to a right angle, so that a circle reaches its full width and height.
  constexpr double quarter = std::numbers::pi / 2;
  const double step = quarter / std::ceil(quarter / angle_step(std::abs(radius)) - 1e-6);
  const double steps = std::ceil(std::min(std::abs(angle), 4 * quarter) / step - 1e-3);
  const Index count = steps > 1 ? static_cast<Index>(steps) : 1;
  spend(count);
  return count;
}

double Context::gap_tolerance(const Box& bounds) const {
  return std::min(gap_metres / metres_per_unit, gap_share_of_size * bounds.diagonal());
}

void refuse_ring(const Value& entity) {
  throw LimitError(
      entity.attributes().at_line("its references form a ring, or nest deeper than the limit"));
}

}  // namespace bspwalk::ifc
