#include "section/cross_section.h"

#include <algorithm>

#include "bsp/trace.h"
#include "section/wall_cells.h"

namespace bspwalk::section {

const Solid* CrossSection::solid_at(Point point) const {
  for (const Solid& solid : solids) {
    if (winding_number(solid.trapezoids, frame.flatten(point)) > 0) return &solid;
  }
  return nullptr;
}

CrossSection cross_section(const Scene& scene, const Tree& tree, const World& world,
                           const Cutaway& cutaway, const Plane& plane) {
  CrossSection cut{{plane}};
  cut.edges = slice(scene, tree, cutaway, cut.frame);
  const Sizes sizes(tree, world);
  const auto clearance = [&](Point2 place) {
    const HitFilter is_shown = [&](const Hit& hit) {
      return !cutaway.hides(tree.mesh.polygons[hit.fragment].part);
    };
    const Point start = cut.frame.lift(place) + tree.tolerance * plane.normal;
    double total = 0;
    for (const Vector direction : {plane.normal, -plane.normal}) {
      const auto hit = trace(scene, tree, {start, direction}, HUGE_VAL, is_shown);
      total += hit ? hit->distance : HUGE_VAL;
    }
    return total;
  };
  Solids solids = find_solids(cut.edges, find_loops(cut.edges, sizes), sizes, clearance);
  cut.solids = std::move(solids.found);
  std::ranges::move(find_wall_cells(std::move(solids.other_edges), sizes),
                    std::back_inserter(cut.solids));
  return cut;
}

}  // namespace bspwalk::section
