#include "section/resting.h"

#include <algorithm>
#include <utility>

namespace bspwalk::section {
namespace {

/// How much of the line from a path's end to its start has an edge along it. `longest_first` has
/// every edge's length and number.
double share_supported(const EdgeGraph& graph, const Path& path,
                       std::span<const std::pair<double, Index>> longest_first, double crack) {
  const Point2 start = graph.start_of(path.back() ^ 1);
  const double length = glm::distance(start, graph.start_of(path.front()));
  const Point2 along = (graph.start_of(path.front()) - start) / length;
  double supported = 0;
  for (const auto& [own_length, index] : longest_first) {
    if (own_length < length / 32 || supported >= length) break;
    const Point2 a = graph.edges()[index].from - start;
    const Point2 b = graph.edges()[index].to - start;
    if (std::max(std::abs(cross(along, a)), std::abs(cross(along, b))) > crack) continue;
    if (std::ranges::any_of(path, [edge = index](Step step) { return step / 2 == edge; })) continue;
    supported += std::abs(std::clamp(glm::dot(a, along), 0.0, length) -
                          std::clamp(glm::dot(b, along), 0.0, length));
  }
  return supported / length;
}

}  // namespace

std::vector<Path> resting_paths(const EdgeGraph& graph, std::vector<Path> paths,
                                const Sizes& sizes) {
  std::vector<std::pair<double, Index>> longest_first;
  longest_first.reserve(graph.edges().size());
  for (const Edge& edge : graph.edges()) {
    longest_first.emplace_back(glm::distance(edge.from, edge.to), count_of(longest_first));
  }
  std::ranges::sort(longest_first, std::greater());
  std::erase_if(paths, [&](const Path& path) {
    const Point2 start = graph.start_of(path.front());
    const double gap = glm::distance(start, graph.start_of(path.back() ^ 1));
    double twice_area = 0;
    for (const Step step : path)
      twice_area += cross(graph.start_of(step) - start, graph.along(step));
    const double width = twice_area / (graph.length_of(path) + gap);
    return gap <= sizes.crack || width < sizes.crack / 2 ||
           share_supported(graph, path, longest_first, sizes.crack) < 0.6;
  });
  return paths;
}

}  // namespace bspwalk::section
