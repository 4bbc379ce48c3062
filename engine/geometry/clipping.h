#pragma once

#include <array>
#include <span>
#include <utility>
#include <vector>

#include "geometry/box.h"
#include "geometry/polygon.h"

namespace bspwalk {

/// Sutherland and Hodgman's walk (1974) round the part of a convex ring where `height(corner)` is
/// not negative. For each edge from a to b, it calls `keep(a, of_a, of_b)` if a stays, and then
/// `cut(a, b, of_a, of_b)` if their heights have opposite signs.
template <class Corners, class Height, class Keep, class Cut>
void clip_ring(const Corners& ring, Height height, Keep keep, Cut cut) {
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const auto& a = ring[i];
    const auto& b = ring[i + 1 == ring.size() ? 0 : i + 1];
    const double of_a = height(a);
    const double of_b = height(b);
    if (of_a >= 0) keep(a, of_a, of_b);
    if (of_a * of_b < 0) cut(a, b, of_a, of_b);
  }
}

/// The part of a convex ring that is in front of `plane`.
std::vector<Point> clipped(std::span<const Point> ring, const Plane& plane);

/// Shortens a segment to what is in front of `plane`. False if none of it is.
bool clip_segment(Point& from, Point& to, const Plane& plane);

/// The parts of a convex ring in front of `plane` and behind it. Corners within `thickness` of it
/// go to both.
std::pair<Ring, Ring> split(std::span<const Point> ring, const Plane& plane, double thickness);

/// Appends the convex parts of `ring` that are outside `cover`. Both are convex, and anticlockwise
/// about `normal`.
void append_outside(Ring ring, std::span<const Point> cover, Vector normal, double thickness,
                    std::vector<Ring>& parts);

/// The sides of a box, facing in.
std::array<Plane, 6> inward_planes(const Box& box);

/// The part of `plane` that is within `bounds` and in front of all of `cell`.
std::vector<Point> plane_in_cell(const Plane& plane, std::span<const Plane> cell,
                                 const Box& bounds);

}  // namespace bspwalk
