#include "section/wall_cells.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "geometry/polygon.h"

namespace bspwalk::section {
namespace {

constexpr std::size_t most_cell_edges = 2000;  ///< Foliage has many more, and they are short.

double edge_length(const Edge& edge) {
  return glm::distance(edge.from, edge.to);
}

/// Where one crosses another, or ends within `reach` of it.
std::vector<Edge> divided(std::vector<Edge> edges, double reach) {
  const auto left_end = [](const Edge& edge) { return std::min(edge.from.x, edge.to.x); };
  std::ranges::stable_sort(edges, {}, left_end);
  std::vector<Ring2> stops(edges.size());
  const auto meet_ends = [&](std::size_t edge, const Edge& other) {
    for (const Point2 end : {other.from, other.to}) {
      if (distance_to_segment({edges[edge].from, 0}, {edges[edge].to, 0}, {end, 0}) <= reach)
        stops[edge].push_back(end);
    }
  };
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const Edge& a = edges[i];
    const Point2 low = glm::min(a.from, a.to) - reach;
    const Point2 high = glm::max(a.from, a.to) + reach;
    for (std::size_t k = i + 1; k < edges.size() && left_end(edges[k]) <= high.x; ++k) {
      const Edge& b = edges[k];
      if (std::max(b.from.y, b.to.y) < low.y || std::min(b.from.y, b.to.y) > high.y) continue;
      const std::size_t before = stops[i].size() + stops[k].size();
      meet_ends(i, b);
      meet_ends(k, a);
      const auto share = crossing_share(a.from, a.to, b.from, b.to);
      if (!share || stops[i].size() + stops[k].size() > before) continue;
      stops[k].push_back(stops[i].emplace_back(glm::mix(a.from, a.to, *share)));
    }
  }
  std::vector<Edge> parts;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    Edge part = edges[i];
    stops[i].insert(stops[i].end(), {part.from, part.to});
    std::ranges::stable_sort(
        stops[i], {}, [along = part.to - part.from](Point2 stop) { return glm::dot(stop, along); });
    drop_repeats(stops[i]);
    for (std::size_t k = 1; k < stops[i].size(); ++k) {
      part.from = stops[i][k - 1];
      part.to = stops[i][k];
      parts.push_back(part);
    }
  }
  return parts;
}

/// A stretch between two nodes, seen from the cell on its left.
struct CellSide {
  Step step = 0;  ///< Of one edge that lies there.
  bool faces_out = false;
  bool faces_in = false;  ///< With neither, it is only a bridge.
};

/// By the nodes that they run from and to.
std::map<std::pair<Index, Index>, CellSide> cell_sides(const EdgeGraph& graph) {
  std::map<std::pair<Index, Index>, CellSide> sides;
  for (Step step = 0; step < 2 * count_of(graph.edges()); ++step) {
    if (graph.is_taken(step / 2)) continue;
    CellSide& side =
        sides.try_emplace({graph.node_of(step), graph.node_of(step ^ 1)}, CellSide{step})
            .first->second;
    if (graph.object_of(step) == no_index) continue;
    side.step = step;
    (step % 2 ? side.faces_in : side.faces_out) = true;
  }
  return sides;
}

/// From each free end, square across to the nearest edge that is within a wall's thickness. They
/// are of no object.
std::vector<Edge> bridges(const EdgeGraph& graph, const Sizes& sizes, double reach) {
  const auto sides = cell_sides(graph);
  std::map<Index, int> degrees;
  for (const auto& [nodes, side] : sides) ++degrees[nodes.first];
  std::vector<Edge> found;
  for (const auto& [nodes, side] : sides) {
    if (degrees[nodes.first] > 1) continue;
    const Point2 tip = graph.start_of(side.step);
    const Point2 along = glm::normalize(Point2(graph.along(side.step)));
    const Point2 left(-along.y, along.x);
    // Just short of the tip, so that it does not slip past the tip of the wall's other side.
    const Point2 start = tip + reach / 2 * along;
    double least = HUGE_VAL;
    Point2 end = tip;
    for (const Edge& edge : graph.edges()) {
      const auto share =
          crossing_share(start - sizes.wall * left, start + sizes.wall * left, edge.from, edge.to);
      const double offset = sizes.wall * (2 * share.value_or(0.5) - 1);
      const bool is_behind = offset > 0 ? side.faces_out : side.faces_in;
      const double cost = std::abs(offset) + (is_behind ? 0 : sizes.wall);
      if (std::abs(offset) > reach && cost < least)
        std::tie(least, end) = std::pair(cost, tip + offset * left);
    }
    if (end != tip) found.push_back({tip, end, graph.edges()[side.step / 2].fragment, no_index});
  }
  return found;
}

/// A junction is a small cell that counts as wall if walls lead off from it.
enum class CellKind : std::uint8_t { air, junction, wall };

CellKind kind_of_cell(const EdgeGraph& graph, std::span<const CellSide> cell, double area,
                      const Sizes& sizes) {
  double perimeter = 0;
  double real = 0;
  double outward = 0;
  double inward = 0;
  std::map<Index, double> by_object;
  for (const auto [step, faces_out, faces_in] : cell) {
    const double length = glm::length(graph.along(step));
    perimeter += length;
    if (!faces_out && !faces_in) continue;
    real += length;
    by_object[graph.object_of(step)] += length;
    if (faces_out != faces_in) (faces_out ? outward : inward) += length;
  }
  const double thickness = thickness_of(area, perimeter);
  const bool is_a_gap = inward > 0.8 * real && real < perimeter;
  if (area <= 0 || thickness > sizes.wall || is_a_gap) return CellKind::air;
  const auto is_most = [&](const auto& entry) { return entry.second > 0.7 * real; };
  const bool is_a_strip = perimeter > 12 * thickness && std::ranges::any_of(by_object, is_most);
  if (real >= 0.75 * perimeter && (outward > 0.7 * real || is_a_strip)) return CellKind::wall;
  return perimeter <= 4 * sizes.wall && inward <= 0.8 * real ? CellKind::junction : CellKind::air;
}

}  // namespace

std::vector<Solid> find_wall_cells(std::vector<Edge> edges, const Sizes& sizes) {
  const double reach = std::max(sizes.crack / 4, sizes.weld);
  std::ranges::stable_sort(edges, std::greater(), edge_length);
  edges.resize(std::min(edges.size(), most_cell_edges));
  std::erase_if(edges, [&](const Edge& edge) { return edge_length(edge) < reach / 4; });
  const std::vector<Edge> unbridged = divided(edges, reach);
  std::ranges::copy(bridges(EdgeGraph(unbridged, reach), sizes, reach), std::back_inserter(edges));
  const std::vector<Edge> parts = divided(std::move(edges), reach);
  const EdgeGraph graph(parts, reach);

  // With an edge each way along every stretch, the loops are the cells.
  std::vector<CellSide> sides;
  std::vector<Edge> both_ways;
  for (const auto& [nodes, side] : cell_sides(graph)) {
    sides.push_back(side);
    both_ways.push_back({graph.start_of(side.step), graph.start_of(side.step ^ 1)});
  }
  const std::vector<Path> loops = EdgeGraph(both_ways, 0).closed_paths({});
  const auto ring_round = [&](const Path& loop) {
    Ring2 ring;
    for (const Step step : loop) ring.push_back(both_ways[step / 2].from);
    return ring;
  };
  std::vector<Solid> walls;
  std::set<Step> beside_walls;
  const auto add_wall = [&](const Path& loop) {
    const Ring2 ring = ring_round(loop);
    walls.push_back({parts[sides[loop[0] / 2].step / 2].fragment, trapezoids_of({&ring, 1}), ring});
  };
  std::vector<const Path*> junctions;
  for (const Path& loop : loops) {
    std::vector<CellSide> cell;
    for (const Step step : loop) cell.push_back(sides[step / 2]);
    const CellKind kind = kind_of_cell(graph, cell, signed_area(ring_round(loop)), sizes);
    if (kind == CellKind::junction) junctions.push_back(&loop);
    if (kind != CellKind::wall) continue;
    add_wall(loop);
    for (const CellSide& side : cell) beside_walls.insert(side.step ^ 1);
  }
  for (const Path* loop : junctions) {
    double vote = 0;  // Positive if walls lie along over two fifths of its perimeter.
    for (const Step step : *loop) {
      const Step own = sides[step / 2].step;
      vote += glm::length(graph.along(own)) * (beside_walls.contains(own) ? 3 : -2);
    }
    if (vote > 0) add_wall(*loop);
  }
  return walls;
}

}  // namespace bspwalk::section
