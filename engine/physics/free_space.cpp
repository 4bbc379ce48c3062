#include "physics/free_space.h"

#include "bsp/sweep.h"
#include "geometry/clipping.h"

namespace bspwalk {
namespace {

SolidFilter unhidden_in(const Surroundings& around) {
  if (!around.cutaway) return {};
  return [&cutaway = *around.cutaway](const Polygon& fragment) {
    return !cutaway.hides(fragment.part);
  };
}

}  // namespace

bool is_free(Point point, double margin, const Surroundings& around) {
  return !overlaps(around.scene, around.tree, Capsule::sphere(point, margin), unhidden_in(around));
}

bool is_free(Point from, Point to, double margin, const Surroundings& around) {
  const auto leaves_some = [&](const Plane& cut) { return clip_segment(from, to, cut.flipped()); };
  if (around.cutaway && !std::ranges::all_of(around.cutaway->cuts, leaves_some)) return true;
  return !sweep(around.scene, around.tree, Capsule::sphere(from, margin), to - from,
                unhidden_in(around));
}

double margin_at(Point point, double wanted, const Surroundings& around) {
  for (int halvings = 0; halvings < 10 && !is_free(point, wanted, around); ++halvings) wanted /= 2;
  return wanted;
}

}  // namespace bspwalk
