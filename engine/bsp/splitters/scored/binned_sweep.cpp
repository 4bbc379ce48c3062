#include "bsp/splitters/scored/binned_sweep.h"

#include <algorithm>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "bsp/splitters/scored/binned_sweep.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace bspwalk::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// A bin's plane goes through the last place in it where a polygon ends.
class SweepBins {
 public:
  SweepBins(const Extents& extents, Index count)
      : extents_(extents),
        count_(count),
        bin_count_(std::min(most_bins, 2 * count)),
        scale_((static_cast<float>(bin_count_) - 0.01F) / (extents.most - extents.least)) {}

  void count_ends() {
    for (Index first = 0; first < count_; first += run) {
      const Index size = std::min(run, count_ - first);
      alignas(64) std::array<std::int32_t, run> bins;
      alignas(64) std::array<std::int32_t, run> places;
      for (std::size_t i = 0; i < size; i += hn::Lanes(floats)) {
        const auto high = hn::LoadU(floats, &extents_.high[first + i]);
        hn::Store(bin_at(high), ints, &bins[i]);
        // The bits of floats, put in the floats' order. Adding zero makes -0 into 0.
        const auto bits = hn::BitCast(ints, hn::Add(high, hn::Zero(floats)));
        const auto flips = hn::Or(hn::ShiftRight<31>(bits), hn::Set(ints, INT32_MIN));
        hn::Store(hn::Xor(bits, flips), ints, &places[i]);
      }
      for (Index i = 0; i < size; ++i) {
        ++ends_[bins[i]];
        const std::uint64_t end = std::uint64_t{static_cast<Index>(places[i])} << 32 | ~(first + i);
        last_[bins[i]] = std::max(last_[bins[i]], end);
      }
    }
  }

  void count_starts(float tolerance) {
    alignas(64) std::array<float, most_bins> last_ends;
    for (Index bin = 0; bin < most_bins; ++bin) {
      const float end = extents_.high[std::min(last_polygon(bin), count_ - 1)];
      last_ends[bin] = std::array{end, -HUGE_VALF}[ends_[bin] == 0];
    }
    for (Index first = 0; first < count_; first += run) {
      const Index size = std::min(run, count_ - first);
      alignas(64) std::array<std::int32_t, run> bins;
      for (std::size_t i = 0; i < size; i += hn::Lanes(floats)) {
        const auto low = hn::LoadU(floats, &extents_.low[first + i]);
        const auto high = hn::LoadU(floats, &extents_.high[first + i]);
        const auto bin = bin_at(low);
        const auto plane = hn::GatherIndex(floats, last_ends.data(), bin);
        const auto is_past =
            hn::And(hn::Ge(low, hn::Sub(plane, hn::Set(floats, tolerance))), hn::Gt(high, plane));
        hn::Store(hn::Sub(bin, hn::VecFromMask(ints, hn::RebindMask(ints, is_past))), ints,
                  &bins[i]);
      }
      for (Index i = 0; i < size; ++i) ++starts_[bins[i]];
    }
  }

  std::array<Index, 2> best_two() const {
    alignas(64) std::array<float, most_bins> scores;
    score(scores);
    std::array<Index, 2> best{no_index, no_index};
    for (Index& polygon : best) {
      auto least = hn::Set(floats, HUGE_VALF);
      for (std::size_t i = 0; i < most_bins; i += hn::Lanes(floats)) {
        least = hn::Min(least, hn::Load(floats, &scores[i]));
      }
      least = hn::MinOfLanes(floats, least);
      if (!(hn::GetLane(least) < HUGE_VALF)) break;
      for (std::size_t i = 0; i < most_bins && polygon == no_index; i += hn::Lanes(floats)) {
        const auto lane = hn::FindFirstTrue(floats, hn::Eq(least, hn::Load(floats, &scores[i])));
        if (lane < 0) continue;
        polygon = last_polygon(i + lane);
        scores[i + lane] = HUGE_VALF;
      }
    }
    return best;
  }

 private:
  static constexpr Index most_bins = 64;
  static constexpr Index run = 256;  ///< Polygons whose bins are found before any is counted.
  static constexpr hn::CappedTag<float, batch_lanes> floats{};
  static constexpr hn::CappedTag<std::int32_t, batch_lanes> ints{};

  /// Clamped for the lanes past the last polygon, which may hold anything.
  hn::Vec<decltype(ints)> bin_at(hn::Vec<decltype(floats)> height) const {
    const auto place =
        hn::Mul(hn::Sub(height, hn::Set(floats, extents_.least)), hn::Set(floats, scale_));
    const auto is_inside =
        hn::And(hn::Ge(place, hn::Zero(floats)), hn::Lt(place, hn::Set(floats, most_bins)));
    return hn::ConvertTo(ints, hn::IfThenElseZero(is_inside, place));
  }
  Index last_polygon(std::size_t bin) const { return ~static_cast<Index>(last_[bin]); }

  void score(std::array<float, most_bins>& scores) const {
    alignas(64) std::array<std::int32_t, most_bins> started;
    alignas(64) std::array<std::int32_t, most_bins> ended;
    for (std::int32_t bin = 0, starts = 0, ends = 0; bin < int{most_bins}; ++bin) {
      started[bin] = starts += starts_[bin];
      ended[bin] = ends += ends_[bin];
    }
    const auto work = [](auto count) HWY_ATTR { return hn::Mul(count, hn::Sqrt(hn::Sqrt(count))); };
    const auto all = hn::Set(floats, static_cast<float>(count_));
    const auto whole = work(all);
    for (std::size_t i = 0; i < most_bins; i += hn::Lanes(floats)) {
      const auto before = hn::ConvertTo(floats, hn::Load(ints, &started[i]));
      const auto over = hn::ConvertTo(floats, hn::Load(ints, &ended[i]));
      const auto progress = hn::Sub(hn::Sub(whole, work(before)), work(hn::Sub(all, over)));
      const auto has_plane =
          hn::RebindMask(floats, hn::Gt(hn::LoadU(ints, &ends_[i]), hn::Zero(ints)));
      const auto cost = hn::Add(hn::Sub(before, over), hn::Set(floats, 0.5F));
      hn::Store(hn::IfThenElse(hn::And(has_plane, hn::Gt(progress, hn::Zero(floats))),
                               hn::Div(cost, progress), hn::Set(floats, HUGE_VALF)),
                floats, &scores[i]);
    }
  }

  const Extents& extents_;
  Index count_;
  Index bin_count_;
  float scale_;
  /// The last end in each bin: its place, and below that the complement of its polygon.
  std::array<std::uint64_t, most_bins> last_{};
  std::array<std::int32_t, most_bins> ends_{};
  /// Polygons that start between the previous bin's plane and this one's.
  std::array<std::int32_t, most_bins + 1> starts_{};
};

std::array<Index, 2> sweep_bins(const Extents& extents, Index count, float tolerance) {
  SweepBins bins(extents, count);
  bins.count_ends();
  bins.count_starts(tolerance);
  return bins.best_two();
}

}  // namespace bspwalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bspwalk {

HWY_EXPORT(sweep_bins);

std::array<Index, 2> binned_sweep(const Extents& extents, Index count, float tolerance) {
  if (!(extents.most - extents.least > tolerance)) return {no_index, no_index};
  return HWY_DYNAMIC_DISPATCH(sweep_bins)(extents, count, tolerance);
}

}  // namespace bspwalk
#endif
