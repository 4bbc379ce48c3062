// Mixes polygon planes with dividing planes that carry no polygon, as Fuchs, Kedem and Naylor
// suggest, and takes the one that cuts least for the progress it makes.

#include "bsp/splitters/default.h"

#include <algorithm>
#include <bit>
#include <memory>

#include "bsp/splitters/scored/proposals.h"
#include "bsp/splitters/seams.h"

namespace bspwalk {
namespace {

/// A region over twice this size holds a heat on a sample of it, and a final on a larger one.
constexpr Index heat_size = 256;
constexpr Index final_size = 4000;
constexpr Index finalists = 16;
/// Up to this size, a polygon plane that cuts nothing is taken with no further search.
constexpr Index quick_size = 16;
/// Up to this size, random planes find what a sweep would.
constexpr Index sweep_size = 24;
/// Balance comes before size wherever the tree is in danger of growing higher than this.
constexpr Index height_aim = 92;

/// No polygon of a convex surface has anything in front, so their planes would form one long chain.
bool looks_convex(const Contest& contest) {
  Index tangents = 0;
  for (Index i = 0; i < contest.size(); ++i) {
    tangents += Index{contest[i].cuts == 0} & Index{contest[i].heavier_side > 0.9F};
  }
  return tangents + 1 >= contest.size();
}

void try_pivots(const Region& region, const Sample& sample, Contest& contest) {
  contest.keep_best(2);
  for (Index i = 0, leaders = contest.size(); i < leaders; ++i) {
    propose_pivots(region, sample, contest[i].plane, std::min<Index>(sample.size(), 24), contest);
  }
  contest.score(sample);
}

Choice winner(const Region& region, Sample& sample, const Contest& contest) {
  for (Index i = 0; region.weighed && i < contest.size(); ++i) {
    region.report(contest[i].choice(), contest[i].score);
  }
  Choice choice = contest.best().choice();
  choice.plain_sides = sample.plain_sides(choice.dividing_plane);
  return choice;
}

/// `effort` multiplies the number of candidates.
Choice search(const Region& region, Index effort) {
  if (const auto seam = choose_seam(region)) return *seam;
  struct Scratch {
    Sample sample;
    Contest contest;
  };
  thread_local const auto scratch = std::make_unique<Scratch>();
  auto& [sample, contest] = *scratch;
  const Index size = count_of(region.pieces);
  const bool has_heat = size > 2 * heat_size;
  const Index breadth = has_heat ? 3 * effort : effort;
  sample.take(region, has_heat ? heat_size : size);
  contest.start();

  propose_polygon_planes(region, 32 * breadth, contest);
  contest.score(sample);
  const bool chain_fits = region.depth + size <= height_aim;
  const bool convex = looks_convex(contest);
  const bool is_deep = region.depth + 3 * std::bit_width(size) > height_aim;
  contest.demand_balance(!chain_fits && (convex || is_deep));
  if (chain_fits && (convex || size <= quick_size) && contest.best().cuts == 0) {
    return winner(region, sample, contest);
  }

  propose_edge_planes(region, breadth * std::min<Index>(96, 8 * ((size + 1) / 2)), contest);
  if (has_heat) {
    contest.score(sample);
    contest.keep_best(finalists * effort);
    contest.forget_scores();
    sample.take(region, final_size * effort);
  }
  if (size > sweep_size) propose_sweeps(region, sample, effort, contest);
  contest.score(sample);
  for (Index round = 0; round < effort && size > 3 && contest.best().cuts > 0; ++round) {
    try_pivots(region, sample, contest);
  }
  return winner(region, sample, contest);
}

}  // namespace

Choice choose_default(const Region& region) {
  return search(region, 1);
}

Choice choose_best(const Region& region) {
  return search(region, 8);
}

}  // namespace bspwalk
