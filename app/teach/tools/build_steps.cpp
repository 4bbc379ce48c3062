#include "teach/tools/build_steps.h"

#include <algorithm>

namespace bspwalk {

void BuildSteps::go_to(Index node) {
  if (const BuildStepper::Round* const next = stepper_.round(node)) {
    node_ = node;
    phase_ = next->pieces.size() == 1 ? Phase::cut : Phase::weigh;
  } else {
    node_ = stepper_.finish() - 1;
    phase_ = Phase::done;
    playing = false;
  }
}

void BuildSteps::forward() {
  if (phase_ >= Phase::cut) return go_to(node_ + 1);
  phase_ = phase_ == Phase::weigh ? Phase::choose : Phase::cut;
}

void BuildSteps::back() {
  if (phase_ == Phase::done) {
    phase_ = Phase::cut;
  } else if (phase_ != Phase::weigh && round().pieces.size() > 1) {
    phase_ = phase_ == Phase::cut ? Phase::choose : Phase::weigh;
  } else if (node_ > 0) {
    --node_;
    phase_ = Phase::cut;
  }
}

void BuildSteps::choose(Index candidate) {
  if (!is_small() || phase_ == Phase::done || round().pieces.size() == 1) return;
  stepper_.overrule(node_, candidate);
  phase_ = std::max(phase_, Phase::choose);
}

BuildSteps::Outcome BuildSteps::outcome() {
  Outcome result{splitter(), 0, 0};
  for (Index node = 0; const BuildStepper::Round* made = stepper_.round(node); ++node) {
    result.fragments = made->fragments;
    result.height = std::max(result.height, count_of(made->cell) + 1);
  }
  return result;
}

const std::vector<BuildSteps::Outcome>& BuildSteps::rivals() {
  if (!rivals_.empty() || !is_small()) return rivals_;
  BuildOptions options = model_.built_with;
  options.max_fragments = 0;
  for (const Splitter& rival : splitters()) {
    options.splitter = rival.name;
    const Tree tree = build_tree(*model_.scene, options);
    rivals_.push_back({rival.name, count_of(tree.mesh.polygons), tree.height});
  }
  std::ranges::stable_sort(rivals_, {}, &Outcome::fragments);
  return rivals_;
}

}  // namespace bspwalk
