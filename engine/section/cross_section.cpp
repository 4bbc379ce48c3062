#include "section/cross_section.h"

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
  cut.solids = find_solids(cut.edges, find_loops(cut.edges, sizes), sizes);
  return cut;
}

}  // namespace bspwalk::section
