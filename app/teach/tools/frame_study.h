#pragma once

#include <vector>

#include "geometry/frustum.h"
#include "visibility/draw_list.h"
#include "visibility/dynamic_screen.h"
#include "visibility/traversal_steps.h"

// What the teaching tools read from a frame's draw list.
namespace bspwalk {

/// What is still unlit on one line of the dynamic screen once `list` is painted front to back.
std::vector<Span> unlit_spans(const DrawList& list, const Frustum& frustum, int line);

/// What became of each polygon of the list's mesh, which was sorted for `frustum`. A polygon that
/// meets several fates is given the first of them, and one that is hidden counts as outside.
std::vector<Fate> fates_of(const DrawList& list, const Frustum& frustum);

}  // namespace bspwalk
