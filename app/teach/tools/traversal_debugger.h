#pragma once

#include <optional>
#include <span>
#include <vector>

#include "bsp/tree_index.h"
#include "visibility/traversal_steps.h"

namespace bspwalk {

/// How far a step goes: to the very next, past all that its line does, or out of the present call.
enum class Stride : std::uint8_t { into, over, out };

/// A place among the steps that the engine's traversal took for a frame.
///
/// As in any debugger, a call is a line of its caller, and the callee's frame begins after it.
class TraversalDebugger {
 public:
  enum class NodeState : std::uint8_t {
    waiting,
    open,    ///< It has been called, and has not yet come to its own polygons.
    drawn,   ///< Or, for a dividing plane, returned from.
    culled,  ///< With all its subtree, or else just all its own polygons.
  };

  /// Changes to the steps of another frame of the same tree, which must outlive them. It stays at
  /// the same step of the same node, or if that is now culled, at the culling.
  void take(std::span<const TraversalStep> steps, const TreeIndex& tree_index);
  /// Goes to the step that paints so many. It may be called before `take`.
  void go_to_painted(Index count);

  // The rest need steps.
  bool has_steps() const { return !steps_.empty(); }
  Index size() const { return count_of(steps_); }
  Index position() const { return position_; }
  const TraversalStep& step() const { return steps_[position_]; }
  /// With the present step.
  Index painted() const { return painted_[position_]; }
  /// The node whose call is being carried out; `no_index` at the very first step.
  Index running() const;
  /// What its test found, once that has been made.
  std::optional<bool> eye_in_front(Index node) const;
  NodeState state_of(Index node) const;

  void go_to(Index position);
  /// To its test.
  void go_to_node(Index node);
  /// `direction` is 1 or -1.
  void move(Stride stride, int direction);
  /// The next step at which something is culled; `no_index` if there is none.
  Index next_cull() const;

 private:
  /// The positions of a node's steps; `no_index` for those that it does not have.
  struct Extent {
    Index call = no_index;
    Index first_draw = no_index;
    Index return_ = no_index;
    bool paints = false;  ///< Any polygon of its own.
  };
  Index position_of(const TraversalStep& wanted) const;

  const TreeIndex* tree_index_ = nullptr;
  std::vector<TraversalStep> steps_;
  std::vector<Index> depths_;   ///< The frames on the stack at each step.
  std::vector<Index> painted_;  ///< By step.
  std::vector<Extent> extents_;
  Index position_ = 0;
  std::optional<TraversalStep> anchor_;  ///< The step that was last gone to.
  Index wanted_painted_ = 0;             ///< Stands for it until there is one.
};

}  // namespace bspwalk
