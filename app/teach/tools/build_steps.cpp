#include "teach/tools/build_steps.h"

#include <algorithm>

#include "bsp/names.h"

namespace bspwalk {

void BuildSteps::go_to(Index node) {
  if (const BuildStepper::Round* const next = stepper_.round(node)) {
    node_ = node;
    phase_ = next->pieces.size() == 1 ? Phase::cut : Phase::weigh;
  } else {
    node_ = stepper_.finish() - 1;
    phase_ = Phase::done;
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

// Nodes are made in preorder, front first, and the lists that wait will be taken in that order too.
Tree BuildSteps::sapling() {
  Tree grown;
  std::vector<Node>& nodes = grown.nodes;
  for (std::vector<std::pair<Index, bool>> waiting{{no_index, false}}; !waiting.empty();) {
    const Index node = count_of(nodes);
    const auto [parent, is_front] = waiting.back();
    waiting.pop_back();
    nodes.emplace_back();
    if (parent != no_index) (is_front ? nodes[parent].front : nodes[parent].back) = node;
    if (node > node_ || (node == node_ && phase_ < Phase::cut)) continue;
    for (const bool front : {false, true}) {
      if (stepper_.round(node)->has_child[front]) waiting.emplace_back(node, front);
    }
  }
  return grown;
}

BuildSteps::Shoot BuildSteps::shoot(const TreeIndex& sapling, Index node) {
  const auto piece_chosen = [&](Index number) {
    const BuildStepper::Round& made = *stepper_.round(number);
    return made.candidates[made.chosen].choice.piece;
  };
  if (node < node_ || (node == node_ && phase_ != Phase::weigh)) {
    if (const Index piece = piece_chosen(node); piece != no_index) {
      const Index polygon = stepper_.round(node)->pieces[piece].polygon;
      return {polygon_name(*model_.scene, polygon), {polygon}};
    }
    Index earlier = 0;
    for (Index other = 0; other < node; ++other) earlier += piece_chosen(other) == no_index;
    return {dividing_plane_name(earlier)};
  }
  const Index parent = sapling.parent(node);
  const bool is_front = parent != no_index && sapling.tree().nodes[parent].front == node;
  const BuildStepper::Round& source = *stepper_.round(parent == no_index ? 0 : parent);
  Shoot list;
  for (std::size_t i = 0; i < source.pieces.size(); ++i) {
    const Side side = source.sides[i];
    if (parent == no_index || side == Side::both || side == (is_front ? Side::front : Side::back)) {
      list.polygons.push_back(source.pieces[i].polygon);
    }
  }
  return list;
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
