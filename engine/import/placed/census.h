#pragma once

#include "import/placed/placed_model.h"

namespace bspwalk {

/// Counts the triangles of every copy without making any, since a small file can hold a great many.
/// Throws Error if the model is over a limit, or if a node contains itself.
double count_triangles(const PlacedModel& model);

}  // namespace bspwalk
