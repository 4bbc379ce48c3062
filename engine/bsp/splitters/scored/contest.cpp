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
  tally(sample, cost_of_a_node(sample), scored_, *planes_);
  scored_ = size();
}

// Scores are positive, so their bits are in order too. On a tie a polygon's plane wins, as it needs
// no node of its own.
std::uint64_t Contest::rank_of(Index entry) const {
  const auto is_unfair =
      std::uint64_t{balance_demanded_} & std::uint64_t{planes_->heavier_side[entry] > fair_share};
  return is_unfair << 63 |
         std::uint64_t{std::bit_cast<std::uint32_t>(planes_->score[entry])} << 32 |
         planes_->piece[entry];
}

void Contest::keep_best(Index count) {
  if (ranked_.size() < size()) ranked_.resize(size());
  const auto ranked = std::span(ranked_).first(size());
  for (Index i = 0; i < count_of(ranked); ++i) ranked[i] = {rank_of(i), i};
  scored_ = std::min(count, size());
  std::ranges::partial_sort(ranked, ranked.begin() + scored_, {}, &Ranked::rank);
  kept_.resize(scored_);
  for (Index i = 0; i < scored_; ++i) kept_[i] = (*this)[ranked[i].entry];
  planes_->size = 0;
  for (const Entry& entry : kept_) {
    planes_->cuts[size()] = entry.cuts;
    planes_->score[size()] = entry.score;
    planes_->heavier_side[size()] = entry.heavier_side;
    add(entry.plane.normal, entry.plane.offset, entry.piece, true);
  }
}

Contest::Entry Contest::best() const {
  Index best = 0;
  std::uint64_t least = rank_of(0);
  for (Index i = 1; i < size(); ++i) {
    const std::uint64_t rank = rank_of(i);
    best = rank < least ? i : best;
    least = std::min(least, rank);
  }
  return (*this)[best];
}

}  // namespace bspwalk
