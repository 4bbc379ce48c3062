#include "exercises/sight.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace bspwalk {
namespace {

constexpr double least_mistake = 0.2;

/// How far a ray goes to meet the wall; infinity if it misses.
double range_to(const Segment& wall, Point2 eye, Point2 direction) {
  const Point2 along = wall.to - wall.from;
  const double slant = cross(direction, along);
  if (slant == 0) return HUGE_VAL;
  const double share = cross(wall.from - eye, direction) / slant;
  const double range = cross(wall.from - eye, along) / slant;
  return share >= 0 && share <= 1 && range > 0 ? range : HUGE_VAL;
}

/// Directions in which every ray meets the same walls, in the same order of distance.
struct Sector {
  double bearing;
  double width;
  std::vector<const Segment*> met;  ///< In the order of painting.
  const Segment* nearest = nullptr;
};

/// Calls `visit(sector)` on each that has a wall. They lie between the bearings of the walls' ends.
template <class Visit>
void for_each_sector(std::span<const Segment> walls, Point2 eye, Visit visit) {
  std::vector<double> ends;
  for (const Segment& wall : walls) {
    for (const Point2 end : {wall.from, wall.to}) ends.push_back(bearing_from(eye, end));
  }
  std::ranges::sort(ends);
  Sector sector{};
  for (std::size_t i = 0; i < ends.size(); ++i) {
    sector.width = (i + 1 < ends.size() ? ends[i + 1] : ends[0] + 360) - ends[i];
    if (sector.width < least_mistake) continue;
    sector.bearing = ends[i] + sector.width / 2;
    sector.met.clear();
    const Point2 direction = Standpoint{.bearing = sector.bearing}.forward();
    double least = HUGE_VAL;
    for (const Segment& wall : walls) {
      const double range = range_to(wall, eye, direction);
      if (!std::isinf(range)) sector.met.push_back(&wall);
      if (range < least) sector.nearest = &wall;
      least = std::min(least, range);
    }
    if (!sector.met.empty()) visit(sector);
  }
}

}  // namespace

std::vector<Mistake> mistakes_in(std::span<const Segment> painted, Point2 eye) {
  std::vector<Mistake> found;
  for_each_sector(painted, eye, [&](const Sector& sector) {
    const Mistake seen{sector.bearing, sector.width, sector.met.back()->name, sector.nearest->name};
    if (seen.shown != seen.nearest) found.push_back(seen);
  });
  std::ranges::stable_sort(found, std::greater(), &Mistake::width);
  return found;
}

std::map<char, std::set<char>> walls_hidden_by(std::span<const Segment> walls, Point2 eye) {
  std::map<char, std::set<char>> hidden;
  for_each_sector(walls, eye, [&](const Sector& sector) {
    for (const Segment* wall : sector.met) {
      if (wall != sector.nearest) hidden[sector.nearest->name].insert(wall->name);
    }
  });
  return hidden;
}

double worst_mistake(std::span<const Segment> painted, Point2 eye) {
  const std::vector<Mistake> found = mistakes_in(painted, eye);
  return found.empty() ? 0 : found.front().width;
}

double bearing_from(Point2 eye, Point2 place) {
  Standpoint standpoint;
  standpoint.face(place - eye);
  return standpoint.bearing;
}

double degrees_aside(const Standpoint& eye, Point2 place) {
  return std::remainder(bearing_from(eye.position, place) - eye.bearing, 360);
}

double ahead_of(const Segment& wall, Point2 place) {
  return glm::dot(place - wall.from, wall.front());
}

bool cuts(const Segment& plane, const Segment& wall) {
  return ahead_of(plane, wall.from) * ahead_of(plane, wall.to) < 0;
}

Point2 crossing(const Segment& plane, const Segment& wall) {
  const double start = ahead_of(plane, wall.from);
  return glm::mix(wall.from, wall.to, start / (start - ahead_of(plane, wall.to)));
}

std::vector<Point2> cuts_in(const Segment& wall, std::span<const Segment> lines) {
  std::vector<Point2> places;
  for (const Segment& line : lines) {
    // A line that ends on the wall does not cut it.
    const bool reaches =
        std::min(std::abs(ahead_of(wall, line.from)), std::abs(ahead_of(wall, line.to))) > 1e-6;
    if (reaches && cuts(line, wall) && cuts(wall, line)) places.push_back(crossing(line, wall));
  }
  return places;
}

}  // namespace bspwalk
