#include "physics/free_space.h"

#include "bsp/sweep.h"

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
  if (around.cutaway && around.cutaway->section) {
    const double first = around.cutaway->section->distance(from);
    const double last = around.cutaway->section->distance(to);
    if (first > 0 && last > 0) return true;
    if (first > 0 || last > 0) (first > 0 ? from : to) = glm::mix(from, to, first / (first - last));
  }
  return !sweep(around.scene, around.tree, Capsule::sphere(from, margin), to - from,
                unhidden_in(around));
}

double margin_at(Point point, double wanted, const Surroundings& around) {
  for (int halvings = 0; halvings < 10 && !is_free(point, wanted, around); ++halvings) wanted /= 2;
  return wanted;
}

}  // namespace bspwalk
