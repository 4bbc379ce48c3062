#include "section/loops.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

#include "base/buckets.h"

namespace bspwalk::section {
namespace {

/// An edge's number, doubled, and one more if it is taken backward.
using Step = Index;
using Path = std::vector<Step>;

struct Joining {
  bool across_objects;
  bool against_winding;
};

class LoopFinder {
 public:
  LoopFinder(std::span<const Edge> edges, const Sizes& sizes)
      : edges_(edges), sizes_(sizes), nodes_(2 * edges.size()) {
    weld();
    for (Index edge = 0; edge < count_of(edges); ++edge) {
      is_taken_.push_back(edges[edge].is_glass || nodes_[2 * edge] == nodes_[2 * edge + 1]);
    }
    leaving_ = Buckets<Step>(places_.size(), [&](auto put) {
      for (Step step = 0; step < count_of(nodes_); ++step) {
        if (!is_taken_[step / 2]) put(nodes_[step], step);
      }
    });
  }

  Loops run() {
    for (const Joining joining : {Joining{false, false}, {true, false}, {false, true}}) {
      add_outlines(closed_paths(joining));
    }
    add_outlines(bridged(open_paths()));
    for (Index edge = 0; edge < count_of(edges_); ++edge) {
      if (!is_taken_[edge]) found_.loose_edges.push_back(edge);
    }
    return std::move(found_);
  }

 private:
  Point2 start_of(Step step) const { return places_[nodes_[step]]; }
  Vector along(Step step) const { return {start_of(step ^ 1) - start_of(step), 0}; }
  Index object_of(Step step) const { return edges_[step / 2].object; }
  double length_of(const Path& path, bool backward_only = false) const {
    double length = 0;
    for (const Step step : path)
      length += !backward_only || step % 2 ? glm::length(along(step)) : 0;
    return length;
  }
  static void turn_round(Path& path) {
    std::ranges::reverse(path);
    for (Step& step : path) step ^= 1;
  }

  void weld() {
    const Point2 oblique = glm::normalize(Point2(oblique_direction));
    const auto end_of = [&](Step step) {
      return step % 2 ? edges_[step / 2].to : edges_[step / 2].from;
    };
    std::vector<std::pair<double, Step>> ends;
    ends.reserve(nodes_.size());
    for (Step step = 0; step < count_of(nodes_); ++step) {
      ends.emplace_back(glm::dot(end_of(step), oblique), step);
    }
    std::ranges::sort(ends);
    Index first = 0;
    for (const auto& [key, step] : ends) {
      while (first < places_.size() && glm::dot(places_[first], oblique) < key - sizes_.weld) {
        ++first;
      }
      Index node = first;
      while (node < places_.size() && glm::distance(places_[node], end_of(step)) > sizes_.weld) {
        ++node;
      }
      if (node == places_.size()) places_.push_back(end_of(step));
      nodes_[step] = node;
    }
  }

  /// Keeps to the same winding and object if it can, and then turns as far as it can towards the
  /// inside, so that a sheet that touches a solid does not lead it astray.
  Step step_after(Step last, Joining joining) const {
    Step best = no_index;
    std::tuple<bool, bool, double> best_merit;
    for (const Step step : leaving_[nodes_[last ^ 1]]) {
      const bool agrees = step % 2 == last % 2;
      const bool is_same = object_of(step) == object_of(last);
      if (is_tried_[step / 2] || (!agrees && !joining.against_winding) ||
          (!is_same && !joining.across_objects)) {
        continue;
      }
      const double turn =
          std::atan2(glm::cross(along(last), along(step)).z, glm::dot(along(last), along(step)));
      const bool doubles_back = std::abs(turn) > 3.14;
      const std::tuple merit(agrees, is_same, last % 2 ? -turn : turn);
      if (doubles_back || (best != no_index && merit <= best_merit)) continue;
      best = step;
      best_merit = merit;
    }
    return best;
  }

  /// A depth-first search, which takes a loop off its path wherever it meets that again.
  std::vector<Path> closed_paths(Joining joining) {
    std::vector<Path> loops;
    std::vector<Index> place_in_path(places_.size(), no_index);
    Path path;
    is_tried_ = is_taken_;
    const auto push = [&](Step step) {
      place_in_path[nodes_[step]] = count_of(path);
      is_tried_[step / 2] = true;
      path.push_back(step);
    };
    const auto shorten = [&](Index size) {
      for (; path.size() > size; path.pop_back()) place_in_path[nodes_[path.back()]] = no_index;
    };
    for (Index edge = 0; edge < count_of(edges_); ++edge) {
      if (!is_tried_[edge]) push(2 * edge);
      while (!path.empty()) {
        if (const Index met = place_in_path[nodes_[path.back() ^ 1]]; met != no_index) {
          loops.emplace_back(path.begin() + met, path.end());
          shorten(met);
        } else if (const Step next = step_after(path.back(), joining); next != no_index) {
          push(next);
        } else {
          shorten(count_of(path) - 1);
        }
      }
    }
    return loops;
  }

  std::vector<Path> open_paths() {
    std::vector<Path> paths;
    is_tried_ = is_taken_;
    for (Index edge = 0; edge < count_of(edges_); ++edge) {
      if (is_tried_[edge]) continue;
      is_tried_[edge] = true;
      Path& path = paths.emplace_back(1, 2 * edge + 1);
      for (int end = 0; end < 2; ++end) {
        for (Step next = 0; (next = step_after(path.back(), {true, true})) != no_index;) {
          is_tried_[next / 2] = true;
          path.push_back(next);
        }
        if (end == 0 || 2 * length_of(path, true) > length_of(path)) turn_round(path);
      }
    }
    return paths;
  }

  /// For each tip, the one that it is joined to. A path's start is its number doubled, and its end
  /// is one more.
  std::vector<Index> pair_tips(std::span<const Path> paths) const {
    struct Tip {
      Point2 place;
      Index number;
      Index object;
      double length;  ///< Of its path.
    };
    std::vector<Tip> tips;
    for (const Path& path : paths) {
      for (const Step step : {path.front(), path.back() ^ 1}) {
        tips.push_back({start_of(step), count_of(tips), object_of(step), length_of(path)});
      }
    }
    std::ranges::stable_sort(tips, {}, [](const Tip& tip) { return tip.place.x; });
    constexpr std::size_t most_neighbours = 256;  // Foliage has thousands.
    std::vector<std::tuple<double, Index, Index>> gaps;
    for (std::size_t i = 0; i < tips.size(); ++i) {
      const Tip& a = tips[i];
      const double reach = std::min(sizes_.wall, a.length);
      for (const Tip& b :
           std::span(tips).subspan(i + 1, std::min(tips.size() - i - 1, most_neighbours))) {
        if (b.place.x - a.place.x > reach) break;
        const double gap = glm::distance(a.place, b.place);
        const bool agrees = a.number % 2 != b.number % 2;
        const bool is_same = a.object == b.object;
        if (gap > std::min(reach, a.number / 2 == b.number / 2 ? b.length / 3 : b.length)) continue;
        if (!agrees && !is_same && gap > sizes_.crack) continue;
        gaps.emplace_back(gap * (agrees ? 1 : 4) * (is_same ? 1 : 4), a.number, b.number);
      }
    }
    std::ranges::sort(gaps);
    std::vector<Index> partners(tips.size(), no_index);
    for (const auto& [cost, a, b] : gaps) {
      if (partners[a] != no_index || partners[b] != no_index) continue;
      partners[a] = b;
      partners[b] = a;
    }
    return partners;
  }

  /// The loops that paths make if gaps of up to a third of their length are closed.
  std::vector<Path> bridged(std::vector<Path> paths) const {
    const std::vector<Index> partners = pair_tips(paths);
    std::vector<Path> loops;
    for (Index first = 0; first < count_of(paths); ++first) {
      Path loop;
      Index tip = 2 * first;
      for (; tip != no_index && !paths[tip / 2].empty(); tip = partners[tip ^ 1]) {
        Path path = std::exchange(paths[tip / 2], {});
        if (tip % 2) turn_round(path);
        loop.insert(loop.end(), path.begin(), path.end());
      }
      if (tip != 2 * first || loop.empty()) continue;
      const std::vector<double> gaps = gaps_in(loop);
      if (3 * std::reduce(gaps.begin(), gaps.end()) <= length_of(loop)) loops.push_back(loop);
    }
    return loops;
  }

  /// After each step.
  std::vector<double> gaps_in(const Path& loop) const {
    std::vector<double> gaps;
    gaps.reserve(loop.size());
    for (std::size_t i = 0; i < loop.size(); ++i) {
      gaps.push_back(glm::distance(start_of(loop[i] ^ 1), start_of(loop[(i + 1) % loop.size()])));
    }
    return gaps;
  }

  /// Without the points on the way along a straight side.
  Ring2 ring_of(const Path& loop) const {
    Ring2 ring;
    const auto add = [&](Point2 point) {
      if (!ring.empty() && ring.back() == point) return;
      if (ring.size() > 1 && distance_to_segment({ring[ring.size() - 2], 0}, {point, 0},
                                                 {ring.back(), 0}) < sizes_.weld / 64) {
        ring.pop_back();
      }
      ring.push_back(point);
    };
    for (const Step step : loop) {
      add(start_of(step));
      add(start_of(step ^ 1));
    }
    if (ring.back() == ring.front()) ring.pop_back();
    return ring;
  }

  /// For each loop, the first of those that it is joined to by corners within an object.
  std::vector<Index> leaders_of(std::span<const Path> loops) const {
    std::vector<Index> leaders(loops.size());
    std::iota(leaders.begin(), leaders.end(), 0);
    const auto leader_of = [&](Index loop) {
      while (leaders[loop] != loop) loop = leaders[loop] = leaders[leaders[loop]];
      return loop;
    };
    std::vector<std::tuple<Index, Index, Index>> visits;
    for (Index loop = 0; loop < count_of(loops); ++loop) {
      for (const Step step : loops[loop]) visits.emplace_back(nodes_[step], object_of(step), loop);
    }
    std::ranges::sort(visits);
    for (std::size_t i = 1; i < visits.size(); ++i) {
      const auto [node, object, loop] = visits[i];
      if (node != std::get<0>(visits[i - 1]) || object != std::get<1>(visits[i - 1])) continue;
      const auto [low, high] =
          std::minmax({leader_of(loop), leader_of(std::get<2>(visits[i - 1]))});
      leaders[high] = low;
    }
    for (Index loop = 0; loop < count_of(loops); ++loop) leaders[loop] = leader_of(loop);
    return leaders;
  }

  void add_outlines(std::vector<Path> loops) {
    const std::vector<Index> leaders = leaders_of(loops);
    std::map<Index, Outline> outlines;
    for (Index i = 0; i < count_of(loops); ++i) {
      Path& loop = loops[i];
      const double length = length_of(loop);
      if (2 * length_of(loop, true) > length) turn_round(loop);
      Outline& outline =
          outlines.try_emplace(leaders[i], Outline{{}, loop[0] / 2, object_of(loop[0])})
              .first->second;
      outline.rings.push_back(ring_of(loop));
      outline.perimeter += length;
      outline.has_gaps |= std::ranges::max(gaps_in(loop)) > sizes_.crack;
      outline.is_mixed |= length_of(loop, true) > 0.4 * length;
      for (const Step step : loop) {
        is_taken_[step / 2] = true;
        outline.depth += edges_[step / 2].depth * glm::length(along(step));
        if (object_of(step) != outline.object) outline.object = no_index;
      }
    }
    for (auto& [leader, outline] : outlines) {
      outline.depth /= outline.perimeter;
      found_.outlines.push_back(std::move(outline));
    }
  }

  std::span<const Edge> edges_;
  Sizes sizes_;
  std::vector<Index> nodes_;    ///< Where each step starts.
  std::vector<Point2> places_;  ///< By node.
  Buckets<Step> leaving_;       ///< By node.
  std::vector<bool> is_taken_;  ///< By edge.
  std::vector<bool> is_tried_;
  Loops found_;
};

}  // namespace

Loops find_loops(std::span<const Edge> edges, const Sizes& sizes) {
  return LoopFinder(edges, sizes).run();
}

}  // namespace bspwalk::section
