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

/// Scores one vector of planes: those from `lane` in `slabs`, which are from `at` in `planes`.
HWY_INLINE void tally_vector(const PolygonBatch& polygons, float node_cost, const Slabs& slabs,
                             std::size_t lane, PlaneBatch& planes, std::size_t at) {
  const auto all = [](float value) HWY_ATTR { return hn::Set(plane_lanes, value); };
  const auto x = hn::Load(plane_lanes, &slabs.x[lane]);
  const auto y = hn::Load(plane_lanes, &slabs.y[lane]);
  const auto z = hn::Load(plane_lanes, &slabs.z[lane]);
  const auto above = hn::Load(plane_lanes, &slabs.above[lane]);
  const auto below = hn::Load(plane_lanes, &slabs.below[lane]);
  auto front = all(0);
  auto back = all(0);
  auto cuts = all(0);
  auto cut_weight = all(0);

  const auto height = [&](const glm::vec3& p) HWY_ATTR {
    return hn::MulAdd(x, all(p.x), hn::MulAdd(y, all(p.y), hn::Mul(z, all(p.z))));
  };
  const PolygonBatch::Surplus* surplus = polygons.surplus.data();
  for (Index start = 0; start < polygons.size; start += batch_lanes) {
    const PolygonBatch::Block& block = polygons.blocks[start / batch_lanes];
    for (std::size_t i = 0, end = std::min(batch_lanes, polygons.size - start); i < end; ++i) {
      const auto a = height(block.corner(0, i));
      const auto b = height(block.corner(1, i));
      const auto c = height(block.corner(2, i));
      const auto d = height(block.corner(3, i));
      auto low = hn::Min(hn::Min(a, b), hn::Min(c, d));
      auto high = hn::Max(hn::Max(a, b), hn::Max(c, d));
      for (Index k = PolygonBatch::slots; HWY_UNLIKELY(k < block.sizes[i]); ++k) {
        const auto more = height(surplus++->point);
        low = hn::Min(low, more);
        high = hn::Max(high, more);
      }
      const auto weight = all(block.weights[i]);
      const auto in_front = hn::Gt(high, above);
      const auto behind = hn::Lt(low, below);
      const auto cut = hn::And(in_front, behind);
      front = hn::IfThenElse(in_front, hn::Add(front, weight), front);
      back = hn::IfThenElse(behind, hn::Add(back, weight), back);
      cuts = hn::IfThenElse(cut, hn::Add(cuts, all(1)), cuts);
      cut_weight = hn::IfThenElse(cut, hn::Add(cut_weight, weight), cut_weight);
    }
  }

  const auto relief = hn::Mul(all(cut_relief), hn::NegMulAdd(cuts, all(light_weight), cut_weight));
  front = hn::ZeroIfNegative(hn::Sub(front, relief));
  back = hn::ZeroIfNegative(hn::Sub(back, relief));
  const auto work = [](auto weight) HWY_ATTR {
    const auto fourth_root = hn::Sqrt(hn::Sqrt(weight));
    return hn::Mul(weight, hn::Mul(fourth_root, hn::Sqrt(fourth_root)));
  };
  const auto size = all(static_cast<float>(polygons.size));
  const auto progress = hn::Sub(work(size), hn::Add(work(front), work(back)));
  const auto cost = hn::Add(cuts, all(node_cost));
  const hn::RebindToUnsigned<decltype(plane_lanes)> indices;
  const auto divides = hn::RebindMask(
      plane_lanes, hn::Eq(hn::LoadU(indices, &planes.piece[at]), hn::Set(indices, no_index)));
  // A polygon's plane at least uses up the polygon.
  const auto idle_score = hn::IfThenElse(divides, all(HUGE_VALF), hn::Mul(all(1e6F), cost));
  hn::StoreU(cuts, plane_lanes, &planes.cuts[at]);
  hn::StoreU(hn::Div(hn::Max(front, back), size), plane_lanes, &planes.heavier_side[at]);
  hn::StoreU(hn::IfThenElse(hn::Gt(progress, hn::Mul(all(1e-3F), size)), hn::Div(cost, progress),
                            idle_score),
             plane_lanes, &planes.score[at]);
}

void tally_planes(const Sample& sample, float node_cost, Index first, PlaneBatch& planes) {
  for (; first < planes.size; first += Slabs::capacity) {
    const Index count = std::min(Slabs::capacity, planes.size - first);
    Slabs slabs;
    make_slabs(sample, planes, first, count, slabs);
    for (std::size_t lane = 0; lane < count; lane += hn::Lanes(plane_lanes)) {
      tally_vector(sample.batch, node_cost, slabs, lane, planes, first + lane);
    }
  }
}

}  // namespace bspwalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bspwalk {

HWY_EXPORT(tally_planes);

void tally(const Sample& sample, float node_cost, Index first, PlaneBatch& planes) {
  HWY_DYNAMIC_DISPATCH(tally_planes)(sample, node_cost, first, planes);
}

}  // namespace bspwalk
#endif
