#pragma once

#include <cstdint>
#include <string>

#include "base/progress.h"
#include "bsp/tree.h"
#include "scene/scene.h"

namespace bspwalk {

struct BuildOptions {
  std::string splitter = "default";  ///< A name from `splitters()`.
  std::uint64_t seed = 1;            ///< The same seed gives the same tree on any thread count.
  int threads = 0;                   ///< 0 for every core.
  /// The build stops with a LimitError rather than pass this many fragments. 0 for
  /// `default_budget`.
  Index max_fragments = 0;

  Index candidates = 10;        ///< The planes that `candidates` and `sample` try at each node.
  double conflict_weight = 20;  ///< In `fuchs-conflicts`, what a split costs, in conflicts.
  Index split_weight = 75;      ///< S in `h6` and `sample`: what a split costs, in imbalance.
  static constexpr Index most_candidates = 10'000;
  static constexpr Index most_weight = 1'000'000;

  bool operator==(const BuildOptions&) const = default;
};

/// The fragment budget of a scene of `polygons`.
Index default_budget(Index polygons);

/// Throws LimitError if the splitter cannot take the scene or the budget runs out, or Cancelled.
Tree build_tree(const Scene& scene, const BuildOptions& options, Progress& progress);
Tree build_tree(const Scene& scene, const BuildOptions& options = {});

}  // namespace bspwalk
