#include "bsp/splitters/scored/proposals.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "bsp/splitters/scored/binned_sweep.h"

namespace bspwalk {
namespace {

const Vector& axis(Index number) {
  static constexpr std::array axes{Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)};
  return axes[number % 3];
}

/// The largest of a few pieces picked at random.
Index large_piece(const Region& region) {
  Index largest = 0;
  double largest_size = -1;
  for (int round = 0; round < 4; ++round) {
    const Index index = region.random.below(count_of(region.pieces));
    const Piece& piece = region.pieces[index];
    const Vector a = piece.point(1) - piece.point(0);
    const Vector b = piece.point(2) - piece.point(0);
    const double size = glm::dot(a, a) + glm::dot(b, b);
    largest ^= (largest ^ index) & -Index{size > largest_size};  // A branch here is a coin toss.
    largest_size = std::max(largest_size, size);
  }
  return largest;
}

const Vector& normal_of(const Region& region, Index piece) {
  return region.scene.planes[region.pieces[piece].polygon].normal;
}

struct Edge {
  Index piece;
  const Point* start;
  const Point* end;

  Vector along() const { return *end - *start; }
};

Edge edge_of(std::span<const Piece> pieces, Index index, Random& random) {
  const Piece& piece = pieces[index];
  const Index corner = random.below(piece.corner_count);
  const Index next = (corner + 1) * Index{corner + 1 != piece.corner_count};
  return {index, piece.first_corner[corner].position, piece.first_corner[next].position};
}

/// The first of a sampled piece's corners that are nearest to a plane about the sample's origin.
const Point* nearest_corner(const Sample& sample, Index index, const glm::vec3& normal,
                            float offset) {
  const Piece& piece = sample.pieces[index];
  const auto rank = [&](const glm::vec3& point, Index corner) {
    const float gap = std::abs(glm::dot(normal, point) - offset);
    return std::uint64_t{std::bit_cast<std::uint32_t>(gap)} << 32 | corner;
  };
  std::uint64_t least = ~std::uint64_t{0};
  for (Index k = 0; k < PolygonBatch::slots; ++k) {
    const glm::vec3 point = sample.batch.blocks[index / batch_lanes].corner(k, index % batch_lanes);
    least = std::min(least, rank(point, k));
  }
  for (Index k = PolygonBatch::slots; k < piece.corner_count; ++k) {
    least = std::min(least, rank(piece.point(k) - sample.origin, k));
  }
  return piece.first_corner[static_cast<Index>(least)].position;
}

void propose_sweep(const Sample& sample, const Vector& direction, const Extents& extents,
                   Contest& contest) {
  for (const Index piece : binned_sweep(extents, sample.size(), sample.tolerance(direction))) {
    if (piece == no_index) continue;
    const PieceCorner top = std::ranges::max(
        sample.pieces[piece].corners(), {},
        [&](const PieceCorner& corner) { return glm::dot(*corner.position, direction); });
    contest.add_dividing_plane(*top.position, direction);
  }
}

}  // namespace

void propose_polygon_planes(const Region& region, Index count, Contest& contest) {
  const Index all = count_of(region.pieces);
  for (Index i = 0; i < std::min(count, all); ++i) {
    const Index any = all <= count ? i : region.random.below(all);
    contest.add_piece(region, all <= count || i % 2 == 0 ? any : large_piece(region));
  }
}

[[gnu::flatten]] void propose_edge_planes(const Region& region, Index count, Contest& contest) {
  const Index all = count_of(region.pieces);
  Random random = region.random;  // A copy can stay in a register.
  const auto any_edge = [&] { return edge_of(region.pieces, random.below(all), random); };
  const auto add = [&](const Edge& edge, const Vector& also_along) {
    contest.add_dividing_plane(*edge.start, glm::cross(edge.along(), also_along));
  };
  for (Index round = 0; round < count / 8; ++round) {
    // Through the corner alone.
    contest.add_dividing_plane(*any_edge().start, axis(round));
    // At right angles to the face.
    Edge edge = any_edge();
    add(edge, normal_of(region, edge.piece));
    for (int twice = 0; twice < 2; ++twice) {  // On terrain, straight down.
      edge = any_edge();
      add(edge, axis(random.below(3)));
    }
    for (int twice = 0; twice < 2; ++twice) {
      edge = any_edge();
      add(edge, any_edge().along());
    }
    edge = any_edge();
    add(edge, *any_edge().start - *edge.start);
    // What is near in the file is often on the same ring of the mesh.
    edge = any_edge();
    const Index near = (edge.piece + 4 * all + random.below(9) - 4) % all;
    add(edge, *edge_of(region.pieces, near, random).start - *edge.start);
  }
  region.random = random;
}

void propose_sweeps(const Region& region, const Sample& sample, Index extra, Contest& contest) {
  for (Index i = 0; i < 3; ++i) propose_sweep(sample, axis(i), sample.batch.along_axes[i], contest);
  thread_local Extents extents;
  for (Index i = 0; i < extra; ++i) {
    const Vector& direction = normal_of(region, large_piece(region));
    find_extents(sample.batch, direction, extents);
    propose_sweep(sample, direction, extents, contest);
  }
}

[[gnu::flatten]] void propose_pivots(const Region& region, const Sample& sample,
                                     const Plane& leader, Index count, Contest& contest) {
  thread_local Extents extents;
  thread_local std::vector<const Point*> near_corners;
  const glm::vec3 normal = leader.normal;
  const auto offset = static_cast<float>(-leader.distance(sample.origin));
  const float tolerance = 2 * sample.tolerance(leader.normal);
  find_extents(sample.batch, normal, extents);
  if (near_corners.size() < sample.size()) near_corners.resize(sample.size());
  const std::span<const Point*> corners = near_corners;
  const std::span<const float> low = extents.low;
  const std::span<const float> high = extents.high;
  Index near = 0;
  for (Index i = 0, size = sample.size(); i < size; ++i) {
    if (std::max(low[i] - offset, offset - high[i]) > tolerance) continue;
    corners[near++] = nearest_corner(sample, i, normal, offset);
  }
  if (near < 3) return;

  Random random = region.random;
  for (Index i = 0; i < count; ++i) {
    const Point& a = *corners[random.below(near)];
    const Point& b = *corners[random.below(near)];
    const Point& c = *corners[random.below(near)];
    contest.add_dividing_plane(a, glm::cross(b - a, c - a));
  }
  region.random = random;
}

}  // namespace bspwalk
