#pragma once

#include <optional>
#include <span>

#include "appearance/palette.h"
#include "scanline/bases.h"
#include "scanline/footprints.h"
#include "scanline/sampler.h"
#include "visibility/strokes.h"

namespace bspwalk::scanline {

/// What all bands of one frame share. Each writes only its own lines of `picture`.
struct Frame {
  const Samplers& samplers;
  const DrawList& list;
  std::span<const Index> polygons;  ///< Of `list.mesh`, in the order of painting.
  std::span<const std::optional<Basis>> bases;
  Footprints& footprints;
  Frustum frustum;
  palette::Daylight light;
  palette::Sky sky;
  Look look;
  Strokes strokes;
  /// A pixel's four bytes get one more than its polygon's index, or 0, instead of a colour.
  bool names_polygons;
  Image& picture;

  std::optional<Basis> basis_of(Index polygon) const {
    return polygon < list.first_added ? bases[polygon] : find_basis(*list.mesh, polygon);
  }
};

}  // namespace bspwalk::scanline
