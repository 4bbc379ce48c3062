#pragma once

#include <vector>

#include "geometry/weiler_atherton.h"
#include "lines/visible_surface.h"
#include "teach/lessons/exhibit.h"

// What the clipping lesson has the engine work out.
namespace bspwalk::clipping {

/// The example's polygons, and what the engine makes of them.
struct Worked {
  exact::Shape subject;
  exact::Shape clip;
  exact::Clipped lists;
  std::vector<Point2> meetings;  ///< Where the inside list changes from one outline to the other.
};
const Worked& worked_example();
/// Whether an edge of the example came from the clip, not the subject.
bool is_of_clip(const exact::Edge& edge);

// Of the exhibit's model and view.
lines::VisibleSurface visible_surface(const Exhibit& exhibit);
lines::Drawing line_drawing(const Exhibit& exhibit);

}  // namespace bspwalk::clipping
