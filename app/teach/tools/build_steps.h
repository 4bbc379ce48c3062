#pragma once

#include <string>

#include "bsp/stepper.h"
#include "bsp/tree_index.h"
#include "core/model.h"

namespace bspwalk {

/// The build stepper: a place in the making of a model's tree. The model must outlive it.
class BuildSteps {
 public:
  /// A lone piece has only `cut`, since there is nothing to choose.
  enum class Phase : std::uint8_t { weigh, choose, cut, done };

  /// The size of a finished tree.
  struct Outcome {
    std::string splitter;
    Index fragments;
    Index height;
  };

  explicit BuildSteps(const Model& model)
      : model_(model), stepper_(*model.scene, model.built_with) {
    go_to(0);
  }

  Index node() const { return node_; }  ///< How many were made before this one.
  Phase phase() const { return phase_; }
  /// The node's making; the last one's once the tree is done.
  const BuildStepper::Round& round() { return *stepper_.round(node_); }
  const BuildStepper::Round& first_round() { return *stepper_.round(0); }
  const std::string& splitter() const { return stepper_.options().splitter; }

  void forward();
  void back();
  /// Goes to the start of a node's making, or to the end if there is no such node.
  void go_to(Index node);

  /// Whether the scene is small enough for `choose` and `rivals`.
  bool is_small() const { return model_.scene->mesh.polygons.size() <= BuildStepper::small_scene; }
  /// Overrules the splitter with one of the round's candidates. It goes on from there as usual.
  void choose(Index candidate);
  bool is_overruled() const { return stepper_.is_overruled(); }
  /// Whether the nodes are those of the model's own tree, and so have its names.
  bool builds_models_tree() const {
    return !is_overruled() && splitter() == model_.built_with.splitter;
  }
  /// Of the tree being stepped through, choices and all. It finishes the build.
  Outcome outcome();
  /// Of each splitter left to itself.
  const std::vector<Outcome>& rivals();

  /// The tree so far, as bare links: the nodes that are made, then the lists that wait.
  Tree sapling();
  /// One node of that. A list that waits has no name, and a dividing plane has no polygons.
  struct Shoot {
    std::string name;
    std::vector<Index> polygons;
  };
  Shoot shoot(const TreeIndex& sapling, Index node);

 private:
  const Model& model_;
  BuildStepper stepper_;
  Index node_ = 0;
  Phase phase_ = Phase::weigh;
  std::vector<Outcome> rivals_;
};

}  // namespace bspwalk
