#pragma once

#include <functional>

#include "support/ray_caster.h"
#include "support/studio.h"

namespace bspwalk::testing {

/// Where the sun falls, by Embree's rays.
class SunJudge {
 public:
  explicit SunJudge(const Scene& scene) : scene_(scene), sight_(scene), light_(scene, false) {}

  /// How many of the `suns` fall on the seen side of the nearest surface at a place in a picture.
  /// Nothing if there is no surface.
  std::optional<int> suns_at(const Frustum& frustum, Point2 place,
                             std::span<const Vector> suns) const;

  /// How many pixels have a count of suns that no ray within a pixel of their centre `agrees` with.
  int wrong_pixels(const Frustum& frustum, std::span<const Vector> suns,
                   const std::function<bool(glm::ivec2, std::optional<int>)>& agrees) const;

 private:
  std::optional<RayCaster::Hit> past_holes(const RayCaster& caster, const Ray& ray,
                                           double from) const;

  const Scene& scene_;
  RayCaster sight_;
  RayCaster light_;
};

/// Of a still in `sunlit` shading, under the studio's sun.
int wrong_shadow_pixels(Studio& studio, const SunJudge& judge, const View& view);
/// The pixels whose hours of sun are more than 0.2 from what a ray every minute finds.
int wrong_hours_pixels(Studio& studio, const SunJudge& judge, const View& view);
/// The pixels whose centres a drawing's shadows wrongly cover, or wrongly leave.
int wrong_drawn_shadow_pixels(Studio& studio, const SunJudge& judge, const View& view);

}  // namespace bspwalk::testing
