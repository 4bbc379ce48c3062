#pragma once

#include <vector>

#include "appearance/cutaway.h"
#include "light/box_tree.h"

namespace bspwalk::light {

/// A point of a surface that light may fall on.
struct Spot {
  Point point;
  Vector normal;     ///< Of the side that is seen.
  double pixel = 0;  ///< The width of one there.
};

/// What stops light: opaque surfaces from both sides, and masks but for their holes. Glass does
/// not, nor does what is translucent, hidden or cut away.
struct Occluders {
  Occluders(const Scene& of, const Tree& its_tree, const BoxTree& its_boxes,
            const Cutaway& cutaway);

  const Scene& scene;
  const Tree& tree;
  const BoxTree& boxes;
  std::vector<Plane> cuts;
  std::vector<bool> parts;  ///< Whether each stops light.
};

/// Whether a part of the scene stops light.
bool stops_light(const Scene& scene, const Cutaway& cutaway, Index part);

/// Casts rays from surfaces, in doubles. Each thread needs its own.
class LightRays {
 public:
  explicit LightRays(const Occluders& occluders);

  /// Whether light from far along a unit vector falls on the spot.
  bool is_lit(const Spot& spot, Vector to_light);
  /// The distance to the nearest occluder, or `reach` if none is nearer.
  double clear_distance(const Spot& spot, Vector direction, double reach);

 private:
  struct Probe {
    const Spot& spot;
    Vector direction;
    double rounding;  ///< Of the model, if that is less than can be seen.
    double from, to;
  };
  Probe probe_from(const Spot& spot, Vector direction, double reach) const;
  /// These two shorten the probe to what they meet.
  bool meets(Probe& probe, Index fragment) const;
  bool search(Probe& probe, bool any_will_do);

  const Occluders& occluders_;
  std::vector<Index> stack_;
  Index last_met_ = no_index;  ///< Neighbouring rays are mostly stopped by one fragment.
};

}  // namespace bspwalk::light
