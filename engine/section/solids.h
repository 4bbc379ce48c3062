#pragma once

#include <functional>

#include "section/loops.h"

namespace bspwalk::section {

/// The inside of something that a plane cuts. Solids may overlap.
struct Solid {
  Index fragment;  ///< One that bounds it.
  std::vector<Ring2> trapezoids;
  std::vector<Point2> corners;  ///< Of its outline and its holes.
};

/// The short side of the rectangle that has this area and perimeter; of a disc, its diameter.
double thickness_of(double area, double perimeter);

/// How far it is, across the plane at a place, from the nearest surface behind to that in front.
using Clearance = std::function<double(Point2)>;

struct Solids {
  std::vector<Solid> found;
  std::vector<Edge> other_edges;  ///< That bound none of them, and are not of glass.
};

/// Tells solids from cavities and rooms. A wall is solid however it is wound. What is wider is
/// solid if its faces look outward, unless it is a shell with things inside it.
Solids find_solids(std::span<const Edge> edges, Loops loops, const Sizes& sizes,
                   const Clearance& clearance);

}  // namespace bspwalk::section
