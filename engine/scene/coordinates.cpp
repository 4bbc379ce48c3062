#include "scene/coordinates.h"

#include <fmt/core.h>

#include <cmath>

#include "base/error.h"

namespace bspwalk {

void check_position(Point position) {
  for (int axis = 0; axis < 3; ++axis) {
    if (!std::isfinite(position[axis])) throw Error("a coordinate is not a finite number");
    if (std::abs(position[axis]) > max_coordinate) {
      throw Error(fmt::format("the coordinate {} is beyond the limit of {}", position[axis],
                              max_coordinate));
    }
  }
}

void check_size(const Box& bounds) {
  constexpr double min_scene_size = 1e-15;
  if (bounds.diagonal() < min_scene_size) {
    throw Error(fmt::format("it is smaller than the limit of {} across", min_scene_size));
  }
}

Precision precision_of(const Box& file_bounds, Rounding rounding) {
  const double diagonal = file_bounds.diagonal();
  const double reach = glm::length(glm::max(glm::abs(file_bounds.low), glm::abs(file_bounds.high)));
  // Our own arithmetic rounds too, and a transform leaks rounding from one axis into the others.
  // The leak is capped so that it cannot swallow fine detail in a wide landscape.
  const double arithmetic = 1e-11 * diagonal + 1e-15 * reach;
  const double leak = std::min(4 * rounding.relative * diagonal, 1e-5);
  return {.absolute = arithmetic + std::max(leak, 2 * rounding.absolute),
          .relative = 2 * rounding.relative,
          .limit = arithmetic + 1e-5 * diagonal,
          .origin = file_bounds.centre()};
}

}  // namespace bspwalk
