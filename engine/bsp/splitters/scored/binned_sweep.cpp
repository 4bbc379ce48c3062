#include "bsp/splitters/scored/binned_sweep.h"

#include <algorithm>
#include <bit>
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
        scale_((static_cast<float>(bin_count_) - 0.01F) / (extents.most - extents.least)) {
    constexpr std::int64_t minus_infinity = std::bit_cast<std::int32_t>(-HUGE_VALF) ^ INT32_MAX;
    last_.fill(minus_infinity * (std::int64_t{1} << 32));
  }

  void count_ends() {
    for (Index first = 0; first < count_; first += run) {
      const Index size = std::min(run, count_ - first);
      RunBins bins;
      alignas(64) std::array<std::int32_t, run> places;
      for (std::size_t i = 0; i < size; i += hn::Lanes(floats)) {
        const auto high = hn::LoadU(floats, &extents_.high[first + i]);
        hn::StoreU(hn::DemoteTo(bytes, bin_at(high)), bytes, &bins[i]);
        // Adding zero makes -0 into 0.
        hn::Store(in_order(hn::BitCast(ints, hn::Add(high, hn::Zero(floats)))), ints, &places[i]);
      }
      for_each_bin(bins, size, [&](Index i, std::size_t bin) HWY_ATTR {
        ++ends_[bin];
        last_[bin] =
            std::max(last_[bin], std::int64_t{places[i]} * (std::int64_t{1} << 32) + ~(first + i));
      });
    }
  }

  void count_starts(float tolerance) {
    alignas(64) std::array<std::int32_t, most_bins> places;
    for (Index bin = 0; bin < most_bins; ++bin)
      places[bin] = static_cast<std::int32_t>(last_[bin] >> 32);
    for (Index first = 0; first < count_; first += run) {
      const Index size = std::min(run, count_ - first);
      RunBins bins;
      for (std::size_t i = 0; i < size; i += hn::Lanes(floats)) {
        const auto low = hn::LoadU(floats, &extents_.low[first + i]);
        const auto high = hn::LoadU(floats, &extents_.high[first + i]);
        const auto bin = bin_at(low);
        const auto plane = hn::BitCast(floats, in_order(hn::GatherIndex(ints, places.data(), bin)));
        const auto is_past =
            hn::And(hn::Ge(low, hn::Sub(plane, hn::Set(floats, tolerance))), hn::Gt(high, plane));
        const auto counted = hn::Sub(bin, hn::VecFromMask(ints, hn::RebindMask(ints, is_past)));
        hn::StoreU(hn::DemoteTo(bytes, counted), bytes, &bins[i]);
      }
      for_each_bin(bins, size, [&](Index /*i*/, std::size_t bin) HWY_ATTR { ++starts_[bin]; });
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

  static constexpr hn::Rebind<std::uint8_t, decltype(ints)> bytes{};
  using RunBins = std::array<std::uint8_t, run>;

  /// Makes the bits of floats compare as the floats do, and back again.
  static hn::Vec<decltype(ints)> in_order(hn::Vec<decltype(ints)> bits) {
    return hn::Xor(bits, hn::And(hn::ShiftRight<31>(bits), hn::Set(ints, INT32_MAX)));
  }
  /// Reads eight bins ahead. A load may have to wait until the address of each earlier store is
  /// known.
  template <class Visit>
  static HWY_INLINE void for_each_bin(const RunBins& bins, Index size, Visit visit) {
    Index i = 0;
    for (; i + 8 <= size; i += 8) {
      std::array<std::uint8_t, 8> eight;
#pragma GCC unroll 8
      for (Index k = 0; k < 8; ++k) eight[k] = bins[i + k];
#pragma GCC unroll 8
      for (Index k = 0; k < 8; ++k) visit(i + k, eight[k]);
    }
    for (; i < size; ++i) visit(i, bins[i]);
  }
  /// Clamped for the lanes past the last polygon, which may hold anything.
  hn::Vec<decltype(ints)> bin_at(hn::Vec<decltype(floats)> height) const {
    const auto place =
        hn::Mul(hn::Sub(height, hn::Set(floats, extents_.least)), hn::Set(floats, scale_));
    const auto is_inside =
        hn::And(hn::Ge(place, hn::Zero(floats)), hn::Lt(place, hn::Set(floats, most_bins)));
    return hn::ConvertTo(ints, hn::IfThenElseZero(is_inside, place));
  }
  Index last_polygon(std::size_t bin) const {
    return ~static_cast<Index>(last_[bin]);
  }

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
  std::array<std::int64_t, most_bins> last_;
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
