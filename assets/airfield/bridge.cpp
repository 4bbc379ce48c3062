// A suspension bridge along X, built as two halves that are turned about its middle.

#include <cmath>

#include "airfield/airfield.h"
#include "airfield/site.h"

namespace bspwalk::airfield {
namespace {

constexpr double half_span = bridge_span / 2;
constexpr double deck_half_width = 6;
constexpr double soffit = bridge_soffit.y;
constexpr double deck_depth = 2.5;
constexpr double deck = soffit + deck_depth;
constexpr double arch_top = deck + 42;
constexpr double pylon = 4;                             ///< Its thickness.
constexpr double foot = bridge_soffit.x - town.high.x;  ///< Where a ramp meets the ground.
constexpr double cable_z = deck_half_width + pylon / 2;

double ramp_height(double x) {
  return deck * (foot - x) / (foot - half_span - pylon);
}

void add_deck(const Shapes& half, const Palette& p) {
  constexpr double brow = half_span + pylon;
  constexpr double toe = foot - (foot - brow) * deck_depth / deck;
  constexpr double w = deck_half_width;
  half.box(p.red, {0, soffit, -w}, {brow, deck, w});
  half.prism(
      p.red,
      std::array<Point, 4>{{{brow, soffit, -w}, {toe, 0, -w}, {foot, 0, -w}, {brow, deck, -w}}},
      {0, 0, 2 * w});
  const auto surface = [&](Point from, Point to) {
    const Vector across(0, 0, w - 1);
    half.flat(p.road, std::array{from - across, from + across, to + across, to - across});
  };
  surface({0, deck, 0}, {brow, deck, 0});
  surface({brow, deck, 0}, {foot, 0, 0});
  for (const double x : {brow + 35, brow + 70, brow + 105}) {
    half.box(p.stone, {x - 1.5, 0, -w + 1}, {x + 1.5, ramp_height(x) - deck_depth + 0.5, w - 1});
  }
}

void add_cable(const Shapes& half, const Palette& p, double z) {
  constexpr int hangers = 8;
  const auto at = [&](int i) {
    const double share = static_cast<double>(i) / hangers;
    return Point(half_span * share, deck + 3 + (arch_top - deck - 4) * share * share, z);
  };
  for (int i = 0; i < hangers; ++i) {
    half.rod(p.red, at(i), at(i + 1), 0.55, 0.55);
    const Point head = at(i) - Vector(0, 0.6, 0);
    if (i > 0) half.rod(p.red, {head.x, deck, std::copysign(deck_half_width, z)}, head, 0.25, 0.25);
  }
  half.rod(p.red, at(hangers) + Vector(pylon, 0, 0), {foot - 25, 1, z}, 0.55, 0.55);
  half.box(p.stone, {foot - 29, 0, z - 1.5}, {foot - 22, 3, z + 1.5});
}

void add_pylon(const Shapes& half, const Palette& p) {
  constexpr double x = half_span;
  half.box(p.stone, {x, 0, -deck_half_width - 7}, {x + pylon + 4, 7, deck_half_width + 7});
  for (const double z : {-deck_half_width - pylon, deck_half_width}) {
    half.box(p.red, {x, 7, z}, {x + pylon, arch_top + 2, z + pylon});
  }
  for (const double y : {soffit - 4, deck + 18, arch_top - 4}) {
    half.box(p.red, {x + 0.5, y, -deck_half_width}, {x + pylon - 0.5, y + 4, deck_half_width});
  }
}

}  // namespace

void add_bridge(const Shapes& site, const Palette& p) {
  for (const double degrees : {0, 180}) {
    const Shapes half = site.named("Bridge").at({bridge_soffit.x, 0, bridge_soffit.z}, degrees);
    add_deck(half, p);
    add_pylon(half, p);
    for (const double z : {-cable_z, cable_z}) add_cable(half, p, z);
  }
}

}  // namespace bspwalk::airfield
