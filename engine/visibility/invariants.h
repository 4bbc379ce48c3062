#pragma once

#include "bsp/invariants.h"
#include "geometry/frustum.h"
#include "visibility/draw_list.h"

namespace bspwalk {

/// The first of its contracts that a list sorted for `eye` breaks, or null. Debug and sanitizer
/// builds assert this of every list.
const char* broken_invariant(const DrawList& list, const Tree& tree, Eye eye);

}  // namespace bspwalk
