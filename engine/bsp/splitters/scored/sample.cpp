#include "bsp/splitters/scored/sample.h"

#include <algorithm>

#include "bsp/prefetch.h"

namespace bspwalk {

void Sample::take(const Region& region, Index most) {
  const Index all = count_of(region.pieces);
  const Index count = std::min(all, most);
  is_whole = count == all;
  origin = region.pieces[all / 2].point(0);
  precision = &region.scene.precision;

  pieces = region.pieces;
  if (!is_whole) {
    picked_.resize(count);
    for (Index i = 0; i < count; ++i) {
      // One from each stretch of the file, which spreads the sample over the model's parts.
      picked_[i] = region.pieces[(std::uint64_t{i} * all + region.random.below(all)) / count];
    }
    pieces = picked_;
  }

  batch.size = count;
  batch.surplus.clear();
  if (batch.blocks.size() <= count / batch_lanes) batch.blocks.resize(count / batch_lanes + 1);
  const Point from = origin;
  for (Index start = 0; start < count; start += batch_lanes) {
    PolygonBatch::Block& block = batch.blocks[start / batch_lanes];
    Index most_corners = 0;
    for (Index lane = 0; lane < std::min(batch_lanes, count - start); ++lane) {
      if (all > cached_pieces) prefetch_ahead(pieces, start + lane);
      const Piece piece = pieces[start + lane];
      const auto fill = [&](Index slot, Index corner) {
        const Point& point = *piece.first_corner[corner].position;
        block.x[slot][lane] = static_cast<float>(point.x - from.x);
        block.y[slot][lane] = static_cast<float>(point.y - from.y);
        block.z[slot][lane] = static_cast<float>(point.z - from.z);
      };
      fill(0, 0);
      fill(1, 1);
      fill(2, 2);
      fill(3, std::min<Index>(3, piece.corner_count - 1));
      block.sizes[lane] = piece.corner_count;
      most_corners = std::max(most_corners, piece.corner_count);
      for (Index k = PolygonBatch::slots; k < piece.corner_count; ++k) {
        batch.surplus.push_back({piece.point(k) - from, start + lane});
      }
    }
    block.has_only_triangles = most_corners == 3;
  }
  weigh(batch);
  float reach = 0;
  for (const Extents& along : batch.along_axes) reach = std::max({reach, -along.least, along.most});
  rounding = 4e-7F * reach;
}

std::span<const Side> Sample::plain_sides(const Plane& plane) {
  if (!is_whole) return {};
  if (sides_.size() < size() + batch_lanes) sides_.resize(size() + batch_lanes);
  const double offset = -plane.distance(origin);
  const double margin = plain_margin(*precision) + 4.0 * rounding;
  find_sides(batch, plane.normal, static_cast<float>(offset - margin),
             static_cast<float>(offset + margin), sides_.data());
  return std::span(sides_).first(size());
}

}  // namespace bspwalk
