#pragma once

#include <vector>

#include "base/progress.h"
#include "physics/surroundings.h"

namespace bspwalk {

/// The places of a walker's eye, a short pace apart, from near `from` to near `to`. Each end is in
/// sight of its point. The way is short, and keeps off walls and furniture where it can.
/// Empty if there is none, or if a search of some thousands of square metres finds none.
/// Throws Cancelled.
std::vector<Point> find_way(Point from, Point to, const Surroundings& around,
                            const Progress& progress);

}  // namespace bspwalk
