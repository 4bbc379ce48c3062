#pragma once

#include "section/solids.h"

namespace bspwalk::section {

/// The walls among edges that make no loops of their own, as where walls lack their ends and cross
/// or butt against each other.
///
/// The edges are divided wherever they meet, and a free end is joined to an edge just beside it.
/// A thin cell between them is a wall if its sides face outward. If they do not agree, it must be
/// long as well, and its sides of one object.
std::vector<Solid> find_wall_cells(std::vector<Edge> edges, const Sizes& sizes);

}  // namespace bspwalk::section
