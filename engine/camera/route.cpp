#include "camera/route.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "camera/motion.h"
#include "physics/free_space.h"
#include "physics/walker_collision.h"

namespace bspwalk {
namespace {

// Lengths are in paces, each the radius of the walker's body.
constexpr std::size_t paces_looked_ahead = 6;
constexpr double paces_to_turn = 8;     ///< From a view to the way, and back.
constexpr double paces_per_radian = 8;  ///< A turn takes as long as a walk of this length.
// In radians. On a stair, a steeper look up would show only the ceiling.
constexpr double lowest_gaze = -0.4;
constexpr double highest_gaze = 0.1;

/// A uniform cubic B-spline from the first of two or more controls to the last.
template <class Value>
Value spline_at(const std::vector<Value>& controls, double share) {
  const double place = std::clamp(share, 0.0, 1.0) * static_cast<double>(controls.size() - 1);
  const std::size_t i = std::min(static_cast<std::size_t>(place), controls.size() - 2);
  const double t = place - static_cast<double>(i);
  const double s = 1 - t;
  const Value b = controls[i];
  const Value c = controls[i + 1];
  const Value a = i > 0 ? controls[i - 1] : 2.0 * b - c;
  const Value d = i + 2 < controls.size() ? controls[i + 2] : 2.0 * c - b;
  return s * b + t * c + s * s * s / 6 * (a - 2.0 * b + c) + t * t * t / 6 * (b - 2.0 * c + d);
}

/// Blurs all but the ends, over about √(rounds / 2) places, where `allows(index, value)`.
template <class Value, class Allows>
void relax(std::vector<Value>& values, int rounds, Allows allows) {
  for (int round = 0; round < rounds; ++round) {
    Value before = values.front();
    for (std::size_t i = 1; i + 1 < values.size(); ++i) {
      const Value mean = (before + 2.0 * values[i] + values[i + 1]) / 4.0;
      before = values[i];
      if (allows(i, mean)) values[i] = mean;
    }
  }
}

/// For even steps of the total, the share of the list that has been passed. `totals` ascends from
/// 0.
std::vector<double> even_places(const std::vector<double>& totals, std::size_t steps) {
  std::vector<double> places{0};
  for (std::size_t step = 1, i = 1; step < steps; ++step) {
    const double total = totals.back() * static_cast<double>(step) / static_cast<double>(steps);
    while (totals[i] < total) ++i;
    const double to_go = total > 0 ? (totals[i] - total) / (totals[i] - totals[i - 1]) : 0;
    places.push_back((static_cast<double>(i) - to_go) / static_cast<double>(totals.size() - 1));
  }
  places.push_back(1);
  return places;
}

/// Puts `end` after the way. An eye that is higher or lower than a walker's is reached by a slope.
void lead_to(std::vector<Point>& way, Point end, double pace, const Surroundings& around) {
  const double run = 3 * glm::distance(way.back(), end) / pace;
  auto skipped = static_cast<std::size_t>(std::min(run, static_cast<double>(way.size()) / 3));
  const double margin = margin_at(end, pace, around);
  while (skipped > 0 && !is_free(end, way[way.size() - 1 - skipped], margin, around)) --skipped;
  way.resize(way.size() - skipped);
  way.push_back(end);
}

/// Points along the polyline at even distances of at most `pace`.
std::vector<Point> evenly_spaced(const std::vector<Point>& line, double pace) {
  std::vector<double> lengths{0};
  for (std::size_t i = 1; i < line.size(); ++i) {
    lengths.push_back(lengths.back() + glm::distance(line[i - 1], line[i]));
  }
  std::vector<Point> points;
  for (const double share :
       even_places(lengths, static_cast<std::size_t>(lengths.back() / pace) + 2)) {
    const double place = share * static_cast<double>(line.size() - 1);
    const std::size_t i = std::min(static_cast<std::size_t>(place), line.size() - 2);
    points.push_back(glm::mix(line[i], line[i + 1], place - static_cast<double>(i)));
  }
  return points;
}

/// `gaze`, with whole turns added to bring its bearing nearest to that of `near`.
Point2 unwrapped(Point2 gaze, Point2 near) {
  return {near.x + std::remainder(gaze.x - near.x, 2 * std::numbers::pi), gaze.y};
}

std::vector<Point2> gazes_along(const std::vector<Point>& eyes, const View& from, const View& to,
                                const World& world) {
  const std::size_t last = eyes.size() - 1;
  std::vector<Point2> gazes;
  for (std::size_t i = 0; i <= last; ++i) {
    const Vector ahead = eyes[std::min(i + paces_looked_ahead, last)] - eyes[i > 0 ? i - 1 : 0];
    Point2 gaze =
        bearing_and_pitch(ahead == Vector(0) ? to.forward() : glm::normalize(ahead), world);
    gaze.y = std::clamp(gaze.y, lowest_gaze, highest_gaze);
    gazes.push_back(i > 0 ? unwrapped(gaze, gazes.back()) : gaze);
  }
  relax(gazes, 12, [](std::size_t, Point2) { return true; });

  const double turning = std::min(paces_to_turn, static_cast<double>(last) / 2);
  const auto turned_by = static_cast<std::size_t>(turning);
  const Point2 first = unwrapped(bearing_and_pitch(from.forward(), world), gazes[turned_by]);
  const Point2 final = unwrapped(bearing_and_pitch(to.forward(), world), gazes[last - turned_by]);
  for (std::size_t i = 0; i <= turned_by; ++i) {
    const double share = glm::smoothstep(0.0, turning, static_cast<double>(i));
    gazes[i] = glm::mix(first, gazes[i], share);
    gazes[last - i] = glm::mix(final, gazes[last - i], share);
  }
  return gazes;
}

}  // namespace

Route::Route(const View& from, const View& to, std::span<const Point> way,
             const Surroundings& around) {
  std::vector<Point>& eyes = curves_.eyes;
  std::vector<Point2>& gazes = curves_.gazes;
  eyes.assign(way.rbegin(), way.rend());
  const double pace = WalkerCollision(around).radius();
  lead_to(eyes, from.position, pace, around);
  std::ranges::reverse(eyes);
  lead_to(eyes, to.position, pace, around);
  eyes = evenly_spaced(eyes, pace);
  relax(eyes, 10, [&](std::size_t i, Point eye) {
    return is_free(eyes[i - 1], eye, 0.9 * pace, around) &&
           is_free(eyes[i + 1], eye, 0.9 * pace, around);
  });
  gazes = gazes_along(eyes, from, to, around.world);

  std::vector<double> efforts{0};
  for (std::size_t i = 1; i < eyes.size(); ++i) {
    const double length = glm::distance(eyes[i - 1], eyes[i]);
    const double turn = glm::distance(gazes[i - 1], gazes[i]);
    curves_.length += length;
    efforts.push_back(efforts.back() + std::hypot(length / pace, paces_per_radian * turn));
  }
  curves_.places = even_places(efforts, 2 * eyes.size());
  relax(curves_.places, 16, [](std::size_t, double) { return true; });
}

Point Route::eye(double share) const {
  return spline_at(curves_.eyes, spline_at(curves_.places, share));
}

Vector Route::forward(double share, const World& world) const {
  const Point2 gaze = spline_at(curves_.gazes, spline_at(curves_.places, share));
  return heading(world, gaze.x, gaze.y);
}

}  // namespace bspwalk
