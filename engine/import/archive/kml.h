#pragma once

#include "import/placed/placed_model.h"

namespace bspwalk::kml {

/// Reads the Collada models that a KML file places, in the coordinates of the first. Throws Error
/// with the cause.
PlacedModel read(std::string&& bytes, const ReadNamedFile& read_named);

}  // namespace bspwalk::kml
