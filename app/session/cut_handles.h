#pragma once

#include <vector>

#include "core/cutaway_settings.h"
#include "geometry/frustum.h"

namespace bspwalk {

/// A point in the picture that is dragged along a line to change a cut. In local coordinates.
struct CutHandle {
  enum class Kind : std::uint8_t { slide, tilt, box_side };
  Kind kind;
  Point place;
  Vector direction;
  Point pivot{0};  ///< Of a tilt.

  /// How far along the line a drag between two pixels goes. If the line points at the eye, up the
  /// picture is nearer.
  double distance_of(const Frustum& frustum, Point2 from, Point2 to) const;
  /// `cutaway` as it was when the drag began, changed by that distance. A tilt snaps to the axes, a
  /// slide stays in the model, and a box never turns inside out.
  CutawaySettings dragged(CutawaySettings cutaway, double distance, const Scene& scene) const;
};

/// The section has one that slides it, where it is nearest `focus`, and two that tilt it, `arm`
/// pixels from there. Then the box has one on each side.
std::vector<CutHandle> cut_handles(const CutawaySettings& cutaway, const Scene& scene,
                                   const Frustum& frustum, Point focus, double arm);

}  // namespace bspwalk
