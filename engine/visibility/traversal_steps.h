// A traversal as a list of steps, for watching it.

#pragma once

#include <cstdint>
#include <vector>

#include "base/index.h"

namespace bspwalk {

/// What a frame does with a fragment, or with a whole subtree.
enum class Fate : std::uint8_t {
  painted,
  outside,      ///< The frustum.
  back_facing,  ///< And culled for it.
  occluded,     ///< By nearer opaque fragments.
  removed,      ///< Hidden by the user, or cut away.
};

/// One step of Fuchs's recursive procedure. An empty child gets none.
struct TraversalStep {
  enum class Kind : std::uint8_t { call, test, draw, return_ };

  Kind kind = Kind::call;
  /// Of a draw's fragment. A return has another than `painted` if its subtree was culled, and it
  /// then follows its call at once.
  Fate fate = Fate::painted;
  bool eye_in_front = false;  ///< What a test found.
  Index node = 0;
  Index fragment = no_index;  ///< Of a draw.

  bool paints() const { return kind == Kind::draw && fate == Fate::painted; }
  bool operator==(const TraversalStep&) const = default;
};

/// Writes down what a visitor of `Traversal::run` is asked and what it answers.
class StepRecorder {
 public:
  /// It appends to `steps`.
  explicit StepRecorder(std::vector<TraversalStep>& steps) : steps_(steps) {}

  void enter(Index node, Fate fate);
  void visit(Index node, bool eye_in_front);
  /// A fragment of the node that is being visited.
  void offer(Index fragment, Fate fate);
  void finish() { return_to(no_index); }

 private:
  /// The traversal has no step for a return. That it is back at `node` shows that all the calls
  /// which that made have returned.
  void return_to(Index node);

  std::vector<TraversalStep>& steps_;
  std::vector<std::size_t> open_tests_;  ///< Of the calls that have not returned.
};

}  // namespace bspwalk
