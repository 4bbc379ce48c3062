#pragma once

#include <cmath>
#include <optional>

#include "bsp/trace.h"
#include "camera/camera.h"

namespace bspwalk {

/// What a coarse grid of rays finds in a view.
struct Survey {
  double coverage = 0;  ///< The share of rays that meet a surface.
  double fronts = 0;    ///< The share of those that meet its front.
  /// How many polygons share the picture: the exponential of their viewpoint entropy
  /// (Vázquez, Feixas, Sbert and Heidrich 2001).
  double variety = 0;
  double depth = 0;  ///< The geometric mean of the distances, which near obstacles pull down.
};

/// The nearest fragment that is not hidden.
std::optional<Hit> first_in_sight(const Ray& ray, const Surroundings& around,
                                  double max_distance = HUGE_VAL);

Survey survey(const View& view, const Surroundings& around, glm::ivec2 rays);

}  // namespace bspwalk
