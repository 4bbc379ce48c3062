#pragma once

#include <cassert>

#include "bsp/tree.h"
#include "scene/scene.h"

namespace bspwalk {

/// The first of its contracts that the tree breaks, or null. Debug and sanitizer builds assert
/// this of every tree.
const char* broken_invariant(const Scene& scene, const Tree& tree);

/// For `assert`: prints what is broken, if anything is.
bool holds(const char* broken);

}  // namespace bspwalk
