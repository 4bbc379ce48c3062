#pragma once

#include "core/view_book.h"

namespace bspwalk {

/// All that a tour sets in one frame.
struct Shot {
  View view;  ///< In local coordinates.
  CutawaySettings cutaway;
  std::optional<Navigation> navigation;  ///< Of the nearest stop.
};

/// A tour's stops, ready to be played. The x-ray fades and the section slides with the camera.
struct Journey {
  std::vector<NamedView> stops;  ///< At least one.
  TourTiming timing;

  double duration() const { return timing.duration(stops.size()); }
  Shot at(double seconds, const Scene& scene, const World& world) const;
};

}  // namespace bspwalk
