#pragma once

#include <array>
#include <vector>

#include "base/index.h"
#include "bsp/side.h"
#include "geometry/point.h"

namespace bspwalk {

/// The most floats that a vector of the scored search holds. Arrays are padded to a multiple of it.
inline constexpr Index batch_lanes = 16;

/// Where each polygon of a batch starts and ends along a direction.
struct Extents {
  std::vector<float> low;
  std::vector<float> high;
  float least = 0;  ///< Of them all.
  float most = 0;
};

/// Convex polygons in floats, about an origin near them.
struct PolygonBatch {
  /// The corners that every polygon has a place for. A triangle repeats its last.
  static constexpr Index slots = 4;

  struct alignas(64) Block {
    using Floats = std::array<float, batch_lanes>;
    std::array<Floats, slots> x, y, z;
    Floats weights;  ///< Those of the batch average 1.
    std::array<Index, batch_lanes> sizes;
    bool has_only_triangles;

    glm::vec3 corner(Index slot, Index lane) const {
      return {x[slot][lane], y[slot][lane], z[slot][lane]};
    }
  };
  /// A corner for which its polygon has no slot.
  struct Surplus {
    glm::vec3 point;
    Index polygon;
  };

  Index size = 0;
  std::vector<Block> blocks;     ///< There may be more than are used.
  std::vector<Surplus> surplus;  ///< In order.
  std::array<Extents, 3> along_axes;
};

/// The weight of a polygon of no size.
inline constexpr float light_weight = 0.4F;

/// Sets the weights and `along_axes` from the corners.
void weigh(PolygonBatch& polygons);

void find_extents(const PolygonBatch& polygons, const glm::vec3& direction, Extents& extents);

/// For each polygon: `front` if it is wholly `above` along the direction, `back` if wholly `below`,
/// or else `on`. `sides` needs room for a vector more.
void find_sides(const PolygonBatch& polygons, const glm::vec3& direction, float below, float above,
                Side* sides);

}  // namespace bspwalk
