#pragma once

#include "section/loops.h"

namespace bspwalk::section {

/// The inside of something that a plane cuts. Solids may overlap.
struct Solid {
  Index fragment;  ///< One that bounds it.
  std::vector<Ring2> trapezoids;
  std::vector<Point2> corners;  ///< Of its outline and its holes.
};

/// Tells solids from cavities and rooms. A wall is solid however it is wound. What is wider is
/// solid if its faces look outward, unless it is a shell with things inside it.
std::vector<Solid> find_solids(std::span<const Edge> edges, Loops loops, const Sizes& sizes);

}  // namespace bspwalk::section
