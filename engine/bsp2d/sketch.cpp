#include "bsp2d/sketch.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

namespace bspwalk {

Point2 Standpoint::forward() const {
  return {std::sin(glm::radians(bearing)), std::cos(glm::radians(bearing))};
}

void Standpoint::face(Point2 direction) {
  bearing = glm::degrees(std::atan2(direction.x, direction.y));
}

Point2 within_margin(Point2 place) {
  return glm::clamp(place, Sketch::margin, Sketch::side - Sketch::margin);
}

bool fits(const Segment& segment) {
  return within_margin(segment.from) == segment.from && within_margin(segment.to) == segment.to &&
         glm::distance(segment.from, segment.to) >= Segment::least_length;
}

Point2 snapped(Point2 place, std::span<const Segment> segments, double reach, char ignored) {
  Point2 best = glm::round(place / Sketch::grid_step) * Sketch::grid_step;
  for (const Segment& segment : segments) {
    for (const Point2 end : {segment.from, segment.to}) {
      if (segment.name == ignored || glm::distance(end, place) >= reach) continue;
      reach = glm::distance(end, place);
      best = end;
    }
  }
  return best;
}

double distance_to(const Segment& segment, Point2 place) {
  const Point2 along = segment.to - segment.from;
  const double share = glm::dot(place - segment.from, along) / glm::dot(along, along);
  return glm::distance(place, segment.from + std::clamp(share, 0.0, 1.0) * along);
}

}  // namespace bspwalk
