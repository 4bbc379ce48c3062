#pragma once

#include <any>
#include <span>
#include <string_view>
#include <vector>

#include "base/progress.h"
#include "base/random.h"
#include "bsp/build.h"
#include "bsp/piece.h"
#include "bsp/side.h"

namespace bspwalk {

class Draft;

/// The plane of one of the region's pieces, or a dividing plane.
struct Choice {
  Index piece = no_index;
  Plane dividing_plane;  ///< Used if there is no `piece`.
  /// A splitter that knows them may save the builder work here: the side of each piece that is
  /// further from the plane than `plain_margin`, and `on` for the rest. It lasts until the thread's
  /// next choice.
  std::span<const Side> plain_sides;
};

/// Beyond any plane's thickness and any point's tolerance.
inline double plain_margin(const Precision& precision) {
  return 2.01 * (precision.absolute + precision.limit);
}

/// A plane that a splitter weighed, and what it came to by that splitter's own measure.
struct Weighed {
  Choice choice;
  double cost;  ///< The lowest is best.
};

/// What a splitter sees: the pieces in one convex region of space.
struct Region {
  const Scene& scene;
  std::span<const Piece> pieces;  ///< At least two, in file order, each of a different polygon.
  Index depth;                    ///< 0 at the root.
  Random& random;                 ///< Seeded by the path from the root, not by the order of work.
  const BuildOptions& options;
  const Progress& progress;  ///< A slow splitter calls `throw_if_cancelled`.
  /// Whatever the splitter leaves here is handed on to the larger of the region's two children.
  std::any& notes;
  /// Set only for someone who is watching: the splitter adds the planes that it weighs.
  std::vector<Weighed>* weighed = nullptr;

  void report(const Choice& choice, double cost) const {
    if (weighed) weighed->push_back({choice, cost});
  }
};

/// Fuchs's Select_polygon. It is called from several threads at once.
using ChoosePlane = Choice (*)(const Region& region);

struct Splitter {
  /// The bits of `reads`: which of BuildOptions make a difference to the tree.
  enum Option : unsigned { seed = 1, candidates = 2, conflict_weight = 4, split_weight = 8 };

  const char* name;
  const char* help;
  ChoosePlane choose;
  unsigned reads = seed;
  Index most_polygons = no_index;  ///< A larger scene is refused.
  /// In place of `choose`, for a splitter that does not work from the top down.
  void (*grow)(Draft& draft, Progress& progress) = nullptr;
  /// A small scene is built several times over, and the smallest tree kept: its first few planes
  /// decide much, and no score foresees how much.
  bool retries = false;
};

/// Every splitter. The command line, the panel and the tests all read this list.
std::span<const Splitter> splitters();

/// Throws UsageError if there is none of that name.
const Splitter& splitter_named(std::string_view name);

}  // namespace bspwalk
