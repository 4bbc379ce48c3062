#pragma once

#include <string>

#include "scene/scene_builder.h"

namespace bspwalk::ifc {

/// Reads the text of an IFC 2x3, 4 or 4.3 file, in doubles and on all cores. An element that cannot
/// be read or cut becomes a warning. Throws Error with the cause, or Cancelled.
void read_model(std::string text, SceneBuilder& builder, Progress& progress);

}  // namespace bspwalk::ifc
