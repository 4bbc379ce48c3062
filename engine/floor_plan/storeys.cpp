#include "floor_plan/storeys.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <glm/trigonometric.hpp>
#include <iterator>
#include <map>

#include "camera/motion.h"
#include "floor_plan/vessels.h"
#include "physics/walker_collision.h"
#include "scene/sampling.h"
#include "scene/subject.h"

namespace bspwalk {
namespace {

// In metres and square metres.
constexpr double level_spacing = 0.05;
constexpr double headroom = 1.9;
constexpr double least_floor_area = 3;
constexpr double least_room_area = 8;
constexpr double least_room_width = 1.5;
constexpr double step_down = 0.6;  ///< The floors that a storey shows lie between these two.
constexpr double step_up = 0.9;
constexpr double dolls_house_walls = 1.85;
constexpr double rooms_margin = 1.5;
constexpr double widest_building = 1000;

constexpr double least_share_of_largest = 0.08;
constexpr std::size_t most_levels = 256;

/// The level polygons at about one height.
struct Level {
  std::vector<Index> polygons;
  double area = 0;
  double height = 0;  ///< The mean, by area.
  double room_area = 0;
  double broad_area = 0;    ///< The part of that with floor all round it.
  std::vector<Point> feet;  ///< Places spread over that floor.
  double ceiling = 0;       ///< Its median height over the rooms' floor; infinite under the sky.
  Box rooms;
};

std::vector<Level> largest_levels(const Scene& scene, const World& world) {
  std::map<double, Level> by_height;
  const Subject subject = find_subject(scene, world.up_axis);
  std::vector<Index> polygons = subject.polygons;
  // The ground may be the lowest floor.
  std::ranges::copy_if(subject.ground, std::back_inserter(polygons), [&](Index polygon) {
    return bounds_of(scene.mesh, polygon).overlaps(subject.bounds.grown(world.from_metres(1)));
  });
  for (const Index polygon : polygons) {
    if (std::abs(glm::dot(scene.planes[polygon].normal, world.up())) < 0.995) continue;
    const double area = area_of(scene.mesh, polygon);
    const double height = glm::dot(centroid_of(scene.mesh, polygon), world.up());
    Level& level = by_height[std::round(height / world.from_metres(level_spacing))];
    level.polygons.push_back(polygon);
    level.area += area;
    level.height += (height - level.height) * area / level.area;
  }
  std::vector<Level> levels;
  for (auto& [key, level] : by_height) {
    if (level.area >= std::pow(world.from_metres(1), 2)) levels.push_back(std::move(level));
  }
  std::ranges::stable_sort(levels, std::greater(), &Level::area);
  levels.resize(std::min(levels.size(), most_levels));
  return levels;
}

/// How many of eight rays around `from`, at `pitch` degrees, meet nothing within `metres`.
int ways_out(Point from, double pitch, double metres, const WalkerCollision& body,
             const World& world) {
  int count = 0;
  for (int bearing = 10; bearing < 360; bearing += 45) {
    const Vector direction = heading(world, glm::radians<double>(bearing), glm::radians(pitch));
    count += std::isinf(body.clearance(from, direction, world.from_metres(metres)));
  }
  return count;
}

// Rising rays clear a garden's fence and leave the shade of a tree, but do not leave a room.
bool is_in_a_room(Point foot, double ceiling, const WalkerCollision& body, const World& world) {
  if (ceiling < world.from_metres(headroom)) return false;
  const Point eye = foot + world.from_metres(1.5) * world.up();
  if (ways_out(eye, 0, 1.2, body, world) < 5) return false;  // The inside of a wall or a hedge.
  if (std::isinf(ceiling)) return ways_out(eye, 0, 12, body, world) == 0;
  return ways_out(eye, 15, 1000, body, world) <= 1;
}

/// False all over a desk, a shelf, a ledge or a landing.
bool has_floor_all_round(Point foot, const WalkerCollision& body, const World& world) {
  const double lift = world.from_metres(level_spacing);
  for (int bearing = 0; bearing < 360; bearing += 60) {
    const Point beside = foot + world.from_metres(least_room_width / 2) *
                                    heading(world, glm::radians<double>(bearing), 0);
    if (std::isinf(body.clearance(beside + lift * world.up(), -world.up(), 2 * lift))) return false;
  }
  return true;
}

void measure_rooms(Level& level, const Surroundings& around) {
  const WalkerCollision body(around);
  const World& world = around.world;
  const double square_metres = level.area * world.metres_per_unit * world.metres_per_unit;
  const int count = static_cast<int>(std::clamp(4 * square_metres, 16.0, 600.0));
  const double lift = world.from_metres(level_spacing);
  std::vector<double> ceilings;
  for (const auto& [point, area] :
       sample_surface(around.scene.mesh, level.polygons, count, world.from_metres(7))) {
    const double ceiling = lift + body.clearance(point + lift * world.up(), world.up());
    if (!is_in_a_room(point, ceiling, body, world)) continue;
    level.room_area += area;
    if (has_floor_all_round(point, body, world)) level.broad_area += area;
    level.feet.push_back(point);
    level.rooms.add(point);
    ceilings.push_back(ceiling);
  }
  std::ranges::sort(ceilings);
  if (!ceilings.empty()) level.ceiling = ceilings[ceilings.size() / 2];
}

/// Whether a level is a room in its own right, however large the rest of the building is.
bool is_a_room(const Level& level, const World& world) {
  const double least = least_room_area * std::pow(world.from_metres(1), 2);
  return level.room_area >= least && level.broad_area >= least / 4;
}

/// Whether a level is open to view in a storey's doll's house, and is either in its plan too or is
/// a dais or a pit in a hall.
bool shows(const Storey& storey, const Level& level, const World& world) {
  const double cut = dolls_house_height(storey, world);
  if (level.height >= cut || level.height + level.ceiling <= cut) return false;
  const double rise = (level.height - storey.floor) * world.metres_per_unit;
  const bool is_in_a_hall = level.ceiling > world.from_metres(2 * headroom);
  return is_in_a_hall ? rise > -headroom : rise >= -step_down && rise <= step_up;
}

/// Leaves and lattices make no room.
Cutaway without_cutouts(const Scene& scene) {
  Cutaway cutaway;
  for (const Part& part : scene.parts) {
    const bool has_holes = scene.materials[part.material].alpha == Alpha::mask;
    cutaway.parts.push_back(has_holes ? Presence::hidden : Presence::solid);
  }
  return cutaway;
}

}  // namespace

std::vector<Storey> find_storeys(const Surroundings& around, const Progress& progress) {
  const World& world = around.world;
  std::vector<Level> levels = largest_levels(around.scene, world);
  const Cutaway solid = without_cutouts(around.scene);
  for (Level& level : levels) {
    progress.throw_if_cancelled();
    measure_rooms(level, {around.scene, around.tree, world, &solid});
  }
  std::ranges::stable_sort(levels, std::greater(), &Level::room_area);

  // A building may have such a room, but it has others too.
  const auto is_in_a_vessel = [&](const Level& level) {
    return is_bottom_of_vessel(level.feet, {around.scene, around.tree, world, &solid});
  };
  if (std::ranges::all_of(levels, is_in_a_vessel)) return {};

  const auto is_in_one_building = [&](const Box& rooms) {
    return rooms.diagonal() <= world.from_metres(widest_building);
  };
  std::vector<Storey> storeys;
  for (const Level& level : levels) {
    const double least_area = std::max(least_floor_area * std::pow(world.from_metres(1), 2),
                                       least_share_of_largest * levels.front().room_area);
    const bool needs_showing = is_in_one_building(levels.front().rooms) && is_a_room(level, world);
    const auto same = std::ranges::find_if(storeys, [&](const Storey& storey) {
      return needs_showing ? shows(storey, level, world)
                           : std::abs(storey.floor - level.height) < world.from_metres(headroom);
    });
    if (same != storeys.end()) {
      same->rooms.add(level.rooms);
    } else if (needs_showing || level.room_area >= least_area) {
      storeys.push_back({level.height, level.rooms});
    }
  }
  std::erase_if(storeys, [&](const Storey& storey) { return !is_in_one_building(storey.rooms); });
  for (Storey& storey : storeys) {
    const Vector margin = world.from_metres(rooms_margin) * (1.0 - glm::abs(world.up()));
    storey.rooms = {storey.rooms.low - margin, storey.rooms.high + margin};
  }
  std::ranges::sort(storeys, {}, &Storey::floor);
  return storeys;
}

std::size_t storey_at(std::span<const Storey> storeys, double height, const World& world) {
  std::size_t at = 0;
  for (; at + 1 < storeys.size(); ++at) {
    const double next = storeys[at + 1].floor;
    if (height < next - std::min(world.from_metres(step_up), (next - storeys[at].floor) / 2)) break;
  }
  return at;
}

double dolls_house_height(const Storey& storey, const World& world) {
  return storey.floor + world.from_metres(dolls_house_walls);
}

View dolls_house_view(const Storey& storey, const View& view, const World& world, double aspect) {
  const double pitch = std::asin(std::clamp(glm::dot(view.forward(), world.up()), -1.0, 1.0));
  const Vector forward = turned(view.forward(), {0, pitch + glm::radians(52.0)}, world);
  const Vector walls = (dolls_house_height(storey, world) - storey.floor) * world.up();
  std::vector<Point> corners;
  for (int i = 0; i < 8; ++i) {
    corners.insert(corners.end(), {storey.rooms.corner(i), storey.rooms.corner(i) + walls});
  }
  return framing(corners, forward, world, {aspect, view.view_angle, 0.85});
}

}  // namespace bspwalk
