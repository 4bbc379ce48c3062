#include "bsp/splitters/scored/polygon_batch.h"

#include <algorithm>
#include <cmath>
#include <limits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "bsp/splitters/scored/polygon_batch.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace bspwalk::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
constexpr hn::CappedTag<float, batch_lanes> polygon_lanes;

/// `heights(block, slot, lane)` gives a vector of them, and `height(point)` one.
template <class Heights, class Height>
HWY_INLINE void fill_extents(const PolygonBatch& polygons, Extents& extents, Heights heights,
                             Height height) {
  if (extents.low.size() < polygons.size + batch_lanes) {
    extents.low.resize(polygons.size + batch_lanes);
    extents.high.resize(extents.low.size());
  }
  auto least = hn::Set(polygon_lanes, HUGE_VALF);
  auto most = hn::Set(polygon_lanes, -HUGE_VALF);
  for (std::size_t i = 0; i < polygons.size; i += hn::Lanes(polygon_lanes)) {
    const PolygonBatch::Block& block = polygons.blocks[i / batch_lanes];
    const auto a = heights(block, 0, i % batch_lanes);
    const auto b = heights(block, 1, i % batch_lanes);
    const auto c = heights(block, 2, i % batch_lanes);
    const auto d = heights(block, 3, i % batch_lanes);
    const auto low = hn::Min(hn::Min(a, b), hn::Min(c, d));
    const auto high = hn::Max(hn::Max(a, b), hn::Max(c, d));
    hn::StoreU(low, polygon_lanes, &extents.low[i]);
    hn::StoreU(high, polygon_lanes, &extents.high[i]);
    const auto used =
        hn::FirstN(polygon_lanes, std::min<std::size_t>(polygons.size - i, batch_lanes));
    least = hn::IfThenElse(used, hn::Min(least, low), least);
    most = hn::IfThenElse(used, hn::Max(most, high), most);
  }
  extents.least = hn::GetLane(hn::MinOfLanes(polygon_lanes, least));
  extents.most = hn::GetLane(hn::MaxOfLanes(polygon_lanes, most));
  for (const auto& [point, polygon] : polygons.surplus) {
    const float value = height(point);
    extents.low[polygon] = std::min(extents.low[polygon], value);
    extents.high[polygon] = std::max(extents.high[polygon], value);
    extents.least = std::min(extents.least, value);
    extents.most = std::max(extents.most, value);
  }
}

void find_polygon_extents(const PolygonBatch& polygons, const glm::vec3& direction,
                          Extents& extents) {
  const auto heights = [direction](const PolygonBatch::Block& block, Index slot,
                                   std::size_t lane) HWY_ATTR {
    const auto term = [&](const auto& coordinates, float factor) HWY_ATTR {
      return hn::Mul(hn::Load(polygon_lanes, &coordinates[slot][lane]),
                     hn::Set(polygon_lanes, factor));
    };
    return hn::Add(hn::Add(term(block.x, direction.x), term(block.y, direction.y)),
                   term(block.z, direction.z));
  };
  fill_extents(polygons, extents, heights,
               [&](const glm::vec3& point) { return glm::dot(direction, point); });
}

void find_polygon_sides(const PolygonBatch& polygons, const glm::vec3& direction, float below,
                        float above, Side* sides) {
  thread_local Extents extents;
  find_polygon_extents(polygons, direction, extents);
  const hn::RebindToSigned<decltype(polygon_lanes)> ints;
  const hn::Rebind<std::uint8_t, decltype(polygon_lanes)> bytes;
  const auto where = [&](auto mask, Side side) HWY_ATTR {
    return hn::IfThenElseZero(hn::RebindMask(ints, mask), hn::Set(ints, static_cast<int>(side)));
  };
  const float* low = extents.low.data();
  const float* high = extents.high.data();
  for (std::size_t i = 0, size = polygons.size; i < size; i += hn::Lanes(polygon_lanes)) {
    const auto is_front = hn::Gt(hn::LoadU(polygon_lanes, low + i), hn::Set(polygon_lanes, above));
    const auto is_back = hn::Lt(hn::LoadU(polygon_lanes, high + i), hn::Set(polygon_lanes, below));
    hn::StoreU(
        hn::DemoteTo(bytes, hn::Or(where(is_front, Side::front), where(is_back, Side::back))),
        bytes, reinterpret_cast<std::uint8_t*>(sides + i));
  }
}

void weigh_polygons(PolygonBatch& polygons) {
  using Block = PolygonBatch::Block;
  for (int axis = 0; axis < 3; ++axis) {
    const auto field = std::array{&Block::x, &Block::y, &Block::z}[axis];
    fill_extents(
        polygons, polygons.along_axes[axis],
        [&](const Block& block, Index slot, std::size_t lane)
            HWY_ATTR { return hn::Load(polygon_lanes, &(block.*field)[slot][lane]); },
        [&](const glm::vec3& point) { return point[axis]; });
  }
  const auto weight_at = [&](std::size_t i) {
    return &polygons.blocks[i / batch_lanes].weights[i % batch_lanes];
  };
  for (std::size_t i = 0; i < polygons.size; i += hn::Lanes(polygon_lanes)) {
    const auto square = [&](const Extents& extents) HWY_ATTR {
      const auto length = hn::Sub(hn::LoadU(polygon_lanes, &extents.high[i]),
                                  hn::LoadU(polygon_lanes, &extents.low[i]));
      return hn::Mul(length, length);
    };
    const auto& [x, y, z] = polygons.along_axes;
    hn::Store(hn::Sqrt(hn::Add(hn::Add(square(x), square(y)), square(z))), polygon_lanes,
              weight_at(i));
  }
  // One by one, so that the sum does not depend on the width of the vectors.
  float total_length = std::numeric_limits<float>::min();
  for (std::size_t i = 0; i < polygons.size; ++i) total_length += *weight_at(i);
  const auto per_length =
      hn::Set(polygon_lanes, (1 - light_weight) * static_cast<float>(polygons.size) / total_length);
  for (std::size_t i = 0; i < polygons.size; i += hn::Lanes(polygon_lanes)) {
    hn::Store(hn::Add(hn::Set(polygon_lanes, light_weight),
                      hn::Mul(per_length, hn::Load(polygon_lanes, weight_at(i)))),
              polygon_lanes, weight_at(i));
  }
}

}  // namespace bspwalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bspwalk {

HWY_EXPORT(weigh_polygons);
HWY_EXPORT(find_polygon_extents);
HWY_EXPORT(find_polygon_sides);

void weigh(PolygonBatch& polygons) {
  HWY_DYNAMIC_DISPATCH(weigh_polygons)(polygons);
}

void find_extents(const PolygonBatch& polygons, const glm::vec3& direction, Extents& extents) {
  HWY_DYNAMIC_DISPATCH(find_polygon_extents)(polygons, direction, extents);
}

void find_sides(const PolygonBatch& polygons, const glm::vec3& direction, float below, float above,
                Side* sides) {
  HWY_DYNAMIC_DISPATCH(find_polygon_sides)(polygons, direction, below, above, sides);
}

}  // namespace bspwalk
#endif
