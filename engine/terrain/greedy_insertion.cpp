// Garland and Heckbert, "Fast polygonal approximation of terrains and height fields" (1995),
// algorithm III, with Bowyer and Watson's insertion.

#include "terrain/greedy_insertion.h"

#include <algorithm>
#include <queue>

#include "base/index.h"

namespace bspwalk::terrain {
namespace {

std::int64_t twice_area(Sample a, Sample b, Sample c) {
  return std::int64_t{b.x - a.x} * (c.y - a.y) - std::int64_t{b.y - a.y} * (c.x - a.x);
}

bool is_in_circle(const GridTriangle& triangle, Sample point) {
  std::int64_t sum = 0;
  for (int i = 0; i < 3; ++i) {
    const Sample arm = triangle[i] - point;
    sum += (std::int64_t{arm.x} * arm.x + std::int64_t{arm.y} * arm.y) *
           twice_area(point, triangle[(i + 1) % 3], triangle[(i + 2) % 3]);
  }
  return sum > 0;
}

/// Edge 3t + i runs from corner i of triangle t to the next.
class Triangulation {
 public:
  explicit Triangulation(const GridRect& tile) {
    const Sample right(tile.high.x, tile.low.y);
    const Sample left(tile.low.x, tile.high.y);
    triangles = {{tile.low, right, tile.high}, {tile.high, left, tile.low}};
    twins_ = {no_index, no_index, 5, no_index, no_index, 2};
  }

  /// A triangle that holds `point`, found by walking from another.
  Index locate(Sample point, Index triangle) const {
    for (Index edge = 0; edge < 3;) {
      const GridTriangle& corners = triangles[triangle];
      if (twice_area(corners[edge], corners[(edge + 1) % 3], point) >= 0) {
        ++edge;
      } else {
        triangle = twins_[3 * triangle + edge] / 3;
        edge = 0;
      }
    }
    return triangle;
  }

  /// `holder` has the point, but not as a corner. Returns the triangles that are new or changed.
  const std::vector<Index>& insert(Sample point, Index holder) {
    dig_cavity(point, holder);
    while (fan_.size() < rim_.size()) {
      fan_.push_back(count_of(triangles));
      triangles.emplace_back();
    }
    twins_.resize(3 * triangles.size());
    for (std::size_t i = 0; i < rim_.size(); ++i) {
      const auto [from, to, outside] = rim_[i];
      const std::size_t next = i + 1 == rim_.size() ? 0 : i + 1;
      const Index edge = 3 * fan_[i];
      const Index spoke = 3 * fan_[next] + 2;
      triangles[fan_[i]] = {from, to, point};
      twins_[edge] = outside;
      if (outside != no_index) twins_[outside] = edge;
      const bool is_closed = rim_[next].from == to;  // Unless the point is on the tile's border.
      twins_[edge + 1] = is_closed ? spoke : no_index;
      twins_[spoke] = is_closed ? edge + 1 : no_index;
    }
    return fan_;
  }

  std::vector<GridTriangle> triangles;

 private:
  struct RimEdge {
    Sample from;
    Sample to;
    Index outside;
  };

  /// Finds the triangles whose circles hold the point, and the edges round them, in order.
  void dig_cavity(Sample point, Index holder) {
    rim_.clear();
    fan_.assign(1, holder);
    pending_ = {3 * holder + 2, 3 * holder + 1, 3 * holder};
    while (!pending_.empty()) {
      const Index edge = pending_.back();
      pending_.pop_back();
      const Index twin = twins_[edge];
      if (twin != no_index && is_in_circle(triangles[twin / 3], point)) {
        fan_.push_back(twin / 3);
        for (const Index turn : {2, 1}) pending_.push_back(twin - twin % 3 + (twin + turn) % 3);
        continue;
      }
      const Sample from = triangles[edge / 3][edge % 3];
      const Sample to = triangles[edge / 3][(edge + 1) % 3];
      if (twice_area(from, to, point) != 0) rim_.push_back({from, to, twin});
    }
  }

  std::vector<Index> twins_;  ///< By edge: the same one in the next triangle, if there is one.
  std::vector<RimEdge> rim_;
  std::vector<Index> fan_;
  std::vector<Index> pending_;
};

struct Candidate {
  double error = 0;
  Sample sample{0};
  Index triangle = 0;
  Index version = 0;

  bool operator<(const Candidate& other) const { return error < other.error; }
};

/// The sample that is furthest from a triangle, of those under it and within the tile's border.
Candidate worst_sample(const HeightGrid& grid, GridTriangle corners, const GridRect& tile) {
  Candidate worst;
  if (corners[0].y > corners[1].y) std::swap(corners[0], corners[1]);
  if (corners[1].y > corners[2].y) std::swap(corners[1], corners[2]);
  if (corners[0].y > corners[1].y) std::swap(corners[0], corners[1]);
  const auto [top, middle, bottom] = corners;
  const auto area = static_cast<double>(twice_area(top, middle, bottom));
  if (std::abs(area) < 2) return worst;  // By Pick's theorem it has only its corners.
  const double base = grid[top];
  const Vector u(middle - top, grid[middle] - base);
  const Vector v(bottom - top, grid[bottom] - base);
  const Point2 slope = Point2(u.z * v.y - v.z * u.y, v.z * u.x - u.z * v.x) / area;
  if (std::isnan(slope.x)) return worst;
  const auto lean = [](Sample side) { return side.y == 0 ? 0 : 1.0 * side.x / side.y; };
  const double long_lean = lean(bottom - top);
  const double upper_lean = lean(middle - top);
  const double lower_lean = lean(bottom - middle);
  for (int y = std::max(top.y, tile.low.y + 1); y <= std::min(bottom.y, tile.high.y - 1); ++y) {
    const double one = top.x + long_lean * (y - top.y);
    const double other = middle.x + (y < middle.y ? upper_lean : lower_lean) * (y - middle.y);
    constexpr double slack = 1e-6;  // Less than an edge can miss a sample by.
    const int first = std::max(static_cast<int>(std::min(one, other) + 1 - slack), tile.low.x + 1);
    const int last = std::min(static_cast<int>(std::max(one, other) + slack), tile.high.x - 1);
    const float* row = &grid[{0, y}];
    const double start = base + slope.y * (y - top.y);
    for (int x = first; x <= last; ++x) {
      const double error = std::abs(row[x] - (start + slope.x * (x - top.x)));
      if (error > worst.error) worst = {error, {x, y}};
    }
  }
  const bool is_rounding = std::ranges::find(corners, worst.sample) != corners.end();
  return is_rounding ? Candidate() : worst;
}

bool touches_void(const HeightGrid& grid, const GridTriangle& triangle) {
  const auto [a, b, c] = triangle;
  const Sample low = glm::min(a, glm::min(b, c));
  if (glm::max(a, glm::max(b, c)) != low + 1) return std::isnan(grid[a] + grid[b] + grid[c]);
  return std::isnan(grid[low] + grid[low + 1] + grid[low + Sample(1, 0)] +
                    grid[low + Sample(0, 1)]);
}

}  // namespace

std::vector<GridTriangle> triangulate_tile(const HeightGrid& grid, const Grid<std::uint8_t>& kept,
                                           const GridRect& tile, double error,

                                           const Progress& progress) {
  Triangulation mesh(tile);
  Index latest = 0;
  for (int y = tile.low.y; y <= tile.high.y; ++y) {
    const bool has_corners = y == tile.low.y || y == tile.high.y;
    for (int x = tile.low.x + int{has_corners}; x <= tile.high.x - int{has_corners}; ++x) {
      if (kept[{x, y}] == 0) continue;
      latest = mesh.insert({x, y}, mesh.locate({x, y}, latest)).front();
    }
  }

  std::priority_queue<Candidate> queue;
  std::vector<Index> versions(mesh.triangles.size());
  const auto scan = [&](Index triangle) {
    const Candidate worst = worst_sample(grid, mesh.triangles[triangle], tile);
    ++versions[triangle];
    constexpr double rounding = 1e-9;
    if (worst.error > error + rounding)
      queue.push({worst.error, worst.sample, triangle, versions[triangle]});
  };
  for (Index triangle = 0; triangle < count_of(versions); ++triangle) scan(triangle);
  while (!queue.empty()) {
    const Candidate next = queue.top();
    queue.pop();
    if (next.version != versions[next.triangle]) continue;
    progress.throw_if_cancelled();
    const std::vector<Index>& changed = mesh.insert(next.sample, next.triangle);
    versions.resize(mesh.triangles.size());
    for (const Index triangle : changed) scan(triangle);
  }
  std::erase_if(mesh.triangles, [&](const GridTriangle& each) { return touches_void(grid, each); });
  return std::move(mesh.triangles);
}

}  // namespace bspwalk::terrain
