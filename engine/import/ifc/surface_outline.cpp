#include "import/ifc/surface_outline.h"

#include <algorithm>
#include <cmath>

namespace bspwalk::ifc {
namespace {

struct Unrolled {
  FlatLoop points;
  glm::ivec2 turns{0};  ///< Round the closed surface.

  double area() const {
    double twice = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
      twice += cross(points[i].place, points[(i + 1) % points.size()].place);
    }
    return twice / 2;
  }
  Box bounds() const {
    Box box;
    for (const OutlinePoint& point : points) box.add(Point(point.place, 0));
    return box;
  }
  void shift(Point2 by, std::size_t first = 0) {
    for (OutlinePoint& point : std::span(points).subspan(first)) point.place += by;
  }
  void reverse() {
    std::ranges::reverse(points);
    turns = -turns;
  }
};

/// Its poles are at the ends of v.
class Unroller {
 public:
  Unroller(const SurfaceGrid& grid, const Context& context)
      : grid_(grid), context_(context), poles_{grid.has_pole(1, 0), grid.has_pole(1, 1)} {}

  Unrolled unroll(Ring ring) const {
    const auto start = std::ranges::find_if(ring, [&](Point point) { return !pole_at(point); });
    if (start == ring.end()) return {};
    std::rotate(ring.begin(), start, ring.end());
    ring.push_back(ring[0]);

    Unrolled loop;
    std::vector<std::size_t> exits;  // From poles.
    std::optional<Point2> last;
    std::optional<OutlinePoint> pole;
    for (const Point point : ring) {
      if (const auto v = pole_at(point)) {
        pole = {{last->x, *v}, point};
        continue;
      }
      Point2 place = grid_.place_of(point, pole ? std::nullopt : last, context_);
      if (last) place += whole_turns(*last - place);
      if (last && !pole) pole = pole_between(loop.points.back(), {place, point});
      if (pole) {
        loop.points.push_back(*pole);
        exits.push_back(loop.points.size());
        loop.points.push_back({{place.x, pole->place.y}, pole->point});
      }
      loop.points.push_back({place, point});
      last = place;
      pole.reset();
    }
    if (grid_.is_closed.x && !exits.empty()) settle_poles(loop, exits);
    loop.turns = glm::round(whole_turns(loop.points.back().place - loop.points[0].place) /
                            Point2(grid_.cells));
    loop.points.pop_back();
    return loop;
  }

  /// The multiple of the periods that is nearest `offset`.
  Point2 whole_turns(Point2 offset) const {
    const Point2 periods(grid_.cells);
    return Point2(grid_.is_closed) * periods * glm::round(offset / periods);
  }

  /// An edge of the grid that goes once round it.
  Unrolled rim(int end) const {
    Unrolled loop{.turns{end == 0 ? 1 : -1, 0}};
    const int v = end * grid_.cells.y;
    for (int i = 0; i < grid_.cells.x; ++i) {
      const int u = end == 0 ? i : grid_.cells.x - 1 - i;
      loop.points.push_back({{u, v}, grid_.node(poles_[end] ? 0 : u, v)});
    }
    return loop;
  }

  /// Finds the two loops that a face lies between, where it goes right round the surface.
  std::pair<Unrolled, Unrolled> band_of(std::vector<Unrolled> rings) const {
    if (rings.empty()) return {rim(0), rim(1)};
    if (rings.size() == 1) {
      const bool upward = poles_[0] == poles_[1] ? rings[0].turns.x > 0 : poles_[1];
      rings.push_back(rim(upward ? 1 : 0));
    }
    const auto height = [](const Unrolled& ring) { return ring.bounds().centre().y; };
    const bool swapped =
        grid_.is_closed.y ? rings[0].turns.x < 0 : height(rings[0]) > height(rings[1]);
    Unrolled lower = std::move(rings[swapped ? 1 : 0]);
    Unrolled upper = std::move(rings[swapped ? 0 : 1]);
    if (lower.turns.x < 0) lower.reverse();
    if (upper.turns.x > 0) upper.reverse();
    upper.shift(whole_turns({0, height(lower) + 0.5001 * grid_.cells.y - height(upper)}));
    return {std::move(lower), std::move(upper)};
  }

  /// Cuts a band open along a seam that misses its holes.
  Unrolled cut_open(const Unrolled& lower, Unrolled upper, std::span<const Unrolled> holes) const {
    const auto apart = [&](double a, double b) {
      return std::abs(a - b - whole_turns({a - b, 0}).x);
    };
    std::vector<Box> spans;
    for (const Unrolled& hole : holes) spans.push_back(hole.bounds());
    const auto merit = [&](const OutlinePoint& point) {
      double clearance = 1;
      for (const Box& span : spans) {
        clearance = std::min(clearance, apart(point.place.x, span.centre().x) - span.size().x / 2);
      }
      return std::pair(clearance, point.place.y);
    };
    const auto from = std::ranges::max_element(lower.points, {}, merit);
    const auto to = std::ranges::min_element(upper.points, {}, [&](const OutlinePoint& point) {
      return apart(point.place.x, from->place.x);
    });
    const Point2 period(grid_.cells.x, 0);
    upper.shift(whole_turns({from->place.x - to->place.x, 0}) + period);

    Unrolled outline;
    const auto add_turn = [&](const FlatLoop& ring, std::size_t first, Point2 turn) {
      for (std::size_t i = first; i <= first + ring.size(); ++i) {
        const auto [place, point] = ring[i % ring.size()];
        outline.points.push_back({i < ring.size() ? place : place + turn, point});
      }
    };
    const auto add_seam = [&](Point2 end) {
      const Point2 start = outline.points.back().place;
      const auto [low, high] = std::minmax(start.y, end.y);
      const int rows = static_cast<int>(std::ceil(high - 0.3) - std::floor(low + 0.3)) - 1;
      for (int i = 0; i < rows; ++i) {
        const double v = std::floor(low + 0.3) + (start.y < end.y ? i + 1 : rows - i);
        const Point2 place(std::lerp(start.x, end.x, (v - start.y) / (end.y - start.y)), v);
        outline.points.push_back({place, grid_.at(place)});
      }
    };
    add_turn(lower.points, from - lower.points.begin(), period);
    add_seam(to->place);
    add_turn(upper.points, to - upper.points.begin(), -period);
    add_seam(from->place);
    return outline;
  }

  bool is_boundless() const {
    return grid_.is_closed.x && (grid_.is_closed.y || (poles_[0] && poles_[1]));
  }

 private:
  /// The v of the pole that `point` is at, if any.
  std::optional<double> pole_at(Point point) const {
    for (const int end : {0, 1}) {
      const int v = end * grid_.cells.y;
      if (poles_[end] && glm::distance(grid_.node(0, v), point) <= 2 * grid_.gap) return v;
    }
    return std::nullopt;
  }

  /// A chord may pass over a pole without a point there.
  std::optional<OutlinePoint> pole_between(OutlinePoint a, OutlinePoint b) const {
    for (const int end : {0, 1}) {
      const int v = end * grid_.cells.y;
      const double miss = distance_to_segment(a.point, b.point, grid_.node(0, v));
      if (poles_[end] && miss < 0.1 * glm::distance(a.point, b.point) &&
          std::abs(a.place.x - b.place.x) > 0.4 * grid_.cells.x) {
        return {{{a.place.x, v}, grid_.node(0, v)}};
      }
    }
    return std::nullopt;
  }

  /// A loop runs along a pole's line with the face on its left; along the last, as far as closes
  /// it.
  void settle_poles(Unrolled& loop, std::span<const std::size_t> exits) const {
    const double period = grid_.cells.x;
    for (const std::size_t exit : exits.first(exits.size() - 1)) {
      const Point2 place = loop.points[exit].place;
      const double way = place.y == 0 ? 1 : -1;
      if (way * (place.x - loop.points[exit - 1].place.x) < 1e-3)
        loop.shift({way * period, 0}, exit);
    }
    loop.shift(whole_turns(loop.points[0].place - loop.points.back().place), exits.back());
  }

  const SurfaceGrid& grid_;
  const Context& context_;
  std::array<bool, 2> poles_;
};

/// A loop that runs along a seam and back, taken apart there.
std::vector<Ring> without_seams(const Ring& ring) {
  std::vector<Ring> parts;
  Ring open;
  for (const Point point : ring) {
    const auto earlier = std::ranges::find(open, point);
    if (open.end() - earlier >= 3) parts.emplace_back(earlier, open.end());
    open.erase(earlier, open.end());
    open.push_back(point);
  }
  if (open.size() >= 3) parts.push_back(std::move(open));
  return parts;
}

std::vector<Unrolled> unroll_all(const SurfaceGrid& grid, const FaceBounds& bounds,
                                 const Context& context) {
  const Unroller unroller(grid, context);
  std::vector<Unrolled> loops;
  for (Ring ring : bounds.loops) {
    if (!bounds.same_sense) std::ranges::reverse(ring);
    Unrolled loop = unroller.unroll(ring);
    if (std::abs(loop.turns.x) + std::abs(loop.turns.y) < 2) {
      loops.push_back(std::move(loop));
      continue;
    }
    // Both rims run the same way round, which is wrong but common.
    context.spend(ring.size() * ring.size() / 64);
    for (Ring& part : without_seams(ring)) loops.push_back(unroller.unroll(std::move(part)));
  }
  std::erase_if(loops, [](const Unrolled& loop) {
    return loop.turns == glm::ivec2(0) && std::abs(loop.area()) < 1e-9;
  });
  return loops;
}

}  // namespace

std::vector<FlatLoop> lay_flat(SurfaceGrid& grid, FaceBounds& bounds, const Context& context) {
  const auto transpose = [&] {
    grid = grid.transposed(context);
    bounds.same_sense = !bounds.same_sense;
  };
  if (grid.has_pole(0, 0) || grid.has_pole(0, 1)) transpose();
  std::vector<Unrolled> loops = unroll_all(grid, bounds, context);
  if (std::ranges::any_of(loops, [](const Unrolled& loop) { return loop.turns.y != 0; })) {
    transpose();
    loops = unroll_all(grid, bounds, context);
  }

  const Unroller unroller(grid, context);
  std::vector<Unrolled> rings;
  std::vector<Unrolled> holes;
  for (Unrolled& loop : loops) {
    if (loop.turns.y != 0 || std::abs(loop.turns.x) > 1 ||
        (loop.turns.x != 0 && rings.size() == 2)) {
      throw Error("its edges do not bound a part of its surface");
    }
    (loop.turns.x != 0 ? rings : holes).push_back(std::move(loop));
  }
  const auto largest = std::ranges::max_element(
      holes, {}, [](const Unrolled& loop) { return std::abs(loop.area()); });
  // Which way a sliver runs is chance.
  const bool lacks_outline =
      holes.empty() || (!bounds.has_outer && largest->area() < -0.1 * largest->bounds().diagonal());
  Unrolled outline;
  if (!rings.empty() || (lacks_outline && unroller.is_boundless())) {
    auto [lower, upper] = unroller.band_of(std::move(rings));
    outline = unroller.cut_open(lower, std::move(upper), holes);
  } else if (!holes.empty()) {
    outline = std::move(*largest);
    holes.erase(largest);
    if (outline.area() < 0) outline.reverse();
  }

  const Point middle = outline.bounds().centre();
  std::vector<FlatLoop> flat{std::move(outline.points)};
  for (Unrolled& hole : holes) {
    hole.shift(unroller.whole_turns(middle - hole.bounds().centre()));
    flat.push_back(std::move(hole.points));
  }
  return flat;
}

}  // namespace bspwalk::ifc
