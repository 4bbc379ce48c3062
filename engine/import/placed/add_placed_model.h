#pragma once

#include "import/placed/placed_model.h"
#include "import/readers/indexed_model.h"

namespace bspwalk {

/// Adds every copy of the faces of `model` to `builder`, with their materials and its cameras.
/// Throws Error with the cause, or Cancelled.
void add_placed_model(const PlacedModel& model, const ModelPath& path, SceneBuilder& builder,
                      Progress& progress);

}  // namespace bspwalk
