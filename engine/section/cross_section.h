#pragma once

#include "section/solids.h"

namespace bspwalk::section {

/// All that one plane cuts through.
struct CrossSection {
  PlaneFrame frame;
  std::vector<Edge> edges;
  std::vector<Solid> solids;

  /// Null where the plane is in the air.
  const Solid* solid_at(Point point) const;
};

/// Of `cutaway`, only what is hidden counts. Of `world`, only the unit.
CrossSection cross_section(const Scene& scene, const Tree& tree, const World& world,
                           const Cutaway& cutaway, const Plane& plane);

}  // namespace bspwalk::section
