#include "visibility/border_clipper.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {
namespace {

constexpr std::size_t giants_watched = 256;
/// At this size over distance, floats are off by about a twentieth of a pixel.
constexpr double most_leverage = 1000;
/// Far enough in that OpenGL has nothing left to clip, and short of the outermost sample.
constexpr double inset_pixels = 0.03;

}  // namespace

BorderClipper::BorderClipper(const Scene& scene) {
  const auto is_larger = [](const Giant& a, const Giant& b) { return a.size > b.size; };
  for (Index polygon = 0; polygon < count_of(scene.planes); ++polygon) {
    const Box bounds = bounds_of(scene.mesh, polygon);
    const Giant giant{bounds.diagonal(), scene.planes[polygon], bounds};
    if (giants_.size() == giants_watched) {
      if (!is_larger(giant, giants_.back())) continue;
      giants_.pop_back();
    }
    giants_.insert(std::ranges::upper_bound(giants_, giant, is_larger), giant);
  }
}

bool BorderClipper::is_needed(const Frustum& frustum) const {
  const double leverage = most_leverage * frustum.half_size.y;
  const Point eye = frustum.position;
  return std::ranges::any_of(giants_, [&](const Giant& giant) {
    if (frustum.orthographic) return giant.size > leverage;
    return giant.size > leverage * std::abs(giant.plane.distance(eye)) &&
           giant.size >
               leverage * glm::distance(eye, glm::clamp(eye, giant.bounds.low, giant.bounds.high));
  });
}

std::optional<Frustum> BorderClipper::border_of(const Frustum& frustum) const {
  if (!is_needed(frustum)) return std::nullopt;
  Frustum inner = frustum;
  inner.half_size *= 1.0 - 2 * inset_pixels / Point2(frustum.resolution);
  inner.near *= 1.01;
  return inner;
}

void BorderClipper::clip(DynamicGeometry& dynamic, const Frustum& frustum, DrawList& list) {
  const std::optional<Frustum> border = border_of(frustum);
  if (!border) return;
  const std::array<Plane, 5> walls = border->planes();
  std::size_t kept = 0;
  for (Index polygon : list.polygons) {
    loosen(*list.mesh, polygon, ring_);
    bool is_cut = false;
    // A diagonal is never drawn as a line.
    for (const Plane& wall : walls)
      is_cut |= trim(ring_, wall.flipped(), EdgeKind::diagonal, spare_);
    if (ring_.empty()) continue;
    if (is_cut)
      polygon = dynamic.add(list, ring_, list.plane_of(polygon), list.scene_polygon(polygon));
    list.polygons[kept++] = polygon;
  }
  list.polygons.resize(kept);
}

}  // namespace bspwalk
