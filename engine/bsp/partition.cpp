#include "bsp/partition.h"

#include <algorithm>
#include <cmath>

#include "base/threads.h"

namespace bspwalk {
namespace {

/// Marks a piece that is off the plane, but by so little that the plane's tilt may be to blame.
constexpr auto near_miss = 4U;

/// How many times larger than a polygon the surface under it may be, and still be noticed.
constexpr double most_leverage = 4096;

Side classify(const ThickPlane& plane, const Piece& piece, double clear, double near) {
  double low = HUGE_VAL;
  double high = -HUGE_VAL;
  for (const PieceCorner& corner : piece.corners()) {
    const double distance = plane.plane.distance(*corner.position);
    low = std::min(low, distance);
    high = std::max(high, distance);
  }
  if (low > clear) return Side::front;
  if (high < -clear) return Side::back;
  const Side side = plane.side_of(piece);
  const bool nearly_on = side != Side::on && high - low < near;
  return nearly_on ? static_cast<Side>(static_cast<unsigned>(side) | near_miss) : side;
}

/// Rounding tilts a small polygon's plane, so a poster can lie in the wall's plane while the wall
/// does not lie in the poster's. Taking the poster's would part the two and lose their order.
/// Returns the largest piece that is off the plane, and yet holds a smaller piece that is on it.
Index find_host(const Scene& scene, std::span<const Piece> pieces, const Partition& sorted,
                std::span<const Index> near_misses, double least_area) {
  constexpr std::size_t most_guests = 16;
  std::array<Index, most_guests> guests{};
  std::size_t guest_count = 0;
  for (Index i = 0; i < count_of(pieces) && guest_count < most_guests; ++i) {
    if (sorted.sides[i] == Side::on) guests[guest_count++] = i;
  }
  Index host = no_index;
  for (const Index i : near_misses) {
    const Index polygon = pieces[i].polygon;
    const double least_cosine = slack_of(scene, polygon) > 0 ? 0.99 : 0.9999;
    if (std::abs(glm::dot(scene.planes[polygon].normal, sorted.plane.plane.normal)) <
        least_cosine) {
      continue;
    }
    const double area = area_of(scene.mesh, polygon);
    if (area <= least_area) continue;
    const ThickPlane plane = ThickPlane::of(scene, pieces[i]);
    const auto is_held = [&](Index guest) { return plane.side_of(pieces[guest]) == Side::on; };
    if (std::any_of(guests.begin(), guests.begin() + guest_count, is_held)) {
      host = i;
      least_area = area;
    }
  }
  return host;
}

/// A dividing plane has no slack, so it could pass between layers that only rounding has parted.
/// Returns a piece with slack that the plane runs along, whose own plane should be used instead.
Index find_grazed(const Scene& scene, std::span<const Piece> pieces, const Plane& dividing) {
  if (!scene.precision.has_slack()) return no_index;
  for (Index i = 0; i < count_of(pieces); ++i) {
    if (std::abs(glm::dot(scene.planes[pieces[i].polygon].normal, dividing.normal)) < 0.9999)
      continue;
    const auto slack = static_cast<float>(slack_of(scene, pieces[i].polygon));
    const Side side = ThickPlane(scene, dividing, slack).side_of(pieces[i]);
    if (slack > 0 && side != Side::front && side != Side::back) return i;
  }
  return no_index;
}

/// Also lists the near misses.
Partition sort_by(const Scene& scene, std::span<const Piece> pieces, const Choice& choice,
                  std::vector<Index>& near_misses) {
  Partition sorted{choice.piece == no_index ? ThickPlane(scene, choice.dividing_plane, 0)
                                            : ThickPlane::of(scene, pieces[choice.piece]),
                   std::vector<Side>(pieces.size())};
  const double clear = sorted.plane.thickness + scene.precision.limit;
  const double near = most_leverage * sorted.plane.tolerance_at(pieces[0].point(0));
  const auto classify_run = [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) {
      sorted.sides[i] = classify(sorted.plane, pieces[i], clear, near);
    }
  };
  parallel_runs(pieces.size(), 1 << 14, std::ref(classify_run));
  // By identity: a polygon that is warped within tolerance must not miss its own plane.
  if (choice.piece != no_index) sorted.sides[choice.piece] = Side::on;

  near_misses.clear();
  for (Index i = 0; i < count_of(pieces); ++i) {
    const auto bits = static_cast<unsigned>(sorted.sides[i]);
    if (bits & near_miss) {
      near_misses.push_back(i);
      sorted.sides[i] = static_cast<Side>(bits & ~near_miss);
    }
    sorted.front_count += bits & 1;
    sorted.back_count += bits >> 1 & 1;
  }
  return sorted;
}

}  // namespace

Partition partition(const Scene& scene, std::span<const Piece> pieces, Choice choice) {
  if (choice.piece == no_index) choice.piece = find_grazed(scene, pieces, choice.dividing_plane);
  std::vector<Index> near_misses;
  for (int round = 0;; ++round) {
    Partition sorted = sort_by(scene, pieces, choice, near_misses);
    if (std::max(sorted.front_count, sorted.back_count) == pieces.size()) {
      choice.piece = 0;
      continue;
    }
    if (near_misses.empty() || round >= 3) return sorted;
    const double area =
        choice.piece == no_index ? 0 : area_of(scene.mesh, pieces[choice.piece].polygon);
    choice.piece = find_host(scene, pieces, sorted, near_misses, area);
    if (choice.piece == no_index) return sorted;
  }
}

}  // namespace bspwalk
