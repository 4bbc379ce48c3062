#pragma once

#include <optional>
#include <vector>

#include "scene/subject.h"

namespace bspwalk {

/// All that a first view needs to know of a subject, whatever the picture's shape.
struct SubjectShape {
  Box bounds;
  /// By area: 0 for a closed solid, of unit length for a flat sheet.
  Vector mean_normal{0};
  std::vector<Point> points;  ///< To be framed. Those of scenery are drawn in to its core.
};

SubjectShape shape_of(const Subject& subject, const Scene& scene, const World& world);

/// How a subject is looked at from outside.
struct Approach {
  enum class Kind : std::uint8_t { face_on, scenery, thing } kind;
  std::vector<Vector> forwards;  ///< The directions to try, the favoured one first.
  double fill;                   ///< As in Framing.
};

Approach approach_to(const SubjectShape& shape, const World& world);

/// Without most of the points that cannot change how its approach frames it.
SubjectShape thinned(SubjectShape shape, const World& world);

}  // namespace bspwalk
