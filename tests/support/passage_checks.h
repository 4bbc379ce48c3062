#pragma once

#include <functional>
#include <vector>

#include "camera/passage.h"
#include "support/ray_caster.h"

namespace bspwalk::testing {

/// A passage's views at even shares, with both ends.
inline std::vector<View> frames_of(const Passage& passage, const View& from, const View& to,
                                   const World& world, int steps = 400) {
  std::vector<View> frames;
  for (int i = 0; i <= steps; ++i) {
    frames.push_back(passage.at(from, to, static_cast<double>(i) / steps, world));
  }
  return frames;
}

/// How often the eye crosses a surface between one frame and the next, of those that are shown.
inline int crossings(const std::vector<View>& frames, const RayCaster& caster,
                     const std::function<bool(Index polygon, Point eye)>& is_shown = {}) {
  int count = 0;
  for (std::size_t i = 1; i < frames.size(); ++i) {
    const Vector motion = frames[i].position - frames[i - 1].position;
    const double length = glm::length(motion);
    if (length == 0) continue;
    const Ray ray{frames[i - 1].position, motion / length};
    auto hit = caster.nearest(ray);
    while (hit && is_shown && !is_shown(hit->polygon, ray.origin)) {
      hit = caster.nearest(ray, hit->distance + length / 100 + 1e-4);
    }
    count += hit && hit->distance <= length;
  }
  return count;
}

}  // namespace bspwalk::testing
