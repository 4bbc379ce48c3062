#include "bsp/partition.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "base/threads.h"

namespace bspwalk {
namespace {

/// Marks a piece that is off the plane, but by so little that the plane's tilt may be to blame.
constexpr auto near_miss = 4U;
/// Marks a piece that comes within any tolerance or slack of the plane.
constexpr auto close_by = 8U;

/// The pieces with each mark.
struct Marked {
  std::vector<Index> near_misses;
  std::vector<Index> close;
};

/// How many times larger than a polygon the surface under it may be, and still be noticed.
constexpr double most_leverage = 4096;

/// The least and greatest distance of a piece's corners.
std::pair<double, double> span_of(const Plane& plane, const Piece& piece) {
  const auto distance = [&](Index corner) {
    return plane.distance(*piece.first_corner[corner].position);
  };
  // A triangle repeats a corner: a loop that ran three or four times would be mispredicted.
  const double a = distance(0);
  const double b = distance(1);
  const double c = distance(2);
  const double d = distance(std::min<Index>(3, piece.corner_count - 1));
  double low = std::min(std::min(a, b), std::min(c, d));
  double high = std::max(std::max(a, b), std::max(c, d));
  for (Index k = 4; k < piece.corner_count; ++k) {
    low = std::min(low, distance(k));
    high = std::max(high, distance(k));
  }
  return {low, high};
}

struct Margins {
  double close;      ///< A piece that is further from the plane needs no more looking at.
  double tolerance;  ///< The most that any point has.
  double near;       ///< A near miss spans less than this.
};

/// A Side's bits, and the marks.
unsigned classify(const ThickPlane& plane, const Piece& piece, const Margins& margins) {
  const auto [low, high] = span_of(plane.plane, piece);
  const unsigned plain = unsigned{low > margins.close} | unsigned{high < -margins.close} << 1;
  if (plain != 0) return plain;
  const Side side = plane.side_of(piece);
  const bool nearly_on = side != Side::on && high - low < margins.near &&
                         low <= margins.tolerance && high >= -margins.tolerance;
  return static_cast<unsigned>(side) | close_by | (nearly_on ? near_miss : 0);
}

/// Rounding tilts a small polygon's plane, so a poster can lie in the wall's plane while the wall
/// does not lie in the poster's. Taking the poster's would part the two and lose their order.
/// Returns the largest piece that is off the plane, and yet holds a smaller piece that is on it.
Index find_host(const Scene& scene, std::span<const Piece> pieces, const Partition& sorted,
                std::span<const Index> near_misses) {
  constexpr std::size_t most_guests = 16;
  std::array<Index, most_guests> guests{};
  std::size_t guest_count = 0;
  for (Index i = 0; i < count_of(pieces) && guest_count < most_guests; ++i) {
    if (sorted.sides[i] == Side::on) guests[guest_count++] = i;
  }
  if (guest_count == 0) return no_index;
  Index host = no_index;
  std::optional<double> least_area;
  for (const Index i : near_misses) {
    const Index polygon = pieces[i].polygon;
    const double cosine =
        std::abs(glm::dot(scene.planes[polygon].normal, sorted.plane.plane.normal));
    if (cosine < 0.99 || (cosine < 0.9999 && slack_of(scene, polygon) == 0)) continue;
    if (!least_area)
      least_area = sorted.polygon == no_index ? 0 : area_of(scene.mesh, sorted.polygon);
    const double area = area_of(scene.mesh, polygon);
    if (area <= *least_area) continue;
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
Index find_grazed(const Scene& scene, std::span<const Piece> pieces, std::span<const Index> close,
                  const Plane& dividing) {
  if (!scene.precision.has_slack()) return no_index;
  for (const Index i : close) {
    if (std::abs(glm::dot(scene.planes[pieces[i].polygon].normal, dividing.normal)) < 0.9999)
      continue;
    const auto slack = static_cast<float>(slack_of(scene, pieces[i].polygon));
    const Side side = ThickPlane(scene, dividing, slack).side_of(pieces[i]);
    if (slack > 0 && side != Side::front && side != Side::back) return i;
  }
  return no_index;
}

Partition sort_by(const Scene& scene, std::span<const Piece> pieces, const Choice& choice,
                  Marked& marked) {
  const bool divides = choice.piece == no_index;
  Partition sorted{divides ? ThickPlane(scene, choice.dividing_plane, 0)
                           : ThickPlane::of(scene, pieces[choice.piece]),
                   divides ? no_index : pieces[choice.piece].polygon,
                   std::vector<Side>(pieces.size())};
  const double tolerance = sorted.plane.thickness + scene.precision.limit;
  // Twice what any slack could be, so that rounding does not come into it.
  const double clear =
      tolerance + (divides && scene.precision.has_slack() ? 2 * scene.precision.absolute : 0);
  const double near = most_leverage * sorted.plane.tolerance_at(pieces[0].point(0));
  const std::span<Side> sides = sorted.sides;
  const auto classify_run = [&](std::size_t begin, std::size_t end) {
    // Copies, which writing a byte cannot be thought to change.
    const ThickPlane plane = sorted.plane;
    const Piece* piece = &pieces[begin];
    const Margins margins{clear, tolerance, near};
    for (Side& side : sides.subspan(begin, end - begin)) {
      side = static_cast<Side>(classify(plane, *piece++, margins));
    }
  };
  parallel_runs(pieces.size(), 1 << 14, std::ref(classify_run));
  // By identity: a polygon that is warped within tolerance must not miss its own plane.
  if (!divides) sides[choice.piece] = Side::on;

  marked.near_misses.clear();
  marked.close.clear();
  const unsigned wanted = near_miss | (divides && scene.precision.has_slack() ? close_by : 0);
  Index front_count = 0;
  Index back_count = 0;
  for (Index i = 0; i < count_of(sides); ++i) {
    const auto bits = static_cast<unsigned>(sides[i]);
    if (bits & wanted & near_miss) marked.near_misses.push_back(Index{i});
    if (bits & wanted & close_by) marked.close.push_back(Index{i});
    sides[i] = static_cast<Side>(bits & 3);
    front_count += bits & 1;
    back_count += bits >> 1 & 1;
  }
  sorted.front_count = front_count;
  sorted.back_count = back_count;
  return sorted;
}

}  // namespace

Partition partition(const Scene& scene, std::span<const Piece> pieces, Choice choice) {
  thread_local Marked marked;
  Partition sorted = sort_by(scene, pieces, choice, marked);
  if (choice.piece == no_index) {
    choice.piece = find_grazed(scene, pieces, marked.close, choice.dividing_plane);
    if (choice.piece != no_index) sorted = sort_by(scene, pieces, choice, marked);
  }
  for (int round = 0;; ++round) {
    if (std::max(sorted.front_count, sorted.back_count) == pieces.size()) {
      choice.piece = 0;
    } else {
      if (marked.near_misses.empty() || round >= 3) return sorted;
      choice.piece = find_host(scene, pieces, sorted, marked.near_misses);
      if (choice.piece == no_index) return sorted;
    }
    sorted = sort_by(scene, pieces, choice, marked);
  }
}

}  // namespace bspwalk
