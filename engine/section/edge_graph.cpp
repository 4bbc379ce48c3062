#include "section/edge_graph.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace bspwalk::section {

void turn_round(Path& path) {
  std::ranges::reverse(path);
  for (Step& step : path) step ^= 1;
}

EdgeGraph::EdgeGraph(std::span<const Edge> edges, double weld_distance)
    : edges_(edges), nodes_(2 * edges.size()) {
  for (const Edge& edge : edges) is_taken_.push_back(edge.is_glass);
  weld(weld_distance);
}

void EdgeGraph::weld(double distance) {
  const Point2 oblique = glm::normalize(Point2(oblique_direction));
  const auto end_of = [&](Step step) {
    return step % 2 ? edges_[step / 2].to : edges_[step / 2].from;
  };
  std::vector<std::pair<double, Step>> ends;
  ends.reserve(nodes_.size());
  for (Step step = 0; step < count_of(nodes_); ++step) {
    if (!is_taken_[step / 2]) ends.emplace_back(glm::dot(end_of(step), oblique), step);
  }
  std::ranges::sort(ends);
  places_.clear();
  Index first = 0;
  for (const auto& [key, step] : ends) {
    while (first < places_.size() && glm::dot(places_[first], oblique) < key - distance) {
      ++first;
    }
    Index node = first;
    while (node < places_.size() && glm::distance(places_[node], end_of(step)) > distance) {
      ++node;
    }
    if (node == places_.size()) places_.push_back(end_of(step));
    nodes_[step] = node;
  }
  for (Step step = 0; step < count_of(nodes_); step += 2) {
    if (nodes_[step] == nodes_[step + 1]) take(step / 2);
  }
  leaving_ = Buckets<Step>(places_.size(), [&](auto put) {
    for (Step step = 0; step < count_of(nodes_); ++step) {
      if (!is_taken_[step / 2]) put(nodes_[step], step);
    }
  });
}

double EdgeGraph::length_of(const Path& path, bool backward_only) const {
  double length = 0;
  for (const Step step : path) length += !backward_only || step % 2 ? glm::length(along(step)) : 0;
  return length;
}

bool EdgeGraph::is_two_faced(const Path& path) const {
  double twinned = 0;
  for (const Step step : path) {
    const auto is_twin = [&](Step other) {
      return other % 2 == step % 2 && nodes_[other ^ 1] == nodes_[step] &&
             object_of(other) == object_of(step);
    };
    if (std::ranges::any_of(leaving_[nodes_[step ^ 1]], is_twin))
      twinned += glm::length(along(step));
  }
  return twinned > 0.8 * length_of(path);
}

// Keeps to the same winding if it can, and then turns as far as it can towards the inside. So
// blocks that abut stay apart, and a sheet that touches a solid does not lead it astray.
Step EdgeGraph::step_after(Step last, Joining joining) const {
  Step best = no_index;
  std::pair<bool, double> best_merit;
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
    const std::pair merit(agrees, last % 2 ? -turn : turn);
    if (doubles_back || (best != no_index && merit <= best_merit)) continue;
    best = step;
    best_merit = merit;
  }
  return best;
}

// A depth-first search, which takes a loop off its path wherever it meets that again.
std::vector<Path> EdgeGraph::closed_paths(Joining joining) {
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

std::vector<Path> EdgeGraph::open_paths(Joining joining) {
  std::vector<Path> paths;
  is_tried_ = is_taken_;
  for (Index edge = 0; edge < count_of(edges_); ++edge) {
    if (is_tried_[edge]) continue;
    is_tried_[edge] = true;
    Path& path = paths.emplace_back(1, 2 * edge + 1);
    for (int end = 0; end < 2; ++end) {
      for (Step next = 0; (next = step_after(path.back(), joining)) != no_index;) {
        is_tried_[next / 2] = true;
        path.push_back(next);
      }
      if (end == 0 || 2 * length_of(path, true) > length_of(path)) turn_round(path);
    }
  }
  return paths;
}

}  // namespace bspwalk::section
