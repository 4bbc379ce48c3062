#include "section/gaps.h"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace bspwalk::section {
namespace {

/// For each tip, the one that it is joined to. A path's start is its number doubled, and its end
/// is one more.
std::vector<Index> pair_tips(const EdgeGraph& graph, std::span<const Path> paths,
                             const Sizes& sizes) {
  struct Tip {
    Point2 place;
    Index number;
    Index object;
    double length;  ///< Of its path.
  };
  std::vector<Tip> tips;
  for (const Path& path : paths) {
    for (const Step step : {path.front(), path.back() ^ 1}) {
      tips.push_back(
          {graph.start_of(step), count_of(tips), graph.object_of(step), graph.length_of(path)});
    }
  }
  std::ranges::stable_sort(tips, {}, [](const Tip& tip) { return tip.place.x; });
  constexpr std::size_t most_neighbours = 256;  // Foliage has thousands.
  std::vector<std::tuple<double, Index, Index>> gaps;
  for (std::size_t i = 0; i < tips.size(); ++i) {
    const Tip& a = tips[i];
    const double reach = std::min(sizes.wall, a.length);
    for (const Tip& b :
         std::span(tips).subspan(i + 1, std::min(tips.size() - i - 1, most_neighbours))) {
      if (b.place.x - a.place.x > reach) break;
      const double gap = glm::distance(a.place, b.place);
      const bool agrees = a.number % 2 != b.number % 2;
      const bool is_same = a.object == b.object;
      if (gap > std::min(reach, a.number / 2 == b.number / 2 ? b.length / 3 : b.length)) continue;
      if (!agrees && !is_same && gap > sizes.crack) continue;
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

std::vector<Path> bridged_paths(const EdgeGraph& graph, std::vector<Path> paths,
                                const Sizes& sizes) {
  const std::vector<Index> partners = pair_tips(graph, paths, sizes);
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
    const std::vector<double> gaps = graph.gaps_in(loop);
    if (3 * std::reduce(gaps.begin(), gaps.end()) <= graph.length_of(loop)) loops.push_back(loop);
  }
  return loops;
}

}  // namespace bspwalk::section
