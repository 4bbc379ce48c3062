#include "session/cut_handles.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

namespace bspwalk {
namespace {

double pixel_size_at(Point point, const Frustum& frustum) {
  const double depth = frustum.orthographic ? 1 : std::abs(frustum.to_view(point).z);
  return 2 * frustum.half_size.y * depth / frustum.resolution.y;
}

Vector snapped(Vector normal) {
  for (const auto& axis : axes) {
    const Vector along = direction_of(axis.value);
    if (glm::dot(normal, along) > std::cos(glm::radians(2.0))) return along;
  }
  return normal;
}

}  // namespace

double CutHandle::distance_of(const Frustum& frustum, Point2 from, Point2 to) const {
  const double toward = -glm::dot(frustum.ray_through(from).direction, direction);
  if (std::abs(toward) > 0.96) {
    return std::copysign(pixel_size_at(place, frustum), toward) * (from.y - to.y);
  }
  const auto nearest_on_line = [&](Point2 pixel) {
    const Ray ray = frustum.ray_through(pixel);
    const double slant = glm::dot(ray.direction, direction);
    return glm::dot(ray.origin - place, direction - slant * ray.direction) /
           std::max(1 - slant * slant, 1e-3);
  };
  return nearest_on_line(to) - nearest_on_line(from);
}

CutawaySettings CutHandle::dragged(CutawaySettings cutaway, double distance,
                                   const Scene& scene) const {
  if (kind == Kind::slide && cutaway.section) {
    const auto [least, most] = reach_from(*cutaway.section, scene);
    distance = std::clamp(distance, std::min(least, 0.0), std::max(most, 0.0));
    cutaway.section = {cutaway.section->point() + distance * direction, direction};
  } else if (kind == Kind::tilt) {
    const double angle = distance / glm::distance(place, pivot);
    const Vector normal =
        std::cos(angle) * direction - std::sin(angle) * glm::normalize(place - pivot);
    cutaway.section = {scene.to_file(pivot), snapped(normal)};
  } else if (cutaway.box) {
    const int axis = longest_axis(direction);
    const double size = cutaway.box->size()[axis];
    const double thinnest = std::min(size, 1e-3 * cutaway.box->diagonal());
    (direction[axis] > 0 ? cutaway.box->high : cutaway.box->low) +=
        std::clamp(distance, thinnest - size, scene.bounds.diagonal()) * direction;
  }
  return cutaway;
}

std::vector<CutHandle> cut_handles(const CutawaySettings& cutaway, const Scene& scene,
                                   const Frustum& frustum, Point focus, double arm) {
  std::vector<CutHandle> handles;
  if (const auto& section = cutaway.section) {
    const Vector normal = section->normal();
    const Point pivot = scene.to_local(section->nearest_to(scene.to_file(focus)));
    // The arms keep near the axes, so that they do not swing round as the plane tilts.
    Vector first(0);
    first[longest_axis(normal) == 0 ? 1 : 0] = 1;
    first = glm::normalize(first - glm::dot(first, normal) * normal);
    handles.push_back({CutHandle::Kind::slide, pivot, normal});
    const double reach = arm * pixel_size_at(pivot, frustum);
    for (const Vector side : {first, glm::cross(normal, first)}) {
      if (reach > 0)
        handles.push_back({CutHandle::Kind::tilt, pivot + reach * side, normal, pivot});
    }
  }
  if (const auto& box = cutaway.box) {
    for (const auto& axis : axes) {
      const Vector outward = direction_of(axis.value);
      handles.push_back({CutHandle::Kind::box_side,
                         scene.to_local(box->centre() + outward * box->size() / 2.0), outward});
    }
  }
  return handles;
}

}  // namespace bspwalk
