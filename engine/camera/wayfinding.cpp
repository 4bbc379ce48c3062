// A* (Hart, Nilsson and Raphael 1968) from both ends, over a lattice whose edges are tried with the
// walker's body only when they are reached. The body slides, so a node need not lie on the
// lattice, and finds doorways and stairs that are narrow or askew.

#include "camera/wayfinding.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numbers>
#include <optional>
#include <queue>

#include "camera/motion.h"
#include "physics/free_space.h"
#include "physics/walker_collision.h"

namespace bspwalk {
namespace {

constexpr int most_paces_tried = 300'000;
constexpr double toll_of_climbing = 4;  ///< A height costs as much as a walk this many times it.

struct Foothold {
  Point eye;    ///< At the deepest stoop.
  double cost;  ///< Of the way so far, as a length of open floor.
};

/// Takes paces at the deepest stoop, since that goes wherever a walker can.
class Pacer {
 public:
  explicit Pacer(const Surroundings& around)
      : around_(around),
        up_(around.world.up()),
        body_(around, WalkerCollision(around).deepest_stoop()) {}

  double pace() const { return body_.radius(); }
  Vector level(Vector vector) const { return vector - glm::dot(vector, up_) * up_; }

  /// Where a pace towards the vertical through `goal` ends. Nothing at a drop.
  std::optional<Foothold> paced(const Foothold& from, Point goal) const {
    Point eye = from.eye;
    // On a stair the next step is in the way until this one has been climbed.
    for (int steps = 0; steps < 3; ++steps) {
      eye = body_.strode(eye, level(goal - eye));
      const double lift = -body_.height_to_lose(eye).value_or(HUGE_VAL);
      if (std::abs(lift) > body_.knee_height()) return std::nullopt;
      if (std::abs(lift) < 0.01 * pace()) break;
      eye = lift > 0 ? eye + body_.headroom(eye, lift) * up_ : body_.slid(eye, lift * up_);
      if (has_reached(eye, goal)) break;
    }
    const Vector moved = eye - from.eye;
    const double climb = std::abs(glm::dot(moved, up_));
    const double toll = toll_at(eye) * (climb > 0.01 * pace() && is_by_a_drop(eye) ? 4 : 1);
    // Two steps at once are dearer than one after the other, so a stair is not left by its side.
    const double effort = toll_of_climbing * climb * std::max(1.0, std::pow(climb / pace(), 3));
    return Foothold{eye, from.cost + toll * glm::length(level(moved)) + effort};
  }

  /// The paces of a straight walk, if it gets there and costs no more than `to` does.
  std::optional<std::vector<Foothold>> straight(Foothold from, const Foothold& to) const {
    const Point start = from.eye;
    const double count = std::ceil(glm::length(level(to.eye - start)) / pace());
    std::vector<Foothold> paces;
    for (int i = 1; i <= count; ++i) {
      const Point goal = glm::mix(start, to.eye, i / count);
      const auto next = paced(from, goal);
      if (!next || next->cost > to.cost || !has_reached(next->eye, goal)) return std::nullopt;
      paces.push_back(from = *next);
    }
    if (paces.empty() || glm::distance(from.eye, to.eye) > pace()) return std::nullopt;
    return paces;
  }

  /// Places to stand, near `point` and in sight of it. The nearest may be on a table.
  std::vector<Foothold> footholds_by(Point point) const {
    constexpr int places = 64;
    constexpr double golden_angle = 2 * std::numbers::pi / (std::numbers::phi * std::numbers::phi);
    const double margin = margin_at(point, pace() / 2, around_);
    // A view from the open air is no walker's.
    const bool indoors = std::isfinite(body_.clearance(point, up_));
    const double deepest = (indoors ? 50 : 5) * body_.eye_height();
    std::vector<Foothold> found;
    for (int i = 0; i < places; ++i) {
      const double reach = 10 * pace() * std::sqrt(static_cast<double>(i) / places);
      const Point above = point + reach * heading(around_.world, i * golden_angle, 0);
      const double drop = body_.drop_from(above);
      const auto eye = drop < deepest ? body_.standing_on(above - drop * up_) : std::nullopt;
      if (!eye) continue;
      const Point upright = *eye + room_to_rise(*eye) * up_;
      if (!is_free(point, upright, margin, around_)) continue;
      // Dear, so that the way begins at the nearest that leads anywhere.
      found.push_back({*eye, 2 * toll_of_climbing * glm::distance(point, upright)});
    }
    return found;
  }

  /// The eyes of a walker who stands as tall as there is room to, and bends in good time.
  std::vector<Point> upright(const std::vector<Foothold>& way) const {
    std::vector<double> rises;
    rises.reserve(way.size());
    for (const Foothold& place : way) rises.push_back(room_to_rise(place.eye));
    const double most_change = pace() / 3;
    for (std::size_t i = 1, back = way.size() - 1; i < way.size(); ++i, --back) {
      rises[i] = std::min(rises[i], rises[i - 1] + most_change);
      rises[back - 1] = std::min(rises[back - 1], rises[back] + most_change);
    }
    std::vector<Point> eyes;
    eyes.reserve(way.size());
    for (std::size_t i = 0; i < way.size(); ++i) eyes.push_back(way[i].eye + rises[i] * up_);
    return eyes;
  }

 private:
  bool has_reached(Point eye, Point goal) const {
    return glm::length(level(goal - eye)) < 0.1 * pace();
  }
  double room_to_rise(Point eye) const { return body_.headroom(eye, body_.deepest_stoop()); }
  /// As at the side of a stair that has no rail.
  bool is_by_a_drop(Point eye) const {
    const double reach = body_.eye_height() + 2 * body_.knee_height();
    const Vector east = around_.world.east();
    const Vector south = around_.world.south();
    return std::ranges::any_of(std::array{east, south, -east, -south}, [&](Vector aside) {
      const Point beside = eye + 1.5 * pace() * aside;
      return std::isinf(body_.clearance(beside, -up_, reach));
    });
  }
  /// What a length costs here: more beside a wall, or under a low ceiling.
  double toll_at(Point eye) const {
    const Point chin = eye + (body_.deepest_stoop() - pace()) * up_;
    if (is_free(chin, 3 * pace(), around_)) return 1;
    return is_free(chin, 1.7 * pace(), around_) ? 2 : 4;
  }

  const Surroundings& around_;
  Vector up_;
  WalkerCollision body_;
};

/// A cell holds one node. They are finer than the lattice, for a body that has slid off it.
constexpr double cells_in_a_pace = 2;
/// East, south and up. It is two paces high.
using LatticeCell = std::array<std::int64_t, 3>;

/// The search from one end.
class WaySearch {
 public:
  WaySearch(Point start, Point goal, const Pacer& pacer, const World& world)
      : pacer_(pacer), world_(world), goal_(goal), seeds_(pacer.footholds_by(start)) {
    for (Index i = 0; i < count_of(seeds_); ++i) {
      open_.push({seeds_[i].cost + glm::distance(seeds_[i].eye, goal), no_index, i});
    }
  }

  bool is_exhausted() const { return open_.empty(); }
  bool has_been_to(const LatticeCell& cell) const { return node_in_.contains(cell); }

  /// Tries the most promising pace, and returns its cell if that is new.
  std::optional<LatticeCell> advance() {
    while (!open_.empty()) {
      const Edge edge = open_.top();
      open_.pop();
      if (edge.from == no_index) return claim(seeds_[edge.choice], no_index);
      const Foothold& from = nodes_[edge.from].place;
      const Point goal = neighbour(from.eye, edge.choice);
      if (has_been_to(cell_of(goal))) continue;
      const auto place = pacer_.paced(from, goal);
      return place ? claim(*place, edge.from) : std::nullopt;
    }
    return std::nullopt;
  }

  /// From a cell that it has been to, back to the start.
  std::vector<Foothold> way_back_from(const LatticeCell& cell) const {
    std::vector<Foothold> way;
    for (Index node = node_in_.at(cell); node != no_index; node = nodes_[node].parent) {
      way.push_back(nodes_[node].place);
    }
    return way;
  }

 private:
  struct Visit {
    Foothold place;
    Index parent;
  };
  struct Edge {
    double estimate;
    Index from;    ///< A node, or none for a seed.
    Index choice;  ///< Of the eight directions, or of the seeds.

    bool operator<(const Edge& other) const { return estimate > other.estimate; }
  };

  LatticeCell cell_of(Point eye) const {
    const Point paces = eye / pacer_.pace();
    return {std::llround(cells_in_a_pace * glm::dot(paces, world_.east())),
            std::llround(cells_in_a_pace * glm::dot(paces, world_.south())),
            std::llround(glm::dot(paces, world_.up()) / 2)};
  }

  /// A lattice point beside the eye's nearest, at the eye's height.
  Point neighbour(Point eye, Index direction) const {
    constexpr std::array<int, 8> eastward{1, 1, 0, -1, -1, -1, 0, 1};
    const Vector step = static_cast<double>(eastward[direction]) * world_.east() +
                        static_cast<double>(eastward[(direction + 2) % 8]) * world_.south();
    const Vector level = pacer_.level(eye);
    return eye - level + pacer_.pace() * (glm::round(level / pacer_.pace()) + step);
  }

  std::optional<LatticeCell> claim(Foothold place, Index parent) {
    const LatticeCell cell = cell_of(place.eye);
    const Index node = count_of(nodes_);
    if (!node_in_.emplace(cell, node).second) return std::nullopt;
    nodes_.push_back({place, parent});
    for (Index direction = 0; direction < 8; ++direction) {
      const Point next = neighbour(place.eye, direction);
      if (has_been_to(cell_of(next))) continue;
      open_.push({place.cost + glm::distance(place.eye, next) + glm::distance(next, goal_), node,
                  direction});
    }
    return cell;
  }

  const Pacer& pacer_;
  World world_;
  Point goal_;
  std::vector<Foothold> seeds_;
  std::vector<Visit> nodes_;
  std::map<LatticeCell, Index> node_in_;
  std::priority_queue<Edge> open_;
};

/// Both halves begin where they met.
std::vector<Foothold> joined_halves(std::vector<Foothold> first,
                                    const std::vector<Foothold>& second) {
  const double whole = first.front().cost + second.front().cost;
  std::ranges::reverse(first);
  for (const Foothold& place : second) first.push_back({place.eye, whole - place.cost});
  return first;
}

/// Takes out the lattice's zigzags, by the longest straight walks that cost no more.
std::vector<Foothold> straightened(const std::vector<Foothold>& way, const Pacer& pacer,
                                   const Progress& progress) {
  std::vector<Foothold> result{way.front()};
  for (std::size_t at = 0; at + 1 < way.size();) {
    progress.throw_if_cancelled();
    std::size_t reach = way.size() - 1 - at;
    for (; reach > 1; reach = reach * 3 / 4) {
      if (const auto paces = pacer.straight(way[at], way[at + reach])) {
        result.insert(result.end(), paces->begin(), paces->end() - 1);
        break;
      }
    }
    at += reach;
    result.push_back(way[at]);
  }
  return result;
}

}  // namespace

// One search goes on when the other is exhausted, since a low stair may be passable only one way.
std::vector<Point> find_way(Point from, Point to, const Surroundings& around,
                            const Progress& progress) {
  const Pacer pacer(around);
  std::array searches{WaySearch(from, to, pacer, around.world),
                      WaySearch(to, from, pacer, around.world)};
  if (searches[0].is_exhausted() || searches[1].is_exhausted()) return {};
  std::size_t side = 0;
  for (int tried = 0; tried < most_paces_tried; ++tried) {
    progress.throw_if_cancelled();
    if (!searches[1 - side].is_exhausted()) side = 1 - side;
    if (searches[side].is_exhausted()) break;
    const auto cell = searches[side].advance();
    if (!cell || !searches[1 - side].has_been_to(*cell)) continue;
    const auto way =
        joined_halves(searches[0].way_back_from(*cell), searches[1].way_back_from(*cell));
    return pacer.upright(straightened(way, pacer, progress));
  }
  return {};
}

}  // namespace bspwalk
