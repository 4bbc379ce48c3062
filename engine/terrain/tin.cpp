#include "terrain/tin.h"

#include <algorithm>

#include "base/threads.h"
#include "scene/scene_builder.h"
#include "terrain/roughness.h"

namespace bspwalk::terrain {
namespace {

using Kept = Grid<std::uint8_t>;

/// Smaller tiles spare the tree more cuts, and cost more points along their seams. At this mean,
/// both are a few percent.
constexpr double triangles_in_a_tile = 38;

/// The tiles, with seam i between tiles i and i + 1.
struct Tiling {
  std::vector<GridRect> tiles;
  std::vector<Tin::Seam> seams;
};

std::optional<Tin::Seam> seam_round(const GridRect& patch, const GridRect& rect) {
  const Sample shared = glm::min(patch.high, rect.high) - glm::max(patch.low, rect.low);
  for (int axis = 0; axis < 2 && shared.x > 0 && shared.y > 0; ++axis) {
    for (const int place : {patch.low[axis], patch.high[axis]}) {
      if (place > rect.low[axis] && place < rect.high[axis]) return Tin::Seam{axis, place};
    }
  }
  return std::nullopt;
}

/// `is_rough(rect)` says whether a rectangle is to be halved.
template <class IsRough>
void divide(const GridRect& rect, Index depth, const TinNeeds& needs, const IsRough& is_rough,
            Tiling& tiling) {
  std::optional<Tin::Seam> seam = needs.patch ? seam_round(*needs.patch, rect) : std::nullopt;
  const int axis = rect.span().y > rect.span().x ? 1 : 0;
  const int length = rect.span()[axis];
  if (!seam && (length > widest_tile || (length >= 2 * Roughness::block && is_rough(rect)))) {
    const int middle = rect.low[axis] + (length + Roughness::block) / 2;
    seam = {axis, middle - middle % Roughness::block};
  }
  if (!seam) return tiling.tiles.push_back(rect);
  GridRect before = rect;
  GridRect beyond = rect;
  before.high[seam->axis] = beyond.low[seam->axis] = seam->place;
  divide(before, depth + 1, needs, is_rough, tiling);
  tiling.seams.push_back({seam->axis, seam->place, depth});
  divide(beyond, depth + 1, needs, is_rough, tiling);
}

/// Both sides of each void's rim, and what is to be exact.
Kept always_kept(const HeightGrid& grid, const TinNeeds& needs) {
  Kept kept(grid.size, 0);
  const auto keep = [&](const GridRect& rect) {
    for (int y = rect.low.y; y <= rect.high.y; ++y)
      std::fill_n(&kept[{rect.low.x, y}], rect.span().x + 1, 1);
  };
  for (const GridRect& rect : needs.exact) keep(rect);
  for (int y = 0; y + 1 < grid.size.y; ++y) {
    const auto voids_at = [&](int x) {
      return int{std::isnan(grid[{x, y}])} + int{std::isnan(grid[{x, y + 1}])};
    };
    for (int x = 0; x + 1 < grid.size.x; ++x) {
      if ((voids_at(x) + voids_at(x + 1)) % 4 != 0) keep({{x, y}, {x + 1, y + 1}});
    }
  }
  return kept;
}

/// Keeps enough samples along a line between two that are kept. Each stretch is the longest whose
/// slope lies in the narrowing cone that the samples on the way allow.
void keep_along(const HeightGrid& grid, Sample from, Sample to, double error, Kept& kept) {
  const Sample step = glm::sign(to - from);
  while (from != to) {
    double least = -HUGE_VAL;
    double most = HUGE_VAL;
    Sample reached = from + step;
    for (int run = 1; least <= most; ++run) {
      const Sample next = from + run * step;
      const double rise = double{grid[next]} - grid[from];
      if (std::isnan(rise) || (rise >= least * run && rise <= most * run)) reached = next;
      if (kept[next] != 0) break;
      if (std::isnan(rise)) continue;
      least = std::max(least, (rise - error - 1e-10) / run);
      most = std::min(most, (rise + error + 1e-10) / run);
    }
    kept[from = reached] = 1;
  }
}

Tin fill_tiles(const HeightGrid& grid, Kept kept, Tiling tiling, double error, Progress& progress) {
  for (const auto& [low, high] : tiling.tiles)
    kept[low] = kept[high] = kept[{low.x, high.y}] = kept[{high.x, low.y}] = 1;
  for (const auto& [low, high] : tiling.tiles) {
    keep_along(grid, low, {high.x, low.y}, error, kept);
    keep_along(grid, low, {low.x, high.y}, error, kept);
    if (high.x + 1 == grid.size.x) keep_along(grid, {high.x, low.y}, high, error, kept);
    if (high.y + 1 == grid.size.y) keep_along(grid, {low.x, high.y}, high, error, kept);
  }
  std::vector<std::vector<GridTriangle>> meshes(tiling.tiles.size());
  std::atomic<std::size_t> done = 0;
  parallel_each(meshes.size(), 16, [&](std::size_t i) {
    meshes[i] = triangulate_tile(grid, kept, tiling.tiles[i], error, progress);
    progress.report(static_cast<double>(++done) / static_cast<double>(meshes.size()));
  });
  Tin tin{.seams = std::move(tiling.seams)};
  for (std::size_t i = 0; i < meshes.size(); ++i) {
    if (i > 0) tin.seams[i - 1].triangle = count_of(tin.triangles);
    tin.triangles.insert(tin.triangles.end(), meshes[i].begin(), meshes[i].end());
  }
  return tin;
}

}  // namespace

Tin make_tin(const HeightGrid& grid, const TinNeeds& needs, Progress& progress) {
  progress.begin("Choosing the terrain's points");
  const Kept kept = always_kept(grid, needs);
  const Roughness roughness(grid, kept, needs.error);
  if (2 * roughness.points_in(grid.whole()) > max_scene_triangles) {
    throw Error("at that error it has more than the limit of " +
                std::to_string(max_scene_triangles) + " triangles; give a larger --terrain-error");
  }
  const auto tiled = [&](double most_points) {
    Tiling tiling;
    const auto is_rough = [&](const GridRect& rect) {
      return roughness.points_in(rect) > most_points;
    };
    divide(grid.whole(), 0, needs, is_rough, tiling);
    return fill_tiles(grid, kept, std::move(tiling), needs.error, progress);
  };
  // The guess is too high along creases and too low among peaks, so it is corrected by the result.
  double most_points = 0.65 * triangles_in_a_tile;
  Tin tin = tiled(most_points);
  for (int round = 0; round < 4 && !tin.triangles.empty(); ++round) {
    const double fullness =
        count_of(tin.triangles) / (triangles_in_a_tile * (count_of(tin.seams) + 1));
    if (fullness < 1.6 && (fullness > 0.7 || tin.seams.empty())) break;
    tin = tiled(most_points /= fullness);
  }
  // A few seams may fall badly, so a small network is held to what one tile would have.
  if (tin.seams.empty() || tin.triangles.size() > 1000) return tin;
  const double most_triangles = 1.1 * count_of(tiled(HUGE_VAL).triangles);
  while (count_of(tin.triangles) > most_triangles) tin = tiled(most_points *= 2);
  return tin;
}

}  // namespace bspwalk::terrain
