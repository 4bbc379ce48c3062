#include "bsp/stepper.h"

#include <algorithm>
#include <cmath>

#include "bsp/grow.h"

namespace bspwalk {
namespace {

/// Of the planes weighed, at most this many are listed, apart from a small scene's own polygons.
constexpr std::size_t most_listed = 12;

SideCounts count_sides(const Partition& sorted) {
  SideCounts counts;
  for (const Side side : sorted.sides) counts.add(side);
  return counts;
}

bool is_same(const Choice& a, const Choice& b) {
  return a.piece == b.piece && (a.piece != no_index || a.dividing_plane == b.dividing_plane);
}

}  // namespace

BuildStepper::BuildStepper(const Scene& scene, BuildOptions options)
    : scene_(scene), options_(std::move(options)), seed_(kept_seed(scene, options_)) {
  if (!splitter_named(options_.splitter).choose) options_.splitter = "first";
  restart();
}

void BuildStepper::restart() {
  rounds_.clear();
  waiting_.clear();
  draft_ = std::make_unique<Draft>(scene_, default_budget(count_of(scene_.mesh.polygons)));
  draft_->keeps_split_pieces = true;
  worker_ = &draft_->add_worker();
  waiting_.push_back({whole_scene(*draft_, seed_)});
}

const BuildStepper::Round* BuildStepper::round(Index number) {
  while (rounds_.size() <= number && !waiting_.empty()) make_node();
  return number < rounds_.size() ? &rounds_[number] : nullptr;
}

Index BuildStepper::finish() {
  round(no_index);
  return count_of(rounds_);
}

void BuildStepper::overrule(Index number, Index candidate) {
  const Round* const made = round(number);
  if (!made || candidate >= made->candidates.size() || candidate == made->chosen) return;
  overruled_.erase(overruled_.lower_bound(number), overruled_.end());
  if (candidate != 0) overruled_[number] = candidate;
  restart();
}

void BuildStepper::make_node() {
  Waiting next = std::move(waiting_.back());
  waiting_.pop_back();
  Subtree& subtree = next.subtree;
  Round round{subtree.pieces, next.cell};

  Random random(subtree.seed);
  const Progress unwatched;
  std::vector<Weighed> weighed;
  const Region region{scene_,   round.pieces, subtree.depth, random,
                      options_, unwatched,    subtree.notes, &weighed};
  Choice choice =
      round.pieces.size() == 1 ? Choice{0} : splitter_named(options_.splitter).choose(region);
  choice.plain_sides = {};  // The choice is kept.
  list_candidates(round, choice, std::move(weighed));
  if (const auto found = overruled_.find(count_of(rounds_)); found != overruled_.end()) {
    round.chosen = found->second;
  }

  const Partition sorted = partition(scene_, round.pieces, round.candidates[round.chosen].choice);
  auto [back, front] = divide(subtree, sorted, random, *worker_);
  round.plane = sorted.plane.plane;
  round.sides = sorted.sides;
  round.counts = count_sides(sorted);
  round.fragments = count_of(scene_.mesh.polygons) + draft_->cut_count();
  for (Subtree* child : {&back, &front}) {
    if (child->pieces.empty()) continue;
    round.has_child[child == &front] = true;
    waiting_.push_back({std::move(*child), next.cell});
    waiting_.back().cell.push_back(child == &front ? round.plane : round.plane.flipped());
  }
  rounds_.push_back(std::move(round));
}

void BuildStepper::list_candidates(Round& round, Choice choice,
                                   std::vector<Weighed> weighed) const {
  const auto list = [&](const Choice& next) {
    const auto matches = [&](const auto& other) { return is_same(other.choice, next); };
    if (std::ranges::any_of(round.candidates, matches)) return;
    const Partition sorted = partition(scene_, round.pieces, next);
    // The search often comes upon one dividing plane several times.
    const auto is_twin = [&](const Candidate& other) {
      const Plane& plane = sorted.plane.plane;
      return std::abs(glm::dot(other.plane.normal, plane.normal)) > 1 - 1e-9 &&
             std::abs(other.plane.distance(plane.normal * plane.offset)) < scene_.precision.limit;
    };
    if (next.piece == no_index && std::ranges::any_of(round.candidates, is_twin)) return;
    const auto found = std::ranges::find_if(weighed, matches);
    round.candidates.push_back({next, sorted.plane.plane,
                                found == weighed.end() ? std::nullopt : std::optional(found->cost),
                                count_sides(sorted)});
  };
  std::erase_if(weighed, [](const Weighed& next) { return !std::isfinite(next.cost); });
  std::ranges::stable_sort(weighed, {}, &Weighed::cost);
  const bool is_small = scene_.mesh.polygons.size() <= small_scene;
  list(choice);
  for (const Weighed& next : weighed) {
    const bool is_wanted = is_small && next.choice.piece != no_index;
    if (is_wanted || round.candidates.size() < most_listed) list(next.choice);
  }
  for (Index piece = 0; is_small && piece < count_of(round.pieces); ++piece) list({piece});
}

}  // namespace bspwalk
