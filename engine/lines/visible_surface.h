// Modi, "Hidden line removal using BSP tree and polygon clipping" (1996).

#pragma once

#include <vector>

#include "lines/fragment_view.h"

namespace bspwalk::lines {

/// What is seen of one fragment, in pixels. Holes run the other way round.
struct VisiblePolygon {
  Index fragment;
  std::vector<Polyline> rings;
};

struct VisibleSurface {
  /// They do not overlap, so they can be drawn in any order. See-through fragments are left out.
  std::vector<VisiblePolygon> polygons;
  std::vector<VisiblePolygon> panes;  ///< What is seen of those.
  std::vector<Stretch> edges;         ///< The parts of fragments' own edges that are seen.
  std::vector<Segment> mask_edges;
};

/// Takes the fragments front to back, and clips each against what is still open. `covers` are
/// convex, in pixels, and nearer than all of them.
VisibleSurface find_visible_surface(const Subject& subject, std::span<const Polyline> covers,
                                    Progress& progress);

}  // namespace bspwalk::lines
