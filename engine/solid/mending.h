#pragma once

#include "solid/effort.h"
#include "solid/polyhedron.h"

namespace bspwalk {

/// The label of a face that `mend` added.
inline constexpr Index cap_label = no_index;

struct MendedSolid {
  Polyhedron faces;  ///< Closed, and facing outward.
  double cap_area = 0;
  /// It is one shell that nowhere touches itself along an edge, so no face should be inside it.
  bool is_simple = true;
};

/// Makes a solid of faces that may be doubled, wound either way, cracked or missing.
MendedSolid mend(const Polyhedron& faces, double tolerance, Effort& effort);

}  // namespace bspwalk
