#include "light/clearance.h"

#include <algorithm>
#include <cmath>
#include <glm/ext/vector_int3_sized.hpp>

#include "base/threads.h"
#include "geometry/clipping.h"
#include "light/occluders.h"

namespace bspwalk::light {
namespace {

constexpr double most_voxels = 2e6;
constexpr int spread_voxels = 4;  ///< As far as a stored distance goes.
constexpr int margin_voxels = spread_voxels + 2;

/// For each voxel, the way from its centre to the nearest known point of an occluder.
class NearestPoints {
 public:
  explicit NearestPoints(glm::ivec3 size)
      : size_(size), ways_(static_cast<std::size_t>(size.x) * size.y * size.z, Way(far)) {}

  /// In voxels from the grid's corner.
  void add_triangle(Point a, Point b, Point c) {
    // In rows along the longest edge, so that a sliver takes few points.
    for (int turn = 0; turn < 2; ++turn) {
      if (glm::distance(a, b) >= std::max(glm::distance(b, c), glm::distance(c, a))) break;
      std::swap(a, b);
      std::swap(b, c);
    }
    const int rows = steps_over(distance_to_segment(a, b, c));
    for (int row = 0; row <= rows; ++row) {
      const Point from = glm::mix(a, c, static_cast<double>(row) / rows);
      const Point to = glm::mix(b, c, static_cast<double>(row) / rows);
      const int steps = steps_over(glm::distance(from, to));
      for (int i = 0; i <= steps; ++i)
        add_point(glm::mix(from, to, static_cast<double>(i) / steps));
    }
  }

  /// Lets each voxel take the points of its neighbours along one axis.
  void spread_along(int axis, const Progress& progress) {
    const std::vector<Way> before = ways_;
    glm::ivec3 step(0);
    step[axis] = 1;
    const auto stride = static_cast<std::ptrdiff_t>(index_of(step));
    const int across = axis == 2 ? 1 : 2;  // A slice at a time, which no other writes to.
    const int along = 3 - axis - across;
    parallel_each(size_[across], 1, [&](int slice) {
      progress.throw_if_cancelled();
      glm::ivec3 at(slice);
      for (at[along] = 0; at[along] < size_[along]; ++at[along]) {
        for (at[axis] = 0; at[axis] < size_[axis]; ++at[axis]) {
          const std::size_t i = index_of(at);
          if (before[i].x == far) continue;
          const int last = std::min(spread_voxels, size_[axis] - 1 - at[axis]);
          for (int away = -std::min(spread_voxels, at[axis]); away <= last; ++away) {
            offer(i + away * stride, glm::ivec3(before[i]) - away * ticks * step);
          }
        }
      }
    });
  }

  std::size_t index_of(glm::ivec3 at) const {
    return (static_cast<std::size_t>(at.z) * size_.y + at.y) * size_.x + at.x;
  }
  /// In voxels.
  double distance_at(std::size_t i) const { return std::sqrt(squared(ways_[i])) / ticks; }

 private:
  using Way = glm::i8vec3;
  static constexpr int ticks = 24;  ///< In a voxel.
  static constexpr int far = 127;

  static int steps_over(double voxels) { return 1 + static_cast<int>(1.5 * voxels); }
  static int squared(glm::ivec3 way) { return way.x * way.x + way.y * way.y + way.z * way.z; }
  void offer(std::size_t i, glm::ivec3 way) {
    if (squared(way) < squared(ways_[i])) ways_[i] = way;
  }
  void add_point(Point point) {
    const glm::ivec3 at = glm::clamp(glm::ivec3(point), glm::ivec3(0), size_ - 1);
    offer(index_of(at), glm::ivec3((point - Point(at)) * double{ticks} + 0.5) - ticks / 2);
  }

  glm::ivec3 size_;
  std::vector<Way> ways_;
};

Clearance empty_grid(const Footing& footing) {
  Clearance grid{.voxel = 0.28 * footing.reach / Clearance::voxels_to_probe};
  Vector size(0);
  for (;; grid.voxel *= 1.1) {
    size = glm::ceil(footing.subject.size() / grid.voxel) + 2.0 * margin_voxels;
    constexpr double least_limit = 256;  // That OpenGL promises for a side.
    if (size.x * size.y * size.z <= most_voxels && size[longest_axis(size)] <= least_limit) break;
  }
  grid.size = size;
  grid.corner = footing.subject.centre() - grid.voxel * size / 2.0;
  return grid;
}

}  // namespace

Clearance measure_clearance(const Scene& scene, const Cutaway& cutaway, const Footing& footing,
                            const std::optional<Plane>& ground, const Progress& progress) {
  Clearance grid = empty_grid(footing);
  const auto sides = inward_planes({grid.corner, grid.corner + grid.voxel * Vector(grid.size)});
  std::vector<Plane> walls(sides.begin(), sides.end());
  for (const Plane& cut : cutaway.cuts) walls.push_back(cut.flipped());

  NearestPoints nearest(grid.size);
  Ring ring;
  for (Index polygon = 0; polygon < count_of(scene.mesh.polygons); ++polygon) {
    progress.throw_if_cancelled();
    if (!stops_light(scene, cutaway, scene.mesh.polygons[polygon].part)) continue;
    ring.clear();
    for (const Corner& corner : scene.mesh.corners_of(polygon))
      ring.push_back(scene.mesh.position(corner));
    for (const Plane& wall : walls) {
      const auto is_outside = [&](Point point) { return wall.distance(point) < 0; };
      if (std::ranges::any_of(ring, is_outside)) ring = clipped(ring, wall);
    }
    for (Point& point : ring) point = (point - grid.corner) / grid.voxel;
    for (std::size_t i = 2; i < ring.size(); ++i)
      nearest.add_triangle(ring[0], ring[i - 1], ring[i]);
  }
  for (int axis = 0; axis < 3; ++axis) nearest.spread_along(axis, progress);

  grid.distances.assign(nearest.index_of(grid.size - 1) + 1, 255);
  for (glm::ivec3 at(1); at.z < grid.size.z - 1; ++at.z) {
    for (at.y = 1; at.y < grid.size.y - 1; ++at.y) {
      for (at.x = 1; at.x < grid.size.x - 1; ++at.x) {
        double distance = grid.voxel * nearest.distance_at(nearest.index_of(at));
        const Point centre = grid.corner + grid.voxel * (Point(at) + 0.5);
        if (ground) distance = std::min(distance, std::abs(ground->distance(centre)));
        const double share = std::min(distance / (Clearance::probes_to_full * grid.probe()), 1.0);
        grid.distances[nearest.index_of(at)] = static_cast<std::uint8_t>(std::lround(255 * share));
      }
    }
  }
  return grid;
}

}  // namespace bspwalk::light
