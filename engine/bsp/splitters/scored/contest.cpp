#include "bsp/splitters/scored/contest.h"

#include <algorithm>
#include <bit>

namespace bspwalk {
namespace {

/// What a plane costs before it cuts anything, in cuts. The more, the more balance counts. On a
/// sample it also stands for the cuts that the sample missed.
float cost_of_a_node(const Sample& sample) {
  if (!sample.is_whole) return 0.5F;
  return sample.size() > 32 ? 0.25F : 0.05F;
}

/// The most of the sample that a balanced plane leaves on one side.
constexpr float fair_share = 0.8F;

}  // namespace

void Contest::score(const Sample& sample) {
  if (raw_.size > 0) normalise(raw_, planes_);
  tally(sample, cost_of_a_node(sample), scored_, planes_);
  find_leaders();
}

// Scores are positive, so their bits are in order too. On a tie a polygon's plane wins, as it needs
// no node of its own.
std::uint64_t Contest::rank_of(Index entry, bool needs_balance) const {
  const auto is_unfair =
      std::uint64_t{needs_balance} & std::uint64_t{planes_.heavier_side[entry] > fair_share};
  return is_unfair << 63 | std::uint64_t{std::bit_cast<std::uint32_t>(planes_.score[entry])} << 32 |
         planes_.piece[entry];
}

void Contest::keep_best(Index count) {
  if (ranked_.size() < size()) ranked_.resize(size());
  const auto ranked = std::span(ranked_).first(size());
  for (Index i = 0; i < count_of(ranked); ++i) ranked[i] = {rank_of(i, balance_demanded_), i};
  count = std::min(count, size());
  std::ranges::partial_sort(ranked, ranked.begin() + count, {}, &Ranked::rank);
  kept_.resize(count);
  for (Index i = 0; i < count; ++i) kept_[i] = (*this)[ranked[i].entry];
  start();
  for (const Entry& entry : kept_) {
    planes_.cuts[size()] = entry.cuts;
    planes_.score[size()] = entry.score;
    planes_.heavier_side[size()] = entry.heavier_side;
    add(entry.plane, entry.piece);
  }
  find_leaders();
}

void Contest::find_leaders() {
  auto [any, fair] = leaders_;
  const auto challenge = [](Ranked& leader, std::uint64_t rank, Index entry) {
    leader.entry = rank < leader.rank ? entry : leader.entry;
    leader.rank = std::min(leader.rank, rank);
  };
  for (Index i = scored_; i < size(); ++i) {
    challenge(any, rank_of(i, false), i);
    challenge(fair, rank_of(i, true), i);
  }
  leaders_ = {any, fair};
  scored_ = size();
}

}  // namespace bspwalk
