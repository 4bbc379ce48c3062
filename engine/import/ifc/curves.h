#pragma once

#include "import/ifc/path.h"

namespace bspwalk::ifc {

/// All of a curve, with at least two points. Throws Unsupported.
Path path_of(const Value& curve, const Context& context);

/// The part of a curve from one of its points to another, along it or against it. If the curve is
/// closed and they are the same, that is all the way round.
Path path_between(const Value& curve, Point from, Point to, bool forward, const Context& context);

/// The path of a sweep, between two parameters that may be left out.
Path directrix_of(const Value& curve, const Value& start, const Value& end, const Context& context);

}  // namespace bspwalk::ifc
