// What an eye in a plan sees of walls that are painted whole, in a given order.
//
// Walls are of one height and the eye is level with them, so in each direction the last one painted
// covers all the others. No tree is involved, which makes this a fair judge of any order.

#pragma once

#include <map>
#include <set>
#include <span>
#include <vector>

#include "bsp2d/sketch.h"

namespace bspwalk {

/// Directions in which a far wall is painted over a nearer one.
struct Mistake {
  double bearing = 0;  ///< Of their middle, in degrees.
  double width = 0;    ///< In degrees.
  char shown = 0;
  char nearest = 0;
};

/// All round the eye, the widest first. Any under a fifth of a degree, about a pixel, is left out.
/// The walls must not cross.
std::vector<Mistake> mistakes_in(std::span<const Segment> painted, Point2 eye);
/// The width of the widest, or 0.
double worst_mistake(std::span<const Segment> painted, Point2 eye);

/// For each wall, those that lie behind it somewhere that it is the nearest. An order is right
/// just when each wall comes after all of those.
std::map<char, std::set<char>> walls_hidden_by(std::span<const Segment> walls, Point2 eye);

/// In degrees clockwise from north, from -180 to 180.
double bearing_from(Point2 eye, Point2 place);
/// The same from where the eye faces, to its right.
double degrees_aside(const Standpoint& eye, Point2 place);
/// The distance from the wall's line: positive in front.
double ahead_of(const Segment& wall, Point2 place);
/// Whether the line of `plane` has an end of `wall` on each side.
bool cuts(const Segment& plane, const Segment& wall);
/// The places where `lines`, each only as long as it is, cross the wall.
std::vector<Point2> cuts_in(const Segment& wall, std::span<const Segment> lines);
/// Where the line of `plane` meets that of `wall`.
Point2 crossing(const Segment& plane, const Segment& wall);

}  // namespace bspwalk
