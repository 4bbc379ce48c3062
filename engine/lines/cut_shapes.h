#pragma once

#include <vector>

#include "lines/fragment_view.h"

namespace bspwalk::lines {

/// What is drawn in the cuts that face the eye, where nothing can hide it. All is in pixels.
struct CutShapes {
  /// The union of the solids, so that no joint is left. Holes run the other way round.
  std::vector<Polyline> rings;
  std::vector<Polyline> covers;  ///< The same in convex pieces.
  /// Their outlines, and the glass and sheets that are cut outside them.
  std::vector<Segment> segments;
};

CutShapes find_cut_shapes(const Subject& subject);

}  // namespace bspwalk::lines
