#pragma once

#include "base/random.h"
#include "house/palette.h"

namespace bspwalk::house {

// Each plant stands on the origin of `at`.

void add_tree(const Shapes& at, const Palette& p, Finish leaves, double height, Random& random);
void add_shrub(const Shapes& at, Finish leaves, double radius, Random& random);
void add_potted_plant(const Shapes& at, const Palette& p, double height);
/// The dark ground under a shrub.
void add_shade(const Shapes& at, const Palette& p, double radius);

}  // namespace bspwalk::house
