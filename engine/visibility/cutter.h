#pragma once

#include <vector>

#include "geometry/frustum.h"
#include "section/cross_section.h"
#include "visibility/dynamic_geometry.h"

namespace bspwalk {

/// Cuts a draw list down to what the cuts keep, and caps the solids that they open.
///
/// The cuts are in effect a chain of nodes above the tree's root, with the caps as their polygons
/// and the whole model behind each. So a cap that faces the eye is painted after all of the model,
/// and one that faces away before it. Movers are not cut away, and take their turn on either side.
class Cutter {
 public:
  Cutter(const Scene& scene, const Tree& tree) : scene_(scene), tree_(tree) {}

  /// Call when the cutaway is about to change. The caps of a cut that stays are kept.
  void forget(const Cutaway& before, const Cutaway& after, const World& world);
  void cut(DynamicGeometry& dynamic, Eye eye, bool with_caps, DrawList& list);

 private:
  void trim_fragments(DynamicGeometry& dynamic, DrawList& list);
  /// Moves what lies in front of `cut` from the list to `beyond_`.
  void take_movers(DynamicGeometry& dynamic, const Plane& cut, DrawList& list);
  /// Appends them to `beyond_`.
  void add_caps(DynamicGeometry& dynamic, const Plane& cut, DrawList& list);

  const Scene& scene_;
  const Tree& tree_;
  World world_ = scene_.world;
  std::vector<section::CrossSection> sections_;
  std::vector<Index> beyond_;
  std::vector<Index> far_;
  std::vector<Index> near_;
  std::vector<LooseCorner> ring_;
  std::vector<LooseCorner> spare_;
};

}  // namespace bspwalk
