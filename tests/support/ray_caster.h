#pragma once

#include <optional>
#include <span>

#include "geometry/frustum.h"
#include "scene/scene.h"

struct RTCDeviceTy;
struct RTCSceneTy;

namespace bspwalk::testing {

/// Embree over a scene's unsplit polygons: a judge that shares nothing with the tree.
class RayCaster {
 public:
  struct Hit {
    double distance;  ///< Worked out again in doubles.
    Index polygon;
  };

  explicit RayCaster(const Scene& scene, bool meets_glass = true);
  RayCaster(const RayCaster&) = delete;
  RayCaster& operator=(const RayCaster&) = delete;
  ~RayCaster();

  std::optional<Hit> nearest(const Ray& ray, double min_distance = 0) const;
  std::optional<Hit> farthest(const Ray& ray, double min_distance = 0) const;
  /// To the polygon's plane, whether or not the ray meets the polygon.
  double distance_to_plane(const Ray& ray, Index polygon) const;

 private:
  std::optional<Index> cast(const Ray& ray, double from, double to) const;

  const Scene& scene_;
  std::vector<Index> polygon_of_triangle_;
  RTCDeviceTy* device_;
  RTCSceneTy* embree_scene_;
};

enum class Surface { nearest, farthest };

/// The pixels of a distance picture that no ray within the device's rounding of their centre agrees
/// with, to one part in 10,000.
std::vector<glm::ivec2> wrong_pixels(const RayCaster& caster, const Frustum& frustum,
                                     std::span<const float> distances,
                                     Surface surface = Surface::nearest);

}  // namespace bspwalk::testing
