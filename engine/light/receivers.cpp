#include "light/receivers.h"

#include "base/threads.h"
#include "bsp/trace.h"
#include "visibility/distances.h"

namespace bspwalk::light {

Receivers::Receivers(const DrawList& list, const Frustum& frustum, std::span<const Index> polygons,
                     double tolerance, const std::optional<Plane>& ground)
    : frustum_(frustum),
      pixel_(2 * frustum.half_size.y / frustum.resolution.y),
      planes_{ground.value_or(Plane())},
      surfaces_(polygons.size(), no_index),
      points_(polygons.size()) {
  std::vector<Index> places(list.mesh->polygons.size(), no_index);
  for (const Index polygon : polygons) {
    if (polygon == no_index || places[polygon] != no_index) continue;
    places[polygon] = count_of(planes_);
    const Plane& plane = list.plane_of(polygon);
    planes_.push_back(frustum.eye().in_front_of(plane) ? plane : plane.flipped());
    sources_.push_back(list.scene_polygon(polygon));
  }
  parallel_each(size().y, 8, [&](int y) {
    for (int x = 0; x < size().x; ++x) {
      const std::size_t i = index_of({x, y});
      if (polygons[i] == no_index && !ground) continue;
      const Ray ray = frustum.ray_through(Point2(x, y) + 0.5);
      if (polygons[i] != no_index) {
        surfaces_[i] = places[polygons[i]];
        const Plane& plane = planes_[surfaces_[i]];
        const Point point = ray.at(distance_to(list, frustum, ray, polygons[i]));
        points_[i] = point - plane.distance(point) * plane.normal;
        // The rasteriser's rounding, or the model's, may put a point just behind the other wall of
        // a corner.
        const double back = passes_through(*list.mesh, polygons[i], ray)
                                ? std::min(2 * tolerance, 0.05 * pixel_width(i))
                                : 0.5 * pixel_width(i);
        points_[i] -= back * ray.direction;
      } else if (const auto point = meeting(ray, 0)) {
        surfaces_[i] = 0;
        points_[i] = *point;
      }
    }
  });
  mend_cracks();
}

// A lone pixel may see the rim of a face that ends in a wall. Its light is not the wall's.
void Receivers::mend_cracks() {
  for (int y = 1; y + 1 < size().y; ++y) {
    for (int x = 1; x + 1 < size().x; ++x) {
      const std::size_t i = index_of({x, y});
      const std::size_t left = i - 1;
      if (!has_surface(i) || !has_surface(left) || continues_to(left, i, 1)) continue;
      const auto is_flush = [&](std::size_t other) {
        return continues_to(left, other, 0.01, 0.9999);
      };
      if (!continues_to(left, i, 0.5, -1) || !is_flush(i + 1) || !is_flush(i - size().x) ||
          !is_flush(i + size().x)) {
        continue;
      }
      surfaces_[i] = surfaces_[left];
      points_[i] = (points_[left] + points_[i + 1]) / 2.0;
    }
  }
}

std::optional<Point> Receivers::meeting(const Ray& ray, Index surface) const {
  const Plane& plane = planes_[surface];
  const double slope = glm::dot(plane.normal, ray.direction);
  if (slope > -1e-4) return std::nullopt;
  return ray.at(-plane.distance(ray.origin) / slope);
}

Spot Receivers::spot_beside(glm::ivec2 pixel, Point2 offset) const {
  const std::size_t i = index_of(pixel);
  Spot beside = spot(i);
  const Ray ray = frustum_.ray_through(Point2(pixel) + 0.5 + offset);
  beside.point = meeting(ray, surfaces_[i]).value_or(beside.point);
  return beside;
}

}  // namespace bspwalk::light
