#pragma once

#include <string>

#include "base/progress.h"
#include "scene/scene.h"

namespace bspwalk::ifc {

/// Reads the text of an IFC 2x3, 4 or 4.3 file, in doubles and on all cores. An element that cannot
/// be read or cut becomes a warning. Throws Error with the cause, or Cancelled.
Scene read_model(std::string text, Progress& progress);

}  // namespace bspwalk::ifc
