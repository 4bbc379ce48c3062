#include "bsp/partition.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <optional>
#include <string_view>

#include "base/threads.h"
#include "bsp/prefetch.h"

namespace bspwalk {
namespace {

struct Marked {
  std::vector<Index> close;  ///< The pieces that are within `plain_margin` of the plane.
  /// Those that are off the plane, but by so little that the plane's tilt may be to blame.
  std::vector<Index> near_misses;
};

/// How many times larger than a polygon the surface under it may be, and still be noticed.
constexpr double most_leverage = 4096;

/// The least and greatest distance of a piece's corners.
[[gnu::always_inline]] inline std::pair<double, double> span_of(const Plane& plane,
                                                                const Piece& piece) {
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

/// As Choice::plain_sides.
std::vector<Side> find_plain_sides(const Plane& plane, std::span<const Piece> pieces,
                                   double margin) {
  std::vector<Side> sides(pieces.size());
  const auto classify = [&](std::size_t begin, std::size_t end) {
    // Copies, which the writing of a byte cannot be thought to change.
    const Plane own = plane;
    const double gap = margin;
    const std::span<const Piece> all = pieces;
    Side* const out = sides.data();
    for (std::size_t i = begin; i < end; ++i) {
      prefetch_ahead(all, i);
      const auto [low, high] = span_of(own, all[i]);
      out[i] = static_cast<Side>(unsigned{low > gap} | unsigned{high < -gap} << 1);
    }
  };
  parallel_runs(pieces.size(), 1 << 14, std::ref(classify));
  return sides;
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
    if (cosine < 0.99 || (cosine < 0.9999 && slack_of(scene, pieces[i]) == 0)) continue;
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
    const auto slack = static_cast<float>(slack_of(scene, pieces[i]));
    const Side side = ThickPlane(scene, dividing, slack).side_of(pieces[i]);
    if (slack > 0 && side != Side::front && side != Side::back) return i;
  }
  return no_index;
}

/// Eight at a time: the product's top byte is the sum of a word's bytes.
void count_sides_of(Partition& sorted) {
  constexpr std::uint64_t ones = 0x0101010101010101;
  const auto add = [&](std::uint64_t word) {
    sorted.front_count += (word & ones) * ones >> 56;
    sorted.back_count += (word >> 1 & ones) * ones >> 56;
  };
  std::span<const Side> rest = sorted.sides;
  for (std::uint64_t word = 0; rest.size() >= sizeof word; rest = rest.subspan(sizeof word)) {
    std::memcpy(&word, rest.data(), sizeof word);
    add(word);
  }
  for (const Side side : rest) add(static_cast<std::uint64_t>(side));
}

Partition sort_by(const Scene& scene, std::span<const Piece> pieces, const Choice& choice,
                  Marked& marked) {
  const bool divides = choice.piece == no_index;
  Partition sorted{divides ? ThickPlane(scene, choice.dividing_plane, 0)
                           : ThickPlane::of(scene, pieces[choice.piece]),
                   divides ? no_index : pieces[choice.piece].polygon,
                   {choice.plain_sides.begin(), choice.plain_sides.end()}};
  if (sorted.sides.empty())
    sorted.sides = find_plain_sides(sorted.plane.plane, pieces, plain_margin(scene.precision));
  const std::span<Side> sides = sorted.sides;
  const double clear = sorted.plane.thickness + scene.precision.limit;
  const double surely_on =
      sorted.plane.thickness + std::min(scene.precision.absolute, scene.precision.limit);
  const double near = most_leverage * sorted.plane.tolerance_at(pieces[0].point(0));
  marked.close.clear();
  marked.near_misses.clear();
  const std::string_view bytes(reinterpret_cast<const char*>(sides.data()), sides.size());
  for (std::size_t i = bytes.find('\0'); i != std::string_view::npos; i = bytes.find('\0', i + 1)) {
    // By identity: a polygon that is warped within tolerance must not miss its own plane.
    if (i == choice.piece) continue;
    marked.close.push_back(static_cast<Index>(i));
    const auto [low, high] = span_of(sorted.plane.plane, pieces[i]);
    const auto is_doubtful = [&](double reach) {
      return unsigned{reach > surely_on} & unsigned{reach <= clear};
    };
    sides[i] = (is_doubtful(high) | is_doubtful(-low)) != 0
                   ? sorted.plane.side_of(pieces[i])
                   : static_cast<Side>(unsigned{high > clear} | unsigned{low < -clear} << 1);
    if (high - low < near && sides[i] != Side::on && low <= clear && high >= -clear)
      marked.near_misses.push_back(static_cast<Index>(i));
  }
  if (!divides) sides[choice.piece] = Side::on;

  count_sides_of(sorted);
  return sorted;
}

}  // namespace

Partition partition(const Scene& scene, std::span<const Piece> pieces, Choice choice) {
  thread_local Marked marked;
  Partition sorted = sort_by(scene, pieces, choice, marked);
  choice.plain_sides = {};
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
