#include "section/loops.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>

#include "section/resting.h"

namespace bspwalk::section {
namespace {

/// Without the points on the way along a straight side.
Ring2 ring_of(const EdgeGraph& graph, const Path& loop, const Sizes& sizes) {
  Ring2 ring;
  const auto add = [&](Point2 point) {
    if (!ring.empty() && ring.back() == point) return;
    if (ring.size() > 1 && distance_to_segment({ring[ring.size() - 2], 0}, {point, 0},
                                               {ring.back(), 0}) < sizes.weld / 64) {
      ring.pop_back();
    }
    ring.push_back(point);
  };
  for (const Step step : loop) {
    add(graph.start_of(step));
    add(graph.start_of(step ^ 1));
  }
  if (ring.back() == ring.front()) ring.pop_back();
  return ring;
}

/// For each loop, the first of those that it is joined to by corners within an object.
std::vector<Index> leaders_of(const EdgeGraph& graph, std::span<const Path> loops) {
  std::vector<Index> leaders(loops.size());
  std::iota(leaders.begin(), leaders.end(), 0);
  const auto leader_of = [&](Index loop) {
    while (leaders[loop] != loop) loop = leaders[loop] = leaders[leaders[loop]];
    return loop;
  };
  std::vector<std::tuple<Index, Index, Index>> visits;
  for (Index loop = 0; loop < count_of(loops); ++loop) {
    if (graph.is_two_faced(loops[loop])) continue;
    for (const Step step : loops[loop])
      visits.emplace_back(graph.node_of(step), graph.object_of(step), loop);
  }
  std::ranges::sort(visits);
  for (std::size_t i = 1; i < visits.size(); ++i) {
    const auto [node, object, loop] = visits[i];
    if (node != std::get<0>(visits[i - 1]) || object != std::get<1>(visits[i - 1])) continue;
    const auto [low, high] = std::minmax({leader_of(loop), leader_of(std::get<2>(visits[i - 1]))});
    leaders[high] = low;
  }
  for (Index loop = 0; loop < count_of(loops); ++loop) leaders[loop] = leader_of(loop);
  return leaders;
}

void take_outlines(EdgeGraph& graph, std::vector<Path> loops, const Sizes& sizes, Loops& found) {
  const std::vector<Index> leaders = leaders_of(graph, loops);
  std::map<Index, Outline> outlines;
  for (Index i = 0; i < count_of(loops); ++i) {
    Path& loop = loops[i];
    const double length = graph.length_of(loop);
    if (2 * graph.length_of(loop, true) > length) turn_round(loop);
    Outline& outline =
        outlines.try_emplace(leaders[i], Outline{.object = graph.object_of(loop[0])}).first->second;
    outline.rings.push_back(ring_of(graph, loop, sizes));
    const double gap = glm::distance(graph.start_of(loop.back() ^ 1), graph.start_of(loop.front()));
    outline.perimeter += length + gap;
    outline.has_gaps |= gap > 0;
    outline.is_mixed |= graph.length_of(loop, true) > 0.4 * length || graph.is_two_faced(loop);
    for (const Step step : loop) {
      graph.take(step / 2);
      outline.edges.push_back(step / 2);
      outline.depth += graph.edges()[step / 2].depth * glm::length(graph.along(step));
      if (graph.object_of(step) != outline.object) outline.object = no_index;
    }
  }
  for (auto& [leader, outline] : outlines) {
    outline.depth /= outline.perimeter;
    found.outlines.push_back(std::move(outline));
  }
}

}  // namespace

Loops find_loops(std::span<const Edge> edges, const Sizes& sizes) {
  Loops found;
  EdgeGraph graph(edges, sizes.weld);
  const auto take = [&](std::vector<Path> loops) {
    take_outlines(graph, std::move(loops), sizes, found);
  };
  take(graph.closed_paths({}));
  take(graph.closed_paths({.across_objects = true}));
  take(graph.closed_paths({.against_winding = true}));
  take(resting_paths(graph, graph.open_paths({.against_winding = true}), sizes));
  graph.weld(std::max(sizes.crack, sizes.weld));
  take(graph.closed_paths({.across_objects = true}));
  for (Index edge = 0; edge < count_of(edges); ++edge) {
    if (!graph.is_taken(edge)) found.loose_edges.push_back(edge);
  }
  return found;
}

}  // namespace bspwalk::section
