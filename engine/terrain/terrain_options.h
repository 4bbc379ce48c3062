#pragma once

#include <optional>
#include <string>

#include "geometry/point.h"

namespace bspwalk {

/// How a height map is made a model. Lengths are in metres.
struct TerrainOptions {
  static constexpr double least_exaggeration = 0.001;
  static constexpr double most_exaggeration = 1000;

  /// No sample is further above or below the surface. Unset for what suits the map.
  std::optional<double> error;
  double exaggeration = 1;
  std::string drape;  ///< A picture's path, or empty.
  // For a map that is only a grey picture:
  std::optional<double> cell_size;
  std::optional<Point2> height_range;  ///< Of black and of white.

  bool operator==(const TerrainOptions&) const = default;
};

}  // namespace bspwalk
