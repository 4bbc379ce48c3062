#pragma once

#include "core/model.h"
#include "core/settings.h"
#include "floor_plan/storeys.h"

namespace bspwalk {

/// The section that lifts off all above a height in local coordinates.
Section section_at(double height, const Scene& scene, const World& world);
/// The one that lifts off all above a storey.
Section section_above(const Storey& storey, const Scene& scene, const World& world);

/// The request with its `dolls_house` turned into a section, and into a camera as far as it names
/// none. Throws UsageError if the model has no such storey.
Request with_dolls_house(Request request, const Model& model);

}  // namespace bspwalk
