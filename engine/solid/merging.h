#pragma once

#include "solid/facets.h"
#include "solid/stitching.h"

namespace bspwalk {

/// What the faces that may be joined have in common.
struct FaceKind {
  Index plane;
  Index label;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated code.
  auto operator<=>(const FaceKind&) const = default;
};

/// Joins neighbouring faces of a kind, and drops the corners that are then within `reach` of the
/// middle of a straight edge. There is a kind for each of the loops.
Polyhedron merge_coplanar(const StitchedFaces& faces, std::span<const FaceKind> kinds,
                          std::span<const Plane> planes, double reach, Effort& effort);

}  // namespace bspwalk
