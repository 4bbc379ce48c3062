#pragma once

#include "section/edge_graph.h"

namespace bspwalk::section {

/// The paths that face outward, and whose missing side lies along other faces: a slab
/// with no underside over a ceiling, or a box with no bottom on a floor.
std::vector<Path> resting_paths(const EdgeGraph& graph, std::vector<Path> paths,
                                const Sizes& sizes);

}  // namespace bspwalk::section
