// Ambient occlusion from a distance field (Evans 2006), for frames that cannot wait for rays.

#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/progress.h"
#include "light/footing.h"

namespace bspwalk::light {

/// The distance to the nearest occluder, on a grid round a model. A surface is open if the point
/// that is `probe` in front of it is as far from everything else. It does not depend on the view.
struct Clearance {
  static constexpr double voxels_to_probe = 2.5;
  static constexpr double probes_to_full = 1.5;

  Point corner{0};
  double voxel = 1;  ///< The side of one.
  glm::ivec3 size{0};
  /// At their centres, x fastest. 255 is `probes_to_full` or more, as is the outermost shell.
  std::vector<std::uint8_t> distances;

  double probe() const { return voxels_to_probe * voxel; }
};

/// The `ground` is an occluder too. Throws Cancelled.
Clearance measure_clearance(const Scene& scene, const Cutaway& cutaway, const Footing& footing,
                            const std::optional<Plane>& ground, const Progress& progress);

}  // namespace bspwalk::light
