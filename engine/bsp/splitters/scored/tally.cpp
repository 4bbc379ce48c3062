#include "bsp/splitters/scored/tally.h"

#include <algorithm>
#include <cmath>

// Highway compiles this file once for each instruction set, and picks one when first called.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "bsp/splitters/scored/tally.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace bspwalk::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// The lanes hold planes, not polygons, so polygons may have any number of corners.
constexpr hn::CappedTag<float, batch_lanes> plane_lanes;

/// A polygon that is cut counts on both sides, less this share of its weight over `light_weight`.
constexpr float cut_relief = 0.4F;

/// Planes in floats about the sample's origin, each as a slab of its tolerance.
struct Slabs {
  static constexpr Index capacity = 128;
  alignas(64) std::array<float, capacity> x, y, z, above, below;
};

HWY_INLINE void make_slabs(const Sample& sample, const PlaneBatch& planes, Index first, Index count,
                           Slabs& slabs) {
  const hn::CappedTag<double, batch_lanes / 2> doubles;
  const hn::Rebind<float, decltype(doubles)> halves;
  const Precision& precision = *sample.precision;
  const Point reach = glm::abs(sample.origin + precision.origin);
  const auto dot = [&](auto x, auto y, auto z, const Point& point) HWY_ATTR {
    return hn::Add(
        hn::Add(hn::Mul(x, hn::Set(doubles, point.x)), hn::Mul(y, hn::Set(doubles, point.y))),
        hn::Mul(z, hn::Set(doubles, point.z)));
  };
  for (std::size_t i = 0; i < hwy::RoundUpTo(count, hn::Lanes(plane_lanes));
       i += hn::Lanes(doubles)) {
    const auto x = hn::LoadU(doubles, &planes.x[first + i]);
    const auto y = hn::LoadU(doubles, &planes.y[first + i]);
    const auto z = hn::LoadU(doubles, &planes.z[first + i]);
    const auto offset = hn::DemoteTo(halves, hn::Sub(hn::LoadU(doubles, &planes.offset[first + i]),
                                                     dot(x, y, z, sample.origin)));
    // As Sample::tolerance.
    const auto error = hn::Add(hn::Set(doubles, precision.absolute),
                               hn::Mul(hn::Set(doubles, precision.relative),
                                       dot(hn::Abs(x), hn::Abs(y), hn::Abs(z), reach)));
    const auto tolerance =
        hn::Add(hn::DemoteTo(halves, hn::Min(error, hn::Set(doubles, precision.limit))),
                hn::Set(halves, sample.rounding));
    hn::Store(hn::DemoteTo(halves, x), halves, &slabs.x[i]);
    hn::Store(hn::DemoteTo(halves, y), halves, &slabs.y[i]);
    hn::Store(hn::DemoteTo(halves, z), halves, &slabs.z[i]);
    hn::Store(hn::Add(offset, tolerance), halves, &slabs.above[i]);
    hn::Store(hn::Sub(offset, tolerance), halves, &slabs.below[i]);
  }
}

using PlaneFloats = hn::Vec<decltype(plane_lanes)>;

HWY_INLINE PlaneFloats all(float value) {
  return hn::Set(plane_lanes, value);
}

HWY_INLINE PlaneFloats work_of(PlaneFloats weight) {
  const auto fourth_root = hn::Sqrt(hn::Sqrt(weight));
  return hn::Mul(weight, hn::Mul(fourth_root, hn::Sqrt(fourth_root)));
}

/// One vector of planes, and their sums so far.
class Tally {
 public:
  HWY_INLINE Tally(const Slabs& slabs, std::size_t lane)
      : x_(hn::Load(plane_lanes, &slabs.x[lane])),
        y_(hn::Load(plane_lanes, &slabs.y[lane])),
        z_(hn::Load(plane_lanes, &slabs.z[lane])),
        above_(hn::Load(plane_lanes, &slabs.above[lane])),
        below_(hn::Load(plane_lanes, &slabs.below[lane])),
        front_(all(0)),
        back_(all(0)),
        cuts_(all(0)),
        cut_weight_(all(0)) {}

  template <bool is_triangle>
  HWY_INLINE void add(const PolygonBatch::Block& block, std::size_t i,
                      std::span<const PolygonBatch::Surplus> surplus) {
    const auto a = height(block.corner(0, i));
    const auto b = height(block.corner(1, i));
    const auto c = height(block.corner(2, i));
    auto low = hn::Min(hn::Min(a, b), c);
    auto high = hn::Max(hn::Max(a, b), c);
    const auto take_in = [&](const glm::vec3& point) HWY_ATTR {
      low = hn::Min(low, height(point));
      high = hn::Max(high, height(point));
    };
    if (!is_triangle) take_in(block.corner(3, i));
    for (const PolygonBatch::Surplus& corner : surplus) take_in(corner.point);
    const auto weight = all(block.weights[i]);
    const auto in_front = hn::Gt(high, above_);
    const auto behind = hn::Lt(low, below_);
    const auto cut = hn::And(in_front, behind);
    front_ = hn::IfThenElse(in_front, hn::Add(front_, weight), front_);
    back_ = hn::IfThenElse(behind, hn::Add(back_, weight), back_);
    cuts_ = hn::IfThenElse(cut, hn::Add(cuts_, all(1)), cuts_);
    cut_weight_ = hn::IfThenElse(cut, hn::Add(cut_weight_, weight), cut_weight_);
  }

  HWY_INLINE void store(Index polygons, float node_cost, PlaneBatch& planes, std::size_t at) const {
    const auto relief =
        hn::Mul(all(cut_relief), hn::NegMulAdd(cuts_, all(light_weight), cut_weight_));
    const auto front = hn::ZeroIfNegative(hn::Sub(front_, relief));
    const auto back = hn::ZeroIfNegative(hn::Sub(back_, relief));
    const auto size = static_cast<float>(polygons);
    const float fourth_root = std::sqrt(std::sqrt(size));
    const auto progress = hn::Sub(all(size * (fourth_root * std::sqrt(fourth_root))),
                                  hn::Add(work_of(front), work_of(back)));
    const auto cost = hn::Add(cuts_, all(node_cost));
    const hn::RebindToUnsigned<decltype(plane_lanes)> indices;
    const auto divides = hn::RebindMask(
        plane_lanes, hn::Eq(hn::LoadU(indices, &planes.piece[at]), hn::Set(indices, no_index)));
    // A polygon's plane at least uses up the polygon.
    const auto idle_score = hn::IfThenElse(divides, all(HUGE_VALF), hn::Mul(all(1e6F), cost));
    hn::StoreU(cuts_, plane_lanes, &planes.cuts[at]);
    hn::StoreU(hn::Div(hn::Max(front, back), all(size)), plane_lanes, &planes.heavier_side[at]);
    hn::StoreU(
        hn::IfThenElse(hn::Gt(progress, all(1e-3F * size)), hn::Div(cost, progress), idle_score),
        plane_lanes, &planes.score[at]);
  }

 private:
  HWY_INLINE PlaneFloats height(const glm::vec3& p) const {
    return hn::MulAdd(x_, all(p.x), hn::MulAdd(y_, all(p.y), hn::Mul(z_, all(p.z))));
  }

  PlaneFloats x_, y_, z_, above_, below_, front_, back_, cuts_, cut_weight_;
};

template <class... Tallies>
HWY_INLINE void add_polygons(const PolygonBatch& polygons, Tallies&... tallies) {
  const PolygonBatch::Surplus* surplus = polygons.surplus.data();
  for (Index start = 0; start < polygons.size; start += batch_lanes) {
    const PolygonBatch::Block& block = polygons.blocks[start / batch_lanes];
    const std::size_t end = std::min(batch_lanes, polygons.size - start);
    if (block.has_only_triangles) {
      for (std::size_t i = 0; i < end; ++i) (tallies.template add<true>(block, i, {}), ...);
      continue;
    }
    for (std::size_t i = 0; i < end; ++i) {
      if (HWY_LIKELY(block.sizes[i] <= PolygonBatch::slots)) {
        (tallies.template add<false>(block, i, {}), ...);
      } else {
        (tallies.template add<false>(block, i, {surplus, block.sizes[i] - PolygonBatch::slots}),
         ...);
        surplus += block.sizes[i] - PolygonBatch::slots;
      }
    }
  }
}

void normalise_planes(RawPlanes& raw, PlaneBatch& planes) {
  const hn::CappedTag<double, batch_lanes / 2> doubles;
  const std::size_t first = planes.size;
  const std::size_t count = std::min(raw.size, PlaneBatch::capacity - first);
  std::array<double, RawPlanes::capacity> squares;
  bool all_count = true;
  for (std::size_t i = 0; i < count; i += hn::Lanes(doubles)) {
    const auto load = [&](const RawPlanes::Field& field)
                          HWY_ATTR { return hn::LoadU(doubles, &field[i]); };
    auto x = load(raw.normal[0]);
    auto y = load(raw.normal[1]);
    auto z = load(raw.normal[2]);
    const auto square = hn::Add(hn::Add(hn::Mul(x, x), hn::Mul(y, y)), hn::Mul(z, z));
    const auto counts = hn::Gt(square, hn::Zero(doubles));
    all_count &= hn::AllFalse(doubles, hn::AndNot(counts, hn::FirstN(doubles, count - i)));
    const auto one = hn::Set(doubles, 1);
    const auto scale = hn::Div(one, hn::Sqrt(hn::IfThenElse(counts, square, one)));
    x = hn::Mul(x, scale);
    y = hn::Mul(y, scale);
    z = hn::Mul(z, scale);
    const auto offset =
        hn::Add(hn::Add(hn::Mul(x, load(raw.point[0])), hn::Mul(y, load(raw.point[1]))),
                hn::Mul(z, load(raw.point[2])));
    hn::StoreU(square, doubles, &squares[i]);
    hn::StoreU(x, doubles, &planes.x[first + i]);
    hn::StoreU(y, doubles, &planes.y[first + i]);
    hn::StoreU(z, doubles, &planes.z[first + i]);
    hn::StoreU(offset, doubles, &planes.offset[first + i]);
    std::fill_n(&planes.piece[first + i], hn::Lanes(doubles), no_index);
  }
  // One by one, as Compress in Highway 1.0 copies a table each time.
  std::size_t end = all_count ? first + count : first;
  for (std::size_t i = end - first; i < count; ++i) {
    planes.x[end] = planes.x[first + i];
    planes.y[end] = planes.y[first + i];
    planes.z[end] = planes.z[first + i];
    planes.offset[end] = planes.offset[first + i];
    end += std::size_t{squares[i] > 0};
  }
  planes.size = static_cast<Index>(end);
  raw.size = 0;
}

void tally_planes(const Sample& sample, float node_cost, Index first, PlaneBatch& planes) {
  const std::size_t lanes = hn::Lanes(plane_lanes);
  for (; first < planes.size; first += Slabs::capacity) {
    const Index count = std::min(Slabs::capacity, planes.size - first);
    Slabs slabs;
    make_slabs(sample, planes, first, count, slabs);
    std::size_t lane = 0;
    // Two vectors share the loads of the corners, where there are the registers for it.
    for (; lanes == batch_lanes && lane + lanes < count; lane += 2 * lanes) {
      Tally one(slabs, lane);
      Tally other(slabs, lane + lanes);
      add_polygons(sample.batch, one, other);
      one.store(sample.size(), node_cost, planes, first + lane);
      other.store(sample.size(), node_cost, planes, first + lane + lanes);
    }
    for (; lane < count; lane += lanes) {
      Tally one(slabs, lane);
      add_polygons(sample.batch, one);
      one.store(sample.size(), node_cost, planes, first + lane);
    }
  }
}

}  // namespace bspwalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bspwalk {

HWY_EXPORT(normalise_planes);
HWY_EXPORT(tally_planes);

void normalise(RawPlanes& raw, PlaneBatch& planes) {
  HWY_DYNAMIC_DISPATCH(normalise_planes)(raw, planes);
}

void tally(const Sample& sample, float node_cost, Index first, PlaneBatch& planes) {
  HWY_DYNAMIC_DISPATCH(tally_planes)(sample, node_cost, first, planes);
}

}  // namespace bspwalk
#endif
