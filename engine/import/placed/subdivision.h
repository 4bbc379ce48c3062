#pragma once

#include "import/placed/placed_model.h"

namespace bspwalk {

/// One step of Catmull and Clark's subdivision (1978): each corner of a face becomes a
/// quadrilateral. Open borders become B-splines, texture coordinates are divided evenly, and
/// normals are lost. Returns the face that each new one came from. Throws Error if there would be
/// too many.
std::vector<Index> subdivide(Shape& shape);

}  // namespace bspwalk
